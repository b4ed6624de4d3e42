// One network's adjustment on one day: its new prices, the price sheet, and the notices.
import { Refusal } from "../../api.js";
import { issueButtons } from "../../documents.js";
import { actions, el, fill, note } from "../../dom.js";
import { failureNote } from "../../feedback.js";
import { counted, date, number } from "../../german.js";
import { checklist, verdict } from "../../kit/checklist.js";
import { writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { folded, heading, later, loading, paragraph, section, small } from "../../kit/layout.js";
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
        ...RowOfPrice
        change { percent previous { ...NewPrice } }
      }
    }
  }
}`;

const noticeQuery = `query NoticeCheck($key: String!, $tariff: String!, $day: LocalDate!) {
  network(key: $key) { tariff(key: $tariff) { name noticeCompliance(on: $day) { ...Checklist } } }
}`;

const runsQuery = `query NoticeRuns($key: String!) { documentRuns(network: $key) { nodes { id kind mode status period { from } } } }`;
const notifiedQuery = `query Notified($key: String!, $day: LocalDate!) { network(key: $key) { due(on: $day) { latest { ...Due } } } }`;
const notifying = `mutation Notify($input: StartNoticeRunInput!) { startNoticeRun(input: $input) { total errors { ...Problem } } }`;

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
    { title: "Preis", cell: row => [row.component.name, row.tier && `, ${tierLabel(row)}`, small(row.tariff)] },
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

/** @param {Api.IssueStatus} state @param {string} network */
const issuedNote = (state, network) => [
  state === "ISSUED" && note("good", "Die Endfassung liegt im ", link(address("archiv", { netz: network }), "Archiv"), "."),
  state === "OUTDATED"
    && note("warning", "Die Endfassung ist veraltet. ", link(address("archiv", { netz: network, stand: "veraltet" }), "Berichtigen")),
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
const noticeRunButton = (network, { day }) => writeButton("Mitteilungen an alle Kunden erstellen", () => {
  /** @type {Api.StartNoticeRunInput} */
  const input = { network, on: day, mode: "FINAL", owedOnly: true };
  return {
    title: "Mitteilungen erstellen",
    confirm: "Lauf starten",
    async preview() {
      const { total } = await mutate(notifying, { ...input, dryRun: true });
      return paragraph(
        `Ein Lauf erstellt für ${counted(total ?? 0, "Vertrag", "Verträge")} die Endfassung der Mitteilung zum ${date(day)}. `,
        "Sie ist dann für den Kunden abrufbar und lässt sich nicht mehr ändern. Versendet wird noch nichts.");
    },
    async save(idempotencyKey) {
      await mutate(notifying, { ...input, idempotencyKey });
      return "Der Lauf ist gestartet.";
    },
  };
}, { isMain: true });

/** It follows a run until that has ended. @param {string} key @param {string} day @returns {Promise<import("../../dom.js").Child>} */
async function customerNotices(key, day) {
  // The run first, so that one that has ended is counted in full.
  const { documentRuns } = await query(runsQuery, { key });
  const run = documentRuns?.nodes?.find(each => each.kind === "PRICE_CHANGE_NOTICE" && each.mode === "FINAL" && each.period.from === day);
  const due = (await query(notifiedQuery, { key, day })).network?.due?.latest;
  if (!due?.contracts) {
    return paragraph("Kein Vertrag braucht eine Mitteilung.");
  }
  const state = `Die Mitteilung ist für ${number(due.contractsNotified)} von ${counted(due.contracts, "Vertrag", "Verträgen")} erstellt. `;
  const runLink = run && link(addressOf("laeufe", run.id), "Lauf ansehen und versenden");
  if (run?.status === "RUNNING") {
    const place = el("div", {}, loading(state), runLink);
    setTimeout(async () => place.isConnected && fill(place, await customerNotices(key, day).catch(failureNote)), 1500);
    return place;
  }
  return due.contractsNotified === due.contracts
    ? note("good", state, runLink)
    : [paragraph(state, runLink), due.missing.length === 0 && actions(noticeRunButton(key, due))];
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
      section("Kunden benachrichtigen",
        later(() => customerNotices(key, day)),
        await Promise.all(notified.map(tariff => tariffNotice(key, tariff, day))))),
  ];
}
