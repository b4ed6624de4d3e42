// Any kind of document: choose what it is about, see its checklist, issue it.
import { ask, Refusal } from "./api.js";
import { issueButtons } from "./documents.js";
import { el, field, fill, note, select } from "./dom.js";
import { attempt, failureNote } from "./feedback.js";
import { kinds, templateName } from "./german.js";
import { checklist, verdict } from "./kit/checklist.js";
import { checkFields, dayField, fieldsIn } from "./kit/fields.js";
import { query as askWithFragments } from "./kit/graph.js";
import { pastMonths, periodName } from "./kit/notation.js";
import { contextOf } from "./kit/places.js";
import { networkOptions } from "./network-choice.js";
import { address } from "./routes.js";

const suggestedContracts = 100;
const complianceFields = "...Checklist";

const subjectsQuery = `query($key: String!) {
  network(key: $key) { tariffs { key name } }
  contracts(filter: { network: $key }, first: ${suggestedContracts}) { nodes { number customer { name } } }
}`;

/**
 * Each kind's mutation and input, and the query whose "report" is its checklist.
 * @type {Record<string, (form: Record<string, string>) => { mutation: string, input: object, query: string }>}
 */
const orders = {
  PRICE_SHEET: ({ network, from, to }) => ({
    mutation: "generatePriceSheet",
    input: { network, from, to },
    query: `query($network: String!, $from: LocalDate!, $to: LocalDate!) {
      subject: network(key: $network) { report: priceSheetCompliance(from: $from, to: $to) { ${complianceFields} } } }`,
  }),
  BILLING_INFORMATION: ({ contract, from, to }) => ({
    mutation: "generateBillingInformation",
    input: { contract, from, to },
    query: `query($contract: String!, $from: LocalDate!, $to: LocalDate!) {
      subject: contract(number: $contract) { network { key } report: billingCompliance(from: $from, to: $to) { ${complianceFields} } } }`,
  }),
  MONTHLY_INFORMATION: ({ contract, month }) => ({
    mutation: "generateMonthlyInformation",
    input: { contract, month },
    query: `query($contract: String!, $month: Month!) {
      subject: contract(number: $contract) { network { key } report: monthlyCompliance(month: $month) { ${complianceFields} } } }`,
  }),
  PRICE_CHANGE_NOTICE: ({ contract, network, tariff, on }) => ({
    mutation: "generatePriceChangeNotice",
    input: contract ? { contract, on } : { network, tariff, on },
    query: contract
      ? `query($contract: String!, $on: LocalDate!) {
          subject: contract(number: $contract) { network { key } report: noticeCompliance(on: $on) { ${complianceFields} } } }`
      : `query($network: String!, $tariff: String!, $on: LocalDate!) {
          network(key: $network) { subject: tariff(key: $tariff) { report: noticeCompliance(on: $on) { ${complianceFields} } } } }`,
  }),
};

/** @param {string} kind @param {Record<string, string>} form @param {number | undefined} templateVersion */
async function check(kind, form, templateVersion) {
  const { mutation, input, query } = orders[kind](form);
  const data = await askWithFragments(query, input);
  const report = (data.network ?? data).subject?.report;
  if (!report) {
    throw new Refusal(form.contract ? `Einen Vertrag „${form.contract}“ gibt es nicht.` : "Netz oder Tarif gibt es nicht.");
  }

  // The checklist judges the active template, so it says nothing about one that is only being tried.
  return templateVersion
    ? issueButtons(mutation, { ...input, templateVersion }, false)
    : [verdict(report), issueButtons(mutation, input, report.allowsFinal), el("h2", {}, "Prüfliste"),
      checklist(report, contextOf({ ...input, network: data.subject?.network?.key ?? input.network }))];
}

/** @param {string} kind @param {HTMLElement} tariffs @returns {HTMLElement[]} */
function fieldsOf(kind, tariffs, value) {
  const year = new Date().getFullYear();
  const day = (label, name, value) => dayField(label, { name, value, required: true });
  const days = of => [day("Erster Tag", "from", `${of}-01-01`), day("Letzter Tag", "to", `${of}-12-31`)];
  const contract = (label, required) => field(label, el("input", { name: "contract", value, list: "vertraege", autocomplete: "off", required }));
  if (kind === "MONTHLY_INFORMATION") {
    return [contract("Vertragsnummer", true), field("Monat", select({ name: "month" }, pastMonths(36).map(month => [month, periodName(month)])))];
  }
  return kind === "PRICE_SHEET" ? days(year)
    : kind === "BILLING_INFORMATION" ? [contract("Vertragsnummer", true), ...days(year - 1)]
    : [field("Tarif", tariffs), contract("Vertragsnummer (leer: ganzer Tarif)", false), day("Neue Preise ab", "on", `${year + 1}-01-01`)];
}

/** @type {import("./workbench.js").View} */
export async function generateView({ art, netz, vorlage, vertrag }) {
  const kind = Object.hasOwn(kinds, art) ? art : "PRICE_SHEET";
  const templateVersion = Number(vorlage) || undefined;
  const [result, contracts, tariffs] = [el("div"), el("datalist", { id: "vertraege" }), select({ name: "tariff" }, [])];

  // A contract's number is enough to find it. The network then only narrows the suggestions.
  const networks = select(
    { name: "network", required: kind === "PRICE_SHEET", onchange: () => suggest().catch(failure => fill(result, failureNote(failure))) },
    [["", kind === "PRICE_SHEET" ? "bitte wählen" : "das des Vertrags"], ...await networkOptions()],
    netz);
  async function suggest() {
    const key = networks.value;
    const found = key && kind !== "PRICE_SHEET" ? await ask(subjectsQuery, { key }) : {};
    if (key === networks.value) {
      fill(tariffs, found.network?.tariffs.map(tariff => el("option", { value: tariff.key }, tariff.name)));
      fill(contracts, found.contracts?.nodes.map(contract => el("option", { value: contract.number }, contract.customer.name)));
    }
  }
  await suggest();

  function submit(event) {
    event.preventDefault();
    const form = Object.fromEntries([...new FormData(event.target)].map(([name, value]) => [name, value.trim()]));
    if (!checkFields(event.target)) {
      return;
    }
    fieldsIn(event.target).forEach(day => form[day.options.name] = day.value);
    attempt(result, async () => {
      if (!form.network && !form.contract) {
        throw new Refusal("Bitte wählen Sie ein Netz oder nennen Sie einen Vertrag.");
      }
      return check(kind, form, templateVersion);
    });
  }
  return [
    el("h1", {}, "Dokument erstellen"),
    el("nav", { class: "choices", "aria-label": "Art des Dokuments" }, Object.entries(kinds).map(([value, label]) =>
      el("a", { href: address("erstellen", { art: value, netz, vertrag }), "aria-current": value === kind ? "true" : null }, label))),
    templateVersion && note("", `Sie erproben die ${templateName(templateVersion)} an einem Entwurf oder Muster. `,
      el("a", { href: address("vorlagen", { art: kind }) }, "Zurück zu den Vorlagen")),

    // The buttons below belong to what was checked, so they go when the form changes.
    el("form", { class: "panel", onsubmit: submit, oninput: () => fill(result) },
      el("div", { class: "grid" }, field("Netz", networks), fieldsOf(kind, tariffs, vertrag)),
      contracts,
      el("button", {}, "Angaben prüfen")),
    result,
  ];
}
