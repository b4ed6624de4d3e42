// What an import changes: prices first, then the index values behind them, then what was passed over.
import { el, fill, table } from "./dom.js";
import { findingList } from "./findings.js";
import { counted, number, period, unit } from "./german.js";

const figures = "status net gross unit";

export const reportFields = `
  networks { added changed } indices { added } weather { added changed } contracts { added changed } readingsAdded instalmentsAdded
  valueEdits { indexKey baseYear before { value status } after { period value status } }
  priceMoves { networkKey tariffKey componentKey tierKey network { name } period { from to } before { ${figures} } after { ${figures} } }
  newFindings { networkKey findings { code severity place message citation } }
  skipped { file what reason }`;

const rowsAtOnce = 100;

/** In words; empty where nothing changes. */
export function changesOf(report) {
  const sum = tally => tally.added + tally.changed;
  return [
    [report.valueEdits.length, "Indexwert", "Indexwerte"],
    [report.priceMoves.length, "Preis", "Preise"],
    [report.indices.added, "Index", "Indizes"],
    [sum(report.networks), "Netz", "Netze"],
    [sum(report.weather), "Wetterwert", "Wetterwerte"],
    [sum(report.contracts), "Vertrag", "Verträge"],
    [report.readingsAdded, "Zählerstand", "Zählerstände"],
    [report.instalmentsAdded, "Abschlag", "Abschläge"],
  ].filter(([count]) => count > 0).map(entry => counted(...entry)).join(", ");
}

const provisional = entry => entry.status === "PROVISIONAL" && el("small", {}, "vorläufig");

const price = entry => entry?.net == null
  ? (entry?.status === "ON_REQUEST" ? "auf Anfrage" : "kein Preis")
  : [`${number(entry.net)} ${unit(entry.unit)}`, el("small", {}, `brutto ${number(entry.gross)}`), provisional(entry)];

const indexValue = entry => entry ? [number(entry.value), provisional(entry)] : "kein Wert";

/**
 * A heading and its table. One index can move thousands of prices, so a long table starts short.
 * @template T
 * @param {string} title @param {string[]} headings @param {T[]} entries @param {(entry: T) => import("./dom.js").Child[]} row
 */
function section(title, headings, entries, row) {
  const [place, layout] = [el("div"), headings.length > 2 ? "stacked changes" : undefined];
  function showAll() {
    fill(place, table(title, headings, entries.map(row), layout));
    place.firstChild.focus();
  }
  fill(place,
    table(title, headings, entries.slice(0, rowsAtOnce).map(row), layout),
    entries.length > rowsAtOnce && el("button", { type: "button", class: "plain", onclick: showAll }, `Alle ${number(entries.length)} zeigen`));
  return entries.length > 0 && [el("h3", {}, title), place];
}

/** @param {any} report @param {Map<string, string>} indexNames */
export const reportDetails = ({ priceMoves, valueEdits, newFindings, skipped }, indexNames) => [
  newFindings.map(({ networkKey, findings }) => [el("h3", {}, `Neue Befunde: ${networkKey}`), findingList(findings)]),
  priceMoves.length === 0 && el("p", {}, "Kein Preis ändert sich."),
  section("Preise, die sich ändern", ["Netz und Preis", "Zeitraum", "bisher netto", "neu netto"], priceMoves, move => [
    [move.network?.name ?? move.networkKey, el("small", {}, [move.tariffKey, move.componentKey, move.tierKey].filter(Boolean).join(" · "))],
    period(move.period),
    price(move.before),
    el("strong", {}, price(move.after)),
  ]),
  section("Indexwerte", ["Index", "Zeitraum", "bisher", "neu"], valueEdits, edit => [
    [indexNames.get(edit.indexKey) ?? edit.indexKey, edit.baseYear && el("small", {}, `${edit.baseYear} = 100`)],
    edit.after.period,
    indexValue(edit.before),
    el("strong", {}, indexValue(edit.after)),
  ]),
  section("Übergangen", ["Was", "Warum"], skipped, entry => [[entry.what, el("small", {}, entry.file)], entry.reason]),
];
