// The runs so far, and the start of a new one.
import { badge, el } from "../../dom.js";
import { counted, number, time } from "../../german.js";
import { choiceField, flagField, longTextField } from "../../kit/fields.js";
import { writeForm } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { heading, later, nothing, paragraph, small, tabs } from "../../kit/layout.js";
import { loadNames, networkName } from "../../kit/names.js";
import { addressOf, link, linkButton } from "../../kit/navigation.js";
import { pickNetwork } from "../../kit/network-picker.js";
import { daysOfYear, pastMonths, periodName, today, yearOf } from "../../kit/notation.js";
import { pagedTable } from "../../kit/tables.js";
import { personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { runView } from "./run.js";
import { lettersName } from "./words.js";

fragment(`fragment Started on DocumentRunPayload { total run { id } errors { ...Problem } }`);

const runsQuery = `query Runs($after: String) { documentRuns(after: $after) { nodes { ...Run } pageInfo { ...Page } } }`;
const billing = `mutation StartBills($input: StartBillingRunInput!) { startBillingRun(input: $input) { ...Started } }`;
const monthly = `mutation StartMonth($input: StartMonthlyRunInput!) { startMonthlyRun(input: $input) { ...Started } }`;

/** @param {Api.RunFragment} run */
function stateOf({ status, mode, failed, deliveryCounts: { sent, posted, ...open }, succeeded }) {
  if (status !== "FINISHED") {
    return badge("", status === "RUNNING" ? "läuft" : "abgebrochen");
  }
  const isUnderWay = open.waiting + open.toPrint + open.printing > 0;
  const delivery = sent + posted >= succeeded ? badge("good", "versendet") : badge("warning", isUnderWay ? "im Versand" : "nicht ganz versendet");
  return [
    failed > 0 && badge("error", `${number(failed)} gescheitert`),
    mode === "DRAFT" ? badge("", "Entwürfe") : succeeded > 0 && delivery,
  ];
}

/** @type {import("../all.js").View} */
export async function runsView({ id }) {
  if (id) {
    return runView(id);
  }
  return [
    heading("Läufe", {
      lead: "Ein Lauf erstellt ein Schreiben für jeden Vertrag eines Netzes. Versendet wird erst, wenn Sie es sagen.",
      buttons: linkButton(address("lauf-starten"), "Lauf starten", { isMain: true }),
    }),
    later(() => pagedTable("Läufe", async after => (await query(runsQuery, { after })).documentRuns, [
      { title: "Lauf", cell: run => [link(addressOf("laeufe", run.id), lettersName(run)), small(run.network.name)] },
      { title: "Gestartet", cell: run => [time(run.startedAt), small(personName(run.startedBy))] },
      { title: "Schreiben", isNumber: true, cell: run => `${number(run.succeeded)} von ${number(run.total)}` },
      { title: "Stand", cell: stateOf },
    ], "Es gab noch keinen Lauf.")),
  ];
}

/** The last twelve months or five years that have ended. @param {boolean} isYearly @returns {[string, string][]} */
function endedPeriods(isYearly) {
  const years = [1, 2, 3, 4, 5].map(back => String(yearOf(today()) - back));
  return (isYearly ? years : pastMonths(12)).map(name => [name, periodName(name)]);
}

/** @param {string} network @param {boolean} isYearly @param {string | undefined} asked A year or a month. */
function startForm(network, isYearly, asked) {
  const periods = endedPeriods(isYearly);
  const when = choiceField(isYearly ? "Jahr" : "Monat", periods, { value: periods.find(([name]) => name === asked)?.[0] ?? periods[0][0] });
  const contracts = longTextField("Vertragsnummern", { required: true, name: "contracts", hint: "Eine je Zeile." });
  const chosen = el("div", { hidden: true }, grid(contracts));
  const whom = choiceField("Für wen", [
    ["owed", "alle, denen es noch zusteht"], ["all", "alle Verträge"], ["remote", "alle mit fernablesbarem Zähler"], ["chosen", "einzelne Verträge"],
  ], { value: "owed", onChange: value => chosen.toggleAttribute("hidden", value !== "chosen") });
  const [draft, pdf] = [flagField("Nur Entwürfe zur Probe"), flagField("Gleich als PDF", { hint: "Sonst entstehen die PDF-Dateien beim Versand." })];

  /** @param {{ dryRun?: boolean, idempotencyKey?: string }} how */
  function start(how) {
    const input = {
      ...how,
      network,
      mode: /** @type {Api.DocumentMode} */ (draft.given ? "DRAFT" : "FINAL"),
      pdf: pdf.given,
      owedOnly: whom.given === "owed",
      remotelyReadOnly: whom.given === "remote",
      contracts: whom.given === "chosen" ? contracts.given.split("\n").map(line => line.trim()).filter(Boolean) : null,
    };
    return isYearly ? mutate(billing, { ...input, ...daysOfYear(when.given) }) : mutate(monthly, { ...input, month: when.given });
  }
  return writeForm({
    fields: [grid(when, whom), chosen, grid(draft, pdf)],
    confirm: "Lauf starten",
    cancel: address("laeufe"),
    listsEntries: false,
    async preview() {
      const count = counted((await start({ dryRun: true })).total ?? 0, "Vertrag", "Verträge");
      return paragraph(
        `Für ${count} entsteht die ${isYearly ? "Abrechnungsinformation" : "Monatsinformation"} ${when.shown}`,
        draft.given ? " als Entwurf." : ". Sie ist dann im Kundenportal abrufbar und ersetzt eine frühere Fassung. Versendet wird noch nichts.");
    },
    async save(idempotencyKey) {
      const { run } = await start({ idempotencyKey });
      return { message: "Der Lauf ist gestartet.", to: addressOf("laeufe", run?.id ?? "") };
    },
  });
}

/** @type {import("../all.js").View} */
export async function newRunView({ netz: asked, art, zeitraum }) {
  const { key: netz, picker } = await pickNetwork("lauf-starten", asked, { art });
  if (!netz) {
    return [heading("Lauf starten"), nothing("Es gibt noch kein Netz.")];
  }
  await loadNames([netz]);
  const to = (/** @type {string | undefined} */ kind) => address("lauf-starten", { netz, art: kind });
  return [
    heading("Lauf starten", {
      back: [address("laeufe"), "Läufe"],
      lead: [networkName(netz), ". Mitteilungen zu neuen Preisen starten Sie in der ", link(address("preisrunde"), "Preisrunde"), "."],
    }),
    picker,
    tabs("Art des Laufs", [[to(undefined), "Monatsinformation"], [to("jahr"), "Jahresabrechnung"]], to(art)),
    startForm(netz, art === "jahr", zeitraum),
  ];
}
