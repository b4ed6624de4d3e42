// The list of networks, and one network with its price sheet, checklist and findings.
import { ask } from "./api.js";
import { issueButtons } from "./documents.js";
import { actions, el, field, note } from "./dom.js";
import { pagedList } from "./feedback.js";
import { checklist, complianceFields, findingCounts, findingList, verdict } from "./findings.js";
import { address, routeForm } from "./routes.js";
import { site } from "./session.js";

const listQuery = `query($text: String, $after: String) {
  networks(filter: { text: $text }, orderBy: NAME, after: $after) {
    nodes { key name city supplier { name } findings { severity } }
    pageInfo { hasNextPage endCursor }
  }
}`;

const networkQuery = `query($key: String!, $from: LocalDate!, $to: LocalDate!) {
  network(key: $key) {
    name
    city
    supplier { name }
    findings { code severity place message citation }
    priceSheetCompliance(from: $from, to: $to) { ${complianceFields} }
  }
}`;

const whereabouts = network => [network.city, network.supplier.name].filter(Boolean).join(" · ");

/** @type {import("./workbench.js").View} */
export async function networksView({ suche }) {
  const item = network => el("li", { class: "split" },
    el("div", {}, el("a", { href: address("netz", { netz: network.key }) }, network.name), el("small", {}, whereabouts(network))),
    el("div", {}, findingCounts(network.findings)));
  return [
    el("h1", {}, "Netze"),
    el("p", { class: "lead" }, "Wählen Sie ein Netz, um sein Preisblatt zu prüfen und zu erstellen."),
    routeForm("netze", field("Netz, Ort oder Versorger", el("input", { type: "search", name: "suche", value: suche })), el("button", {}, "Suchen")),
    await pagedList(async after => (await ask(listQuery, { text: suche?.trim(), after })).networks, item, "Kein Netz gefunden."),
  ];
}

/** @type {import("./workbench.js").View} */
export async function networkView({ netz: key = "", jahr: year = String(new Date().getFullYear()) }) {
  const days = { from: `${year}-01-01`, to: `${year}-12-31` };
  const { network } = await ask(networkQuery, { key, ...days });
  if (!network) {
    return [el("h1", {}, "Netz nicht gefunden"), note("warning", "Dieses Netz gibt es nicht. ", el("a", { href: address("netze") }, "Zur Liste"))];
  }
  const report = network.priceSheetCompliance;
  return [
    el("h1", {}, network.name),
    el("p", { class: "lead" }, whereabouts(network)),
    actions(
      el("a", { href: `${site.root}/networks/${encodeURIComponent(key)}` }, "Öffentliche Seite"),
      el("a", { href: address("archiv", { netz: key }) }, "Dokumente im Archiv"),
      el("a", { href: address("erstellen", { netz: key }) }, "Anderer Zeitraum oder anderes Dokument")),
    el("h2", {}, `Preisblatt ${year}`),
    routeForm("netz",
      el("input", { type: "hidden", name: "netz", value: key }),
      field("Jahr", el("input", { type: "number", name: "jahr", value: year, min: 1970, max: 2099, required: true })),
      el("button", { class: "plain" }, "Jahr wechseln")),
    verdict(report),
    issueButtons("generatePriceSheet", { network: key, ...days }, report.allowsFinal),
    el("h2", {}, `Prüfliste ${year}`),
    checklist(report),
    el("h2", {}, "Befunde"),
    findingList(network.findings),
  ];
}
