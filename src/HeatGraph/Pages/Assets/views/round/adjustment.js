// One network's adjustment on one day: its new prices, the price sheet, and the notices.
import { Refusal } from "../../api.js";
import { issueButtons } from "../../documents.js";
import { actions, el, note } from "../../dom.js";
import { counted, date, number } from "../../german.js";
import { checklist, verdict } from "../../kit/checklist.js";
import { writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { folded, heading, paragraph, section, small } from "../../kit/layout.js";
import { tierLabel } from "../../kit/names.js";
import { addressOf, link } from "../../kit/navigation.js";
import { daysOfYear, signed, yearOf } from "../../kit/notation.js";
import { priceCell } from "../../kit/outcomes.js";
import { dataTable } from "../../kit/tables.js";
import { address } from "../../routes.js";

fragment(`fragment NewPrice on Price { status net gross unit }`);

const adjustmentQuery = `query Adjustment($key: String!, $day: LocalDate!, $from: LocalDate!, $to: LocalDate!) {
  network(key: $key) {
    name
    due(on: $day) { latest { ...Due } }
    priceSheetCompliance(from: $from, to: $to) { ...Checklist }
    tariffs {
      key name
      prices(on: $day) {
        ...NewPrice
        component { key name }
        tier { label band { above upTo values } }
        change { percent previous { ...NewPrice } }
      }
    }
  }
}`;

const noticeQuery = `query NoticeCheck($key: String!, $tariff: String!, $day: LocalDate!) {
  network(key: $key) { tariff(key: $tariff) { name noticeCompliance(on: $day) { ...Checklist } } }
}`;

const notifying = `mutation Notify($input: StartNoticeRunInput!) { startNoticeRun(input: $input) { run { id } errors { ...Problem } } }`;

/** @typedef {NonNullable<Api.AdjustmentQuery["network"]>} Network */

/** @param {Api.DueFragment} due @param {string} netz */
const missingValues = (due, netz) => due.missing.length > 0 && note("warning",
  el("strong", {}, "Für diese Anpassung fehlen Werte."),
  el("ul", {}, due.missing.map(({ message, index, baseYear, periods }) => el("li", {}, message, " ",
    link(index ? addressOf("indizes", index.key, { basis: baseYear, fehlt: periods.join(","), feld: "values" }) : address("tarife", { netz }),
      "Eintragen")))));

/** @param {Network} network @param {Api.DueFragment} due */
function newPrices(network, due) {
  const rows = network.tariffs.flatMap(tariff => {
    const adjusted = due.tariffs.find(each => each.tariffKey === tariff.key)?.componentKeys ?? [];
    return tariff.prices.filter(price => adjusted.includes(price.component.key)).map(price => ({ ...price, tariff: tariff.name }));
  });
  return dataTable("Neue Preise", rows, [
    { title: "Preis", cell: row => [row.component.name, row.tier && `, ${tierLabel(row.tier)}`, small(row.tariff)] },
    { title: "bisher netto", isNumber: true, cell: row => row.change ? priceCell(row.change.previous) : "–" },
    { title: "neu netto", isNumber: true, cell: row => el("strong", {}, priceCell(row)) },
    { title: "Änderung", isNumber: true, cell: row => row.change?.percent ? signed(row.change.percent, "%") : "–" },
  ]);
}

/** @param {Api.ChecklistFragment} report @param {string} network @param {string} day */
function checks(report, network, day) {
  const list = checklist(report, { network, year: yearOf(day) });
  return [verdict(report), report.allowsFinal ? folded("Prüfliste", list) : list];
}

/** @param {Api.IssueState} state @param {string} network */
const issuedNote = (state, network) => [
  state === "ISSUED" && note("good", "Die Endfassung liegt im ", link(address("archiv", { netz: network }), "Archiv"), "."),
  state === "OUTDATED" && note("warning", "Die Endfassung ist veraltet. ", link(address("archiv", { netz: network, stand: "veraltet" }), "Berichtigen")),
];

/** The notice for a whole tariff, which names no customer. @param {string} key @param {Api.DueFragment["tariffs"][number]} due @param {string} day */
async function tariffNotice(key, { tariffKey, notice }, day) {
  const tariff = (await query(noticeQuery, { key, tariff: tariffKey, day })).network?.tariff;
  const report = tariff?.noticeCompliance;
  return report && [
    el("h3", {}, `Allgemeine Mitteilung zum Tarif „${tariff.name}“`),
    issuedNote(notice, key),
    notice === "NOT_ISSUED" && [
      checks(report, key, day),
      issueButtons("generatePriceChangeNotice", { network: key, tariff: tariffKey, on: day }, report.allowsFinal),
    ],
  ];
}

/** @param {string} network @param {Api.DueFragment} due */
function customerNotices(network, { day, contracts, contractsNotified, missing }) {
  if (contracts === 0) {
    return paragraph("Kein Vertrag braucht eine Mitteilung.");
  }
  const state = `${number(contractsNotified)} von ${counted(contracts, "Vertrag", "Verträgen")}`;
  const start = writeButton("Mitteilungen an alle Kunden erstellen", () => ({
    title: "Mitteilungen erstellen",
    confirm: "Lauf starten",
    preview: () => paragraph(
      `Ein Lauf erstellt für ${counted(contracts, "Vertrag", "Verträge")} die Endfassung der Mitteilung zum ${date(day)}. `,
      "Sie ist dann für den Kunden abrufbar und lässt sich nicht mehr ändern. Versendet wird noch nichts."),
    async save(idempotencyKey) {
      const { run } = await mutate(notifying, { network, on: day, mode: "FINAL", idempotencyKey });
      return { message: ["Der Lauf ist gestartet. ", run && link(addressOf("laeufe", run.id), "Lauf ansehen und versenden")] };
    },
  }), { isMain: true });
  return contractsNotified === contracts
    ? note("good", `Die Mitteilung ist für ${state} erstellt.`)
    : [paragraph(`Die Mitteilung ist für ${state} erstellt.`), missing.length === 0 && actions(start)];
}

/** @type {import("../all.js").View} */
export async function adjustmentView({ netz: key = "", tag: day = "" }) {
  const days = daysOfYear(yearOf(day));
  const { network } = await query(adjustmentQuery, { key, day, ...days });
  const [due, sheet] = [network?.due?.latest, network?.priceSheetCompliance];
  if (!network || !sheet || due?.day !== day) {
    throw new Refusal("An diesem Tag wird in diesem Netz kein Preis angepasst.");
  }
  const notified = due.missing.length > 0 ? [] : due.tariffs.filter(tariff => tariff.notice !== "NOT_NEEDED");
  return [
    heading(`Anpassung zum ${date(day)}`, {
      back: [address("preisrunde"), "Preisrunde"],
      lead: network.name,
      buttons: link(address("probe", { netz: key }), "Durchrechnen"),
    }),
    el("div", { class: "steps" },
      section("Neue Preise prüfen", missingValues(due, key), newPrices(network, due)),
      section(`Preisblatt ${yearOf(day)} erstellen`,
        issuedNote(due.sheet, key),
        due.sheet === "NOT_ISSUED" && [checks(sheet, key, day), issueButtons("generatePriceSheet", { network: key, ...days }, sheet.allowsFinal)]),
      section("Kunden benachrichtigen", customerNotices(key, due), await Promise.all(notified.map(tariff => tariffNotice(key, tariff, day))))),
  ];
}
