// What if: assumed index values, or another clause. Nothing is stored.
import { el, note } from "../../dom.js";
import { choiceField, dayField, numberField, wholeField } from "../../kit/fields.js";
import { questionForm } from "../../kit/forms.js";
import { query } from "../../kit/graph.js";
import { grid, repeated } from "../../kit/groups.js";
import { heading, nothing, section, small, tabs } from "../../kit/layout.js";
import { tierLabel } from "../../kit/names.js";
import { addressOf, link } from "../../kit/navigation.js";
import { pickNetwork } from "../../kit/network-picker.js";
import { addDays, daysOfYear, priced, signed, span, today, yearOf } from "../../kit/notation.js";
import { priceCell } from "../../kit/outcomes.js";
import { dataTable } from "../../kit/tables.js";
import { address } from "../../routes.js";
import { Draft } from "../files/draft.js";
import { at } from "../files/tree.js";
import { loadIndices } from "../prices/index-choice.js";
import { pricingFields } from "../prices/price-fields.js";
import { addVersion } from "../prices/price-views.js";
import { effectOf } from "./effect.js";

/** @import { Block } from "../files/tree.js" */

const networkQuery = `query TrialNetwork($key: String!) {
  network(key: $key) { tariffs { key name } indices { key name series { baseYear } } }
}`;

const pricesQuery = `query TrialPrices($network: String!, $tariff: String!, $other: OtherDataInput!, $from: LocalDate!, $to: LocalDate!) {
  draftTariff(network: $network, tariff: $tariff, other: $other) {
    priceHistory(from: $from, to: $to, first: 100) {
      nodes {
        status net gross unit validity { from to } component { name } version { clause { formula } }
        ...RowOfPrice change { percent }
      }
    }
  }
}`;

const backTestQuery = `query BackTest($input: BackTestInput!) {
  backTest(input: $input) { unit steps { period { from to } first second difference } }
}`;

const yearField = () => wholeField("Wirkung im Jahr", { value: yearOf(addDays(today(), 183)), required: true });

/** @param {string} network @param {{ key: string, name: string }} tariff @param {number} year @param {Api.OtherDataInput} other */
async function pricesUnder(network, tariff, year, other) {
  const { draftTariff } = await query(pricesQuery, { network, tariff: tariff.key, other, ...daysOfYear(year) });
  const prices = draftTariff?.priceHistory?.nodes?.filter(price => price.version.clause) ?? [];
  return prices.length > 0 && section(`Preise ${year} im Tarif „${tariff.name}“`, dataTable(`Preise im Tarif ${tariff.name}`, prices, [
    { title: "Preis", cell: price => [price.component.name, price.tier && small(tierLabel(price))] },
    { title: "Zeitraum", cell: price => span(price.validity) },
    { title: "netto", isNumber: true, cell: priceCell },
    { title: "gegenüber davor", isNumber: true, cell: price => price.change?.percent ? signed(price.change.percent, "%") : "–" },
  ]));
}

/** @param {string} key @param {string | undefined} proposal */
async function assumptionForm(key, proposal) {
  const { network } = await query(networkQuery, { key });

  /** Each series, as an index and a base year with a space between. @type {[string, string][]} */
  const series = network?.indices.flatMap(index => index.series.map(({ baseYear }) =>
    /** @type {[string, string]} */ ([`${index.key} ${baseYear ?? 0}`, baseYear ? `${index.name} (${baseYear} = 100)` : index.name]))) ?? [];
  if (series.length === 0) {
    return nothing("Kein Preis dieses Netzes folgt einem Index.");
  }
  const year = yearField();

  /** @returns {Block} */
  const create = () => ({ from: `${yearOf(today())}-01-01`, to: `${yearOf(today()) + 1}-12-31` });
  const rows = [create()];
  const list = repeated({
    noun: "Annahme",
    items: rows,
    create,
    fields: row => grid(
      choiceField("Index", series, { ...at(row, "series"), required: true, isWide: true }),
      numberField("Angenommener Wert", { ...at(row, "value"), required: true }),
      dayField("Vom", { ...at(row, "from"), required: true }),
      dayField("Bis", { ...at(row, "to"), required: true })),
  });
  return questionForm([list, grid(year)], "Durchrechnen", async () => {
    const assumptions = rows.map(({ series: chosen, from, to, value }) => {
      const [index, baseYear] = chosen.split(" ");
      return { index, baseYear: Number(baseYear) || null, from, to, value };
    });
    const other = { assumptions, proposal };
    return [
      await Promise.all(network?.tariffs.map(tariff => pricesUnder(key, tariff, year.given, other)) ?? []),
      section("Wirkung auf die Kunden", await effectOf(key, year.given, other)),
    ];
  });
}

