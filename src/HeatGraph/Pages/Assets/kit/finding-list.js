// Findings, each with its place, and the decision that its figures are right.
import { actions, badge, el } from "../dom.js";
import { counted, time } from "../german.js";
import { longTextField } from "./fields.js";
import { writeButton } from "./forms.js";
import { fragment, mutate } from "./graph.js";
import { paragraph, small } from "./layout.js";
import { link } from "./navigation.js";
import { findingPlace } from "./places.js";
import { may, personName } from "./viewer.js";

fragment(`fragment Finding on Finding { id code severity place subject message citation holds canBeAccepted acceptance { reason by at } }`);

const acceptance = `mutation AcceptFinding($input: AcceptFindingInput!) { acceptFinding(input: $input) { errors { ...Problem } } }`;

/** The gravest first. @type {Record<Api.Severity, { tone: "" | "warning" | "error", one: string, many: string }>} */
const severities = {
  ERROR: { tone: "error", one: "Fehler", many: "Fehler" },
  WARNING: { tone: "warning", one: "Warnung", many: "Warnungen" },
  INFO: { tone: "", one: "Hinweis", many: "Hinweise" },
};

/** @type {Record<Api.FindingCode, string>} */
export const findingTitles = {
  AGREED_PRICE_FAR_OFF: "Sonderpreis weicht stark vom Tarif ab",
  BAND_GAP: "Lücke zwischen zwei Stufen",
  BAND_OVERLAP: "Stufen überschneiden sich",
  BASE_PRICE_NOT_REACHED: "Basiswerte ergeben nicht den Basispreis",
  BASE_VALUE_FAR_OFF: "Basiswert liegt weit neben dem Index",
  CAPACITY_DOES_NOT_FIT: "Anschlussgröße passt nicht zum Verbrauch",
  CO2_PRICE_DIFFERS: "CO₂-Preis weicht vom gesetzlichen ab",
  COMPONENT_DROPPED: "Ein Preis fällt weg",
  CONSTANT_WITHOUT_ROLE: "Festwert ist keinem Element zugeordnet",
  COST_ELEMENT_DIFFERS_FROM_COSTS: "Kostenelement folgt nicht den Kosten",
  ELEMENTS_OUT_OF_BALANCE: "Kosten- und Marktelement sind unausgewogen",
  ENERGY_FIGURE_IMPOSSIBLE: "Energieangabe kann nicht stimmen",
  ENERGY_QUALITY_MISSING: "Energiedaten fehlen oder sind veraltet",
  FETCH_FAILED: "Abruf ist fehlgeschlagen",
  FUEL_WEIGHTS_DIFFER_FROM_MIX: "Gewichte der Brennstoffe passen nicht zum Mix",
  GROSS_DIFFERS: "Gedruckter Bruttopreis passt nicht zum Nettopreis",
  HOT_WATER_SHARE_MISSING: "Anteil des Warmwassers fehlt",
  INDEX_SOURCE_INCOMPLETE: "Quelle eines Index ist unvollständig",
  INDEX_VALUE_JUMPS: "Indexwert springt",
  INSTALMENT_UNUSUAL: "Abschlag ist ungewöhnlich",
  JUMP_AT_NEW_CLAUSE: "Preis springt mit der neuen Klausel",
  LIMITS_IN_WRONG_UNIT: "Stufengrenzen haben wohl die falsche Einheit",
  LOSS_DIFFERS: "Netzverlust passt nicht zu Einspeisung und Abgabe",
  MEASUREMENT_UNUSUAL: "Messwert ist ungewöhnlich",
  METER_SHARED: "Zähler steht in zwei Verträgen",
  MIXED_BASE_YEARS: "Basiswert passt nicht zur Indexreihe",
  NEW_BASE_YEAR: "Index hat ein neues Basisjahr",
  NO_ENERGY_PRICE: "Tarif ohne Arbeitspreis",
  NO_MARKET_ELEMENT: "Klausel ohne Marktelement",
  PAST_PRICE_CHANGED: "Ein vergangener Preis ändert sich",
  PERIOD_GAP: "Tage ohne Preis oder Wert",
  PERIOD_OVERLAP: "Zwei Preise für denselben Tag",
  PRICE_FALLS_WITH_INDEX: "Preis fällt, wenn der Index steigt",
  PRICE_JUMPS: "Preis springt",
  PRICE_OUTSIDE_MARKET: "Preis liegt außerhalb des Üblichen",
  PRICE_UNAVAILABLE: "Preis lässt sich nicht berechnen",
  PRIMARY_ENERGY_FACTOR_BELOW_FLOOR: "Primärenergiefaktor liegt unter der Untergrenze",
  PUBLISHED_PRICE_DIFFERS: "Veröffentlichter Preis weicht von der Klausel ab",
  PUBLISHED_PRICE_EXPLAINED: "Mögliche Ursache eines abweichenden Preises",
  REVISION_REVERTED: "Berichtigter Indexwert wird zurückgesetzt",
  SHARES_DO_NOT_ADD_UP: "Anteile ergeben nicht 100 %",
  TARIFF_NOT_FOR_TERMS: "Tarif passt nicht zum Vertrag",
  USE_IMPOSSIBLE: "Verbrauch kann nicht stimmen",
  USE_UNUSUAL: "Verbrauch ist ungewöhnlich",
  VALUES_NEEDED: "Für die nächste Anpassung fehlen Werte",
  WEIGHTS_DO_NOT_ADD_UP: "Gewichte ergeben nicht 1",
  WRONG_RECURRENCE: "Monats- und Jahrespreis sind wohl verwechselt",
};

