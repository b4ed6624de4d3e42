// The list of networks, and one network with its price sheet, checklist and findings.
import { Refusal } from "../../api.js";
import { issueButtons } from "../../documents.js";
import { actions, el, field } from "../../dom.js";
import { checklist, verdict } from "../../kit/checklist.js";
import { findingCounts, findingList } from "../../kit/finding-list.js";
import { query } from "../../kit/graph.js";
import { heading, paragraph, section, small } from "../../kit/layout.js";
import { loadNames } from "../../kit/names.js";
import { link, linkButton } from "../../kit/navigation.js";
import { daysOfYear, today, yearOf } from "../../kit/notation.js";
import { pagedTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { address, routeForm } from "../../routes.js";
import { site } from "../../session.js";
import { networkFrame } from "./frame.js";

const listQuery = `query Networks($text: String, $after: String) {
  networks(filter: { text: $text }, orderBy: NAME, after: $after) {
    nodes { key name city supplier { name } findings { severity acceptance { at } } }
    pageInfo { ...Page }
  }
}`;

const networkQuery = `query Network($key: String!, $from: LocalDate!, $to: LocalDate!) {
  network(key: $key) { key name findings { ...Finding } priceSheetCompliance(from: $from, to: $to) { ...Checklist } }
}`;

/** @type {import("../all.js").View} */
export async function networksView({ suche }) {
  return [
    heading("Netze", {
      lead: "Wählen Sie ein Netz, um seine Angaben zu pflegen und sein Preisblatt zu erstellen.",
      buttons: may("CLERK") && linkButton(address("netz-anlegen"), "Netz anlegen", { isMain: true }),
    }),
    routeForm("netze",
      field("Netz, Ort oder Versorger", el("input", { type: "search", name: "suche", value: suche })),
      el("button", { class: "plain" }, "Suchen")),
    await pagedTable("Netze", async after => (await query(listQuery, { text: suche?.trim(), after })).networks, [
      { title: "Netz", cell: network => [link(address("netz", { netz: network.key }), network.name), small(network.city)] },
      { title: "Versorger", cell: network => network.supplier.name },
      { title: "Befunde", cell: network => findingCounts(network.findings ?? []) },
    ], "Kein Netz gefunden."),
  ];
}

/** @type {import("../all.js").View} */
export async function networkView({ netz: key = "", jahr }) {
  const year = Number(jahr) || yearOf(today());
  const days = daysOfYear(year);
  const [{ network }] = await Promise.all([query(networkQuery, { key, ...days }), loadNames([key])]);
  if (!network?.priceSheetCompliance) {
    throw new Refusal("Dieses Netz gibt es nicht.");
  }
  const report = network.priceSheetCompliance;
  return [
    networkFrame(network, "netz"),
    section(`Preisblatt ${year}`,
      routeForm("netz",
        el("input", { type: "hidden", name: "netz", value: key }),
        field("Jahr", el("input", { type: "number", name: "jahr", value: year, min: 1970, max: 2099, required: true })),
        el("button", { class: "plain" }, "Jahr wechseln")),
      verdict(report),
      issueButtons("generatePriceSheet", { network: key, ...days }, report.allowsFinal),
      actions(
        link(`${site.root}/networks/${encodeURIComponent(key)}`, "Öffentliche Seite"),
        link(address("archiv", { netz: key }), "Dokumente im Archiv"),
        link(address("erstellen", { netz: key }), "Anderer Zeitraum oder anderes Dokument"),
        link(address("verlauf", { zu: `network/${key}` }), "Verlauf des Netzes"))),
    section(`Prüfliste ${year}`, checklist(report, { network: key, year })),
    section("Befunde", network.findings?.length ? findingList(network.findings, key) : paragraph("Die Prüfung der Daten hat nichts gefunden.")),
  ];
}