/** Both clauses over the last years' index values. @param {string} network @param {Api.ClauseChoiceInput} first @param {Api.OtherDataInput} other */
async function backTest(network, first, other) {
  const days = { from: `${yearOf(today()) - 3}-01-01`, to: today() };
  const { backTest: test } = await query(backTestQuery, { input: { network, first, other, ...days } });
  const amount = (/** @type {string | null | undefined} */ net) => net && test ? priced(net, test.unit) : "kein Preis";
  return test && section("So wäre es in den letzten Jahren gewesen", dataTable("Beide Klauseln im Rückblick", test.steps, [
    { title: "Zeitraum", cell: step => span(step.period) },
    { title: "heutige Klausel", isNumber: true, cell: step => amount(step.first) },
    { title: "andere Klausel", isNumber: true, cell: step => amount(step.second) },
    { title: "Unterschied", isNumber: true, cell: step => step.difference ? amount(step.difference) : "–" },
  ]));
}

/** @param {string} netz @param {Record<string, string | undefined>} choices */
async function clauseForm(netz, { tarif, preis, vorschlag }) {
  const [draft, indices] = await Promise.all([Draft.ofNetwork(netz), loadIndices()]);

  /** @type {{ tariff: Block, component: Block }[]} */
  const all = draft.network.tariffs.flatMap((/** @type {Block} */ tariff) =>
    tariff.components.map((/** @type {Block} */ component) => ({ tariff, component })));
  const chosen = all.find(each => each.tariff.key === tarif && each.component.key === preis) ?? all[0];
  const { tariff, component } = chosen;
  const hadClause = Boolean((component.versions?.at(-1) ?? component).formula);
  const { version, start } = addVersion(component);
  const year = yearField();
  return [
    el("nav", { class: "choices", "aria-label": "Preis" }, all.map(each => el("a", {
      href: address("probe", { netz, vorschlag, art: "klausel", tarif: each.tariff.key, preis: each.component.key }),
      "aria-current": each === chosen ? "true" : null,
    }, each.component.name, draft.network.tariffs.length > 1 && ` (${each.tariff.name})`))),
    questionForm([grid(start, year), pricingFields({ draft, indices, tariff, component, version })], "Durchrechnen", async () => {
      const other = { drafts: [{ text: draft.text() }], proposal: vorschlag };
      return [
        await pricesUnder(netz, { key: tariff.key, name: tariff.name }, year.given, other),
        hadClause && version.formula && await backTest(netz, { tariff: tariff.key, component: component.key }, other),
        section("Wirkung auf die Kunden", await effectOf(netz, year.given, other)),
      ];
    }),
  ];
}

/** @type {import("../all.js").View} */
export async function trialView(choices) {
  const { art, vorschlag } = choices;
  const { key: netz, picker } = await pickNetwork("probe", choices.netz, { art, vorschlag });
  const to = (/** @type {string | undefined} */ kind) => address("probe", { netz, vorschlag, art: kind });
  return [
    heading("Durchrechnen", { back: [address("preisrunde"), "Preisrunde"], lead: "Was wäre, wenn? Hier wird nichts gespeichert." }),
    picker,
    vorschlag && note("", "Gerechnet wird so, als wäre ", link(addressOf("vorschlag", vorschlag), "der Vorschlag"), " schon freigegeben."),
    tabs("Was sich ändert", [[to(undefined), "Angenommene Indexwerte"], [to("klausel"), "Andere Klausel"]], to(art)),
    netz ? await (art === "klausel" ? clauseForm(netz, choices) : assumptionForm(netz, vorschlag)) : nothing("Es gibt noch kein Netz."),
  ];
}