/** @param {{ severity: Api.Severity, acceptance?: unknown }[]} findings */
export function findingCounts(findings) {
  const badges = Object.entries(severities).flatMap(([severity, { tone, one, many }]) => {
    const count = findings.filter(finding => finding.severity === severity && !finding.acceptance).length;
    return count > 0 ? [badge(tone, counted(count, one, many))] : [];
  });
  return badges.length > 0 ? badges : badge("good", "keine offenen Befunde");
}

/** The network's names must be loaded. @param {Api.FindingFragment[]} findings @param {string} network */
export const findingList = (findings, network) => el("ul", { class: "list marked" }, findings.map(finding => findingItem(finding, network)));

/** @param {Api.FindingFragment} finding @param {string} network */
export function findingItem(finding, network) {
  const { tone, one } = severities[finding.severity];
  const { words, href } = findingPlace(finding, network);
  const decision = finding.acceptance;
  return el("li", {},
    decision ? badge("good", "akzeptiert") : badge(tone, finding.holds ? "Sperre" : one),
    el("div", {},
      el("strong", {}, findingTitles[finding.code]),
      el("div", {}, finding.message),
      small(href ? link(href, words) : words, finding.citation && ` · ${finding.citation}`),
      decision && small(`Akzeptiert von ${personName(decision.by)} am ${time(decision.at)}: ${decision.reason}`),
      !decision && finding.canBeAccepted && may("LEGAL")
        && actions(writeButton("Akzeptieren", () => accepting(finding), { of: `${findingTitles[finding.code]}, ${words}` }))));
}

/** @param {Api.FindingFragment} finding */
function accepting(finding) {
  const reason = longTextField("Begründung", { required: true, name: "reason", hint: "Warum stimmen diese Zahlen? Das bleibt im Verlauf stehen." });
  return {
    title: "Befund akzeptieren",
    fields: [paragraph(finding.message), reason],
    confirm: "Befund akzeptieren",
    listsEntries: false,
    preview: () => paragraph(
      "Die Zahlen gelten mit Ihrem Namen und dieser Begründung als richtig. ",
      finding.holds && "Endfassungen, die sie zeigen, sind dann nicht mehr gesperrt. ",
      "Ändern sich die Zahlen, ist der Befund wieder offen."),
    async save(/** @type {string} */ idempotencyKey) {
      await mutate(acceptance, { finding: finding.id, reason: reason.given, idempotencyKey });
      return "Der Befund ist akzeptiert.";
    },
  };
}
