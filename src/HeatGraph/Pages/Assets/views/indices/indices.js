// The list of indices, and one of them.
import { Refusal } from "../../api.js";
import { el, field } from "../../dom.js";
import { number } from "../../german.js";
import { query } from "../../kit/graph.js";
import { heading, small, tabs } from "../../kit/layout.js";
import { addressOf, link, linkButton } from "../../kit/navigation.js";
import { periodName } from "../../kit/notation.js";
import { provisional } from "../../kit/outcomes.js";
import { pagedTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { address, routeForm } from "../../routes.js";
import { Draft } from "../files/draft.js";
import { periodsIn } from "./periods.js";
import { newIndexButton, newSeriesButton, sourceForm } from "./source.js";
import { seriesSections } from "./values.js";

const listQuery = `query Indices($text: String, $after: String) {
  indices(text: $text, after: $after) {
    nodes { key name source { publisher } series { baseYear values(newestFirst: true, first: 1) { nodes { period value status } } } }
    pageInfo { ...Page }
  }
}`;

const indexQuery = `query Index($key: String!) { index(key: $key) { key name unit source { publisher title } series { ...Series } } }`;

/** @type {import("../all.js").View} */
export const indicesView = choices => choices.id ? indexView(choices) : listView(choices);

/** @type {import("../all.js").View} */
async function listView({ suche }) {
  /** @param {NonNullable<NonNullable<Api.IndicesQuery["indices"]>["nodes"]>[number]} index */
  const latestOf = index => index.series.at(-1)?.values?.nodes ?? [];
  return [
    heading("Indizes", {
      lead: "Die Reihen, denen Ihre Preise folgen. Alle Netze teilen sie.",
      buttons: may("CLERK") && [newIndexButton(), linkButton(address("import"), "Datei laden")],
    }),
    routeForm("indizes",
      field("Name oder Code", el("input", { type: "search", name: "suche", value: suche })),
      el("button", { class: "plain" }, "Suchen")),
    await pagedTable("Indizes", async after => (await query(listQuery, { text: suche?.trim(), after })).indices, [
      { title: "Index", cell: index => [link(addressOf("indizes", index.key), index.name), small(index.source.publisher)] },
      { title: "Werte bis", cell: index => latestOf(index).map(each => periodName(each.period))[0] ?? "noch keine" },
      { title: "Letzter Wert", isNumber: true, cell: index => latestOf(index).map(each => [number(each.value), provisional(each)]) },
    ], "Kein Index gefunden."),
  ];
}

/** "basis" is a base year, and "fehlt" lists the periods to ask for. @type {import("../all.js").View} */
async function indexView({ id: key = "", teil, basis, fehlt = "" }) {
  const [{ index }, draft] = await Promise.all([query(indexQuery, { key }), Draft.ofIndex(key)]);
  if (!index) {
    throw new Refusal("Diesen Index gibt es nicht.");
  }
  const series = index.series.find(each => each.baseYear === Number(basis)) ?? index.series[index.series.length - 1];
  const seriesAddress = (/** @type {Api.SeriesFragment} */ each) => addressOf("indizes", key, { basis: each.baseYear, fehlt });
  const sourceAddress = addressOf("indizes", key, { teil: "quelle" });

  /** @type {[string, string][]} */
  const seriesTabs = index.series.map(each => [seriesAddress(each), each.baseYear ? `Werte (${each.baseYear} = 100)` : "Werte"]);
  return [
    heading(index.name, {
      back: [address("indizes"), "Alle Indizes"],
      lead: [index.source.publisher, index.source.title].filter(Boolean).join(" · "),
      buttons: [may("CLERK") && series.baseYear && newSeriesButton(draft), link(address("verlauf", { zu: `index/${key}` }), "Verlauf des Index")],
    }),
    tabs("Teile des Index", [...seriesTabs, [sourceAddress, "Name und Quelle"]], teil === "quelle" ? sourceAddress : seriesAddress(series)),
    teil === "quelle" ? sourceForm(draft) : await seriesSections({ index, series, draft }, periodsIn(fehlt)),
  ];
}
