// What an import changes: how much of what, the prices, the index values behind them, and what was passed over.
import { el, note } from "../dom.js";
import { warningNote } from "../feedback.js";
import { counted } from "../german.js";
import { fragment } from "./graph.js";
import { plainButton } from "./groups.js";
import { folded, saveText, small } from "./layout.js";
import { addressOf } from "./navigation.js";
import { priceMoves, valueEdits } from "./outcomes.js";
import { dataTable } from "./tables.js";

fragment(`fragment Report on ImportReport {
  networks { added changed } indices { added changed } weather { added changed } contracts { added changed }
  readingsAdded instalmentsAdded
  valueEdits { ...Edit }
  priceMoves { ...Move }
  changedCustomers { number before after }
  skipped { file what reason }
  filesToMend { rows csv }
}`);

/** In words; empty where nothing changes. @param {Api.ReportFragment} report */
export function changesOf(report) {
  /** @type {[number, string, string][]} */
  const counts = [
    [report.valueEdits.length, "Indexwert", "Indexwerte"],
    [report.networks.added, "neues Netz", "neue Netze"],
    [report.networks.changed, "geändertes Netz", "geänderte Netze"],
    [report.indices.added, "neuer Index", "neue Indizes"],
    [report.valueEdits.length > 0 ? 0 : report.indices.changed, "geänderter Index", "geänderte Indizes"],
    [report.weather.added + report.weather.changed, "Wetterwert", "Wetterwerte"],
    [report.contracts.added, "neuer Vertrag", "neue Verträge"],
    [report.contracts.changed, "geänderter Vertrag", "geänderte Verträge"],
    [report.changedCustomers.length, "geänderter Kunde", "geänderte Kunden"],
    [report.readingsAdded, "Zählerstand", "Zählerstände"],
    [report.instalmentsAdded, "Abschlag", "Abschläge"],
  ];
  return counts.filter(([count]) => count > 0).map(entry => counted(...entry)).join(", ");
}

/** @param {Api.ReportFragment} report @param {Api.ProblemFragment[]} warnings */
export const reportDetails = async (report, warnings) => [
  warningNote(warnings),
  await priceMoves(report.priceMoves),
  await valueEdits(report.valueEdits),
  report.changedCustomers.length > 0 && [
    el("h3", {}, "Kunden, deren Name oder Anschrift sich ändert"),
    dataTable("Geänderte Kunden", report.changedCustomers, [
      { title: "Kundennummer", cell: customer => customer.number },
      { title: "bisher", cell: customer => customer.before },
      { title: "neu", cell: customer => customer.after },
    ]),
  ],
  filesToMend(report),
  report.skipped.length > 0 && folded(`Übergangen: ${counted(report.skipped.length, "Teil", "Teile")} der Dateien`,
    dataTable("Übergangen", report.skipped, [
      { title: "Was", cell: entry => [entry.what, small(entry.file)] },
      { title: "Warum", cell: entry => entry.reason },
    ])),
];

/** @param {Api.ReportFragment} report */
export const filesToMend = report => report.filesToMend.map(file => note("warning",
  `${counted(file.rows, "Zeile lässt", "Zeilen lassen")} sich nicht übernehmen. `,
  plainButton("Zum Berichtigen herunterladen", () => saveText("Zu_berichtigen.csv", file.csv, "text/csv"))));

/** Where a setting demands a second person, nothing that is imported holds at once. @param {{ id: string }} proposal */
export const waiting = proposal => ({
  message: "Der Vorschlag ist angelegt. Er gilt erst, wenn er freigegeben wird.",
  to: addressOf("vorschlag", proposal.id),
});
