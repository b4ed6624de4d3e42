// What each entry of the audit log did, in German.
import { formPrefix } from "../files/draft.js";

/** By the mutation's name. Dropping a name from the schema, or adding one, fails the type check here. */
const mutations = /** @satisfies {Record<keyof Api.Mutation, string>} */ ({
  acceptFinding: "Befund akzeptiert",
  activateTemplate: "Vorlage aktiviert",
  agreePrice: "Sonderpreis vereinbart",
  cancelDeliveries: "Versand angehalten",
  cancelRun: "Lauf abgebrochen",
  changeTariff: "Tarif gewechselt",
  changeTerms: "Vertragsdaten geändert",
  convertRun: "PDFs eines Laufs angefordert",
  correctContract: "Vertrag berichtigt",
  correctDocument: "Dokument berichtigt",
  correctReading: "Zählerstand berichtigt",
  correctTerms: "Vertragsdaten berichtigt",
  createContract: "Vertrag angelegt",
  createPrintJob: "Druckauftrag erstellt",
  discardProposal: "Vorschlag verworfen",
  endAgreedPrice: "Sonderpreis beendet",
  endContract: "Vertrag beendet",
  eraseCustomer: "Daten eines Kunden gelöscht",
  fetchValues: "Werte abgerufen",
  generateBillingInformation: "Abrechnungsinformation erstellt",
  generateMonthlyInformation: "Monatsinformation erstellt",
  generatePriceChangeNotice: "Preisänderungsmitteilung erstellt",
  generatePriceSheet: "Preisblatt erstellt",
  importFiles: "Dateien geladen",
  importNetwork: "Netzdatei geladen",
  installMeter: "Zähler eingebaut",
  markDocumentsRead: "Lesestand im Postfach geändert",
  markPosted: "Einlieferung bei der Post vermerkt",
  recordEnergyQuality: "Energiedaten eingetragen",
  recordHotWaterReadings: "Warmwasserstände eingetragen",
  recordIndexValues: "Indexwerte eingetragen",
  recordInstalments: "Abschläge eingetragen",
  recordMeasurements: "Messwerte eingetragen",
  recordMeterReadings: "Zählerstände übernommen",
  recordMove: "Umzug erfasst",
  recordPublishedPrice: "Veröffentlichten Preis eingetragen",
  recordReadings: "Zählerstände eingetragen",
  releaseProposal: "Vorschlag freigegeben",
  removeMeter: "Zähler ausgebaut",
  reopenContract: "Vertragsende aufgehoben",
  replaceMeter: "Zähler gewechselt",
  rerunFailures: "Fehlgeschlagene Dokumente erneut erstellt",
  resetLook: "Erscheinungsbild zurückgesetzt",
  retryDeliveries: "Versand erneut versucht",
  rollBackTemplate: "Aktivierung einer Vorlage zurückgenommen",
  sendDocuments: "Dokumente versendet",
  sendRun: "Lauf versendet",
  setLook: "Erscheinungsbild geändert",
  startBillingRun: "Lauf gestartet",
  startMonthlyRun: "Lauf gestartet",
  startNoticeRun: "Lauf gestartet",
  undoChange: "Änderung zurückgenommen",
  updateContract: "Angaben zum Vertrag geändert",
  updateCustomer: "Angaben zum Kunden geändert",
  updateMeter: "Angaben zum Zähler geändert",
  uploadTemplate: "Vorlage hochgeladen",
  withdrawContract: "Vertrag entfernt",
  withdrawIndex: "Index entfernt",
  withdrawIndexSeries: "Indexreihe entfernt",
  withdrawIndexValue: "Indexwert entfernt",
  withdrawInstalment: "Abschlag entfernt",
  withdrawMeasurement: "Messwert entfernt",
  withdrawNetwork: "Netz entfernt",
  withdrawPublishedPrice: "Veröffentlichten Preis zurückgenommen",
  withdrawReading: "Zählerstand entfernt",
  withdrawTerms: "Änderung der Vertragsdaten entfernt",
});

/** With the actions that the log names otherwise, or that no mutation has. @type {Record<string, string>} */
const actions = {
  ...mutations,
  endFetch: "Abruf beendet",
  fetch: "Abruf begonnen",
  proposeImport: "Vorschlag angelegt",
  purge: "Abgelaufene Daten gelöscht",
  send: "Versand beauftragt",
  startRun: "Lauf gestartet",
};

/** @param {{ action: string, details: string }} entry @returns {{ title: string, remark?: string }} */
export function describe({ action, details }) {
  /** @type {{ files?: { name: string }[], reason?: string } | null} */
  const request = JSON.parse(details || "null");
  const files = request?.files?.map(file => file.name).join(", ");
  if (action === "importFiles" && files?.startsWith(formPrefix)) {
    return { title: `Formular „${files.slice(formPrefix.length)}“ gespeichert` };
  }
  return { title: actions[action] ?? "Änderung", remark: files ?? (request?.reason && `Grund: ${request.reason}`) ?? undefined };
}
