// What a network's customers would pay in a year under other data.
import { actions, el, note } from "../../dom.js";
import { button, warningNote } from "../../feedback.js";
import { counted, number } from "../../german.js";
import { fragment, query } from "../../kit/graph.js";
import { folded, keyFigures, nothing, saveText, small } from "../../kit/layout.js";
import { addressOf, link } from "../../kit/navigation.js";
import { euros, signed } from "../../kit/notation.js";
import { dataTable } from "../../kit/tables.js";

fragment(`fragment Affected on ContractEffect { contractNumber before { gross } after { gross } change { gross } changePercent }`);

const effectQuery = `query Effect($input: CustomerEffectInput!) {
  customerEffect(input: $input) {
    consumption
    heldBefore { componentKey } heldAfter { componentKey }
    warnings { ...Problem }
    totals {
      pricedCount unpricedCount changePercent
      before { gross } after { gross } change { gross }
      spread { median classes { fromPercent toPercent contracts } }
      largestRises { ...Affected } largestFalls { ...Affected }
      unpriced { contractNumber errorsBefore { message } errorsAfter { message } }
    }
  }
}`;

const csvQuery = `query EffectCsv($input: CustomerEffectInput!) { customerEffect(input: $input) { csv } }`;

/** @param {{ contractNumber: string }} effect */
const contractLink = ({ contractNumber }) => link(addressOf("vertraege", contractNumber), contractNumber);

/** @param {{ gross: string } | null | undefined} amount */
const gross = amount => amount ? euros(amount.gross) : "–";

/** @param {string} title @param {Api.AffectedFragment[]} effects */
const extremes = (title, effects) => effects.length > 0 && [el("h3", {}, title), dataTable(title, effects, [
  { title: "Vertrag", cell: contractLink },
  { title: "bisher", isNumber: true, cell: effect => gross(effect.before) },
  { title: "dann", isNumber: true, cell: effect => gross(effect.after) },
  {
    title: "Änderung",
    isNumber: true,
    cell: ({ change, changePercent }) => [change && signed(change.gross, "€"), changePercent && small(signed(changePercent, "%"))],
  },
])];

/** @param {Api.ChangeClass} range */
function rangeName({ fromPercent: from, toPercent: to }) {
  if (from === 0 && to === 0) {
    return "unverändert";
  }
  if (from === null || from === undefined) {
    return `unter ${number(to ?? 0)} %`;
  }
  return to === null || to === undefined ? `ab ${number(from)} %` : `${number(from)} bis ${number(to)} %`;
}

/** @param {Api.ChangeClass[]} classes @param {number} total */
const spreadOf = (classes, total) => [
  el("h3", {}, "So verteilt sich die Änderung"),
  el("ul", { class: "bars" }, classes.filter(each => each.contracts > 0).map(each => el("li", {},
    el("span", {}, rangeName(each)),
    el("progress", { max: total, value: each.contracts, "aria-hidden": "true" }),
    el("span", {}, counted(each.contracts, "Vertrag", "Verträge"))))),
];

/** @param {string} network @param {number} year @param {Api.OtherDataInput} other */
export async function effectOf(network, year, other) {
  const input = { network, year, other, holdLastPrices: true };
  const { customerEffect: effect } = await query(effectQuery, { input });
  if (!effect || effect.totals.pricedCount + effect.totals.unpricedCount === 0) {
    return nothing(`In diesem Netz läuft ${year} kein Vertrag.`);
  }
  const { totals } = effect;
  async function download() {
    saveText(`Wirkung_${network}_${year}.csv`, (await query(csvQuery, { input })).customerEffect?.csv ?? "", "text/csv");
  }
  return [
    warningNote(effect.warnings),
    totals.change && keyFigures([
      [`Alle Kunden zahlen ${year}`, signed(totals.change.gross, "€"), totals.changePercent && `brutto, ${signed(totals.changePercent, "%")}`],
      ["bisher", gross(totals.before), counted(totals.pricedCount, "Vertrag", "Verträge")],
      ["dann", gross(totals.after), totals.spread && `mittlerer Vertrag: ${signed(totals.spread.median, "%")}`],
    ]),
    small(effect.consumption),
    effect.heldBefore.length + effect.heldAfter.length > 0
      && note("", "Wo sich ein Preis noch nicht berechnen lässt, ist mit dem letzten bekannten gerechnet."),
    totals.spread && spreadOf(totals.spread.classes, totals.pricedCount),
    extremes("Größte Erhöhungen", totals.largestRises),
    extremes("Größte Senkungen", totals.largestFalls),
    totals.unpricedCount > 0 && folded(`${counted(totals.unpricedCount, "Vertrag lässt", "Verträge lassen")} sich nicht berechnen`,
      dataTable("Nicht berechnete Verträge", totals.unpriced, [
        { title: "Vertrag", cell: contractLink },
        { title: "Grund", cell: each => [...each.errorsAfter, ...each.errorsBefore][0]?.message },
      ])),
    downloadButton(download),
  ];
}

/** @param {() => Promise<void>} download */
function downloadButton(download) {
  const status = el("div");
  return [actions(button("Alle Verträge als Tabelle herunterladen", status, download)), status];
}
