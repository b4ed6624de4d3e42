// What a write does to prices and index values, as previews show it.
import { el } from "../dom.js";
import { counted, number } from "../german.js";
import { fragment } from "./graph.js";
import { paragraph, small } from "./layout.js";
import { indexName, isStoredNetwork, loadNames, networkName, priceName, tariffName, tierName } from "./names.js";
import { periodName, priced, signed, span } from "./notation.js";
import { dataTable } from "./tables.js";

fragment(`fragment Figures on PriceFigures { status net gross unit }`);
fragment(`fragment Move on PriceMove {
  networkKey tariffKey componentKey tierKey percent period { from to } before { ...Figures } after { ...Figures }
}`);
fragment(`fragment Edit on ValueEdit { indexKey baseYear before { value status } after { period value status } }`);

/** @param {{ status: string }} figure */
export const provisional = figure => figure.status === "PROVISIONAL" && small("vorläufig");

/** @param {Api.FiguresFragment | null | undefined} figures */
export function priceCell(figures) {
  if (!figures?.net) {
    return figures?.status === "ON_REQUEST" ? "auf Anfrage" : "kein Preis";
  }
  return [priced(figures.net, figures.unit), figures.gross && small(`brutto ${number(figures.gross)}`), provisional(figures)];
}

/** @param {Api.MoveFragment[] | null | undefined} all */
export async function priceMoves(all) {
  if (!all?.length) {
    return paragraph("Kein Preis ändert sich.");
  }
  await loadNames(all.map(move => move.networkKey));

  // Of a network that is only being added, every price is new.
  const moves = all.filter(move => isStoredNetwork(move.networkKey));
  if (moves.length === 0) {
    return paragraph(`${counted(all.length, "Preis kommt", "Preise kommen")} hinzu. Kein bestehender ändert sich.`);
  }
  return [
    el("h3", {}, "Preise, die sich ändern"),
    dataTable("Preise, die sich ändern", moves, [
      { title: "Preis", cell: movedPrice },
      { title: "Zeitraum", cell: move => span(move.period) },
      { title: "bisher netto", isNumber: true, cell: move => priceCell(move.before) },
      { title: "neu netto", isNumber: true, cell: move => el("strong", {}, priceCell(move.after)) },
      moves.some(move => move.percent) && { title: "Änderung", isNumber: true, cell: move => move.percent ? signed(move.percent, "%") : "–" },
    ]),
  ];
}

/** @param {Api.MoveFragment} move */
function movedPrice({ networkKey, tariffKey, componentKey, tierKey }) {
  const tier = tierKey && tierName(networkKey, tariffKey, componentKey, tierKey);
  return [
    [priceName(networkKey, tariffKey, componentKey), tier].filter(Boolean).join(", "),
    small(`${networkName(networkKey)} · ${tariffName(networkKey, tariffKey)}`),
  ];
}

/** @param {Api.EditFragment[] | null | undefined} edits */
export async function valueEdits(edits) {
  if (!edits?.length) {
    return null;
  }
  await loadNames([]);
  return [
    el("h3", {}, "Indexwerte"),
    dataTable("Indexwerte", edits, [
      { title: "Index", cell: edit => [indexName(edit.indexKey), edit.baseYear ? small(`${edit.baseYear} = 100`) : null] },
      { title: "Zeitraum", cell: edit => periodName(edit.after.period) },
      { title: "bisher", isNumber: true, cell: edit => edit.before ? [number(edit.before.value), provisional(edit.before)] : "kein Wert" },
      { title: "neu", isNumber: true, cell: edit => el("strong", {}, number(edit.after.value), provisional(edit.after)) },
    ]),
  ];
}
