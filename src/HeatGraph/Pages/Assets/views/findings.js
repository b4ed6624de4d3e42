// A network's findings and those of its contracts: the open ones, and what has been accepted.
import { pagedList } from "../feedback.js";
import { findingItem, findingList } from "../kit/finding-list.js";
import { query } from "../kit/graph.js";
import { heading, later, nothing, tabs } from "../kit/layout.js";
import { loadNames, networkName } from "../kit/names.js";
import { pickNetwork } from "../kit/network-picker.js";
import { may } from "../kit/viewer.js";
import { address } from "../routes.js";

const openQuery = `query OpenFindings($network: String!, $least: Severity!, $after: String) {
  openFindings(network: $network, minSeverity: $least, first: 100, after: $after) { nodes { ...Finding } pageInfo { ...Page } }
}`;

const ownQuery = `query OwnFindings($key: String!) { network(key: $key) { findings { ...Finding } } }`;

/** A hold comes before any other error. @param {Api.FindingFragment} finding */
const urgencyOf = finding => ["INFO", "WARNING", "ERROR"].indexOf(finding.severity) + Number(finding.holds);

/** @param {string} network @param {Api.Severity} least */
async function openFindings(network, least) {
  /** @param {string | null} after */
  async function load(after) {
    const { openFindings: page } = await query(openQuery, { network, least, after });
    const nodes = (page?.nodes ?? []).toSorted((a, b) => urgencyOf(b) - urgencyOf(a));
    return { nodes, pageInfo: { hasNextPage: page?.pageInfo.hasNextPage ?? false, endCursor: page?.pageInfo.endCursor ?? "" } };
  }
  const list = await pagedList(load, finding => findingItem(finding, network), "Hier ist nichts offen.");
  list.querySelector("ul")?.classList.add("marked");
  return list;
}

/** @param {string} key */
async function acceptedFindings(key) {
  const accepted = (await query(ownQuery, { key })).network?.findings?.filter(finding => finding.acceptance) ?? [];
  return accepted.length > 0 ? findingList(accepted, key) : nothing("Zum Netz ist kein Befund akzeptiert. Die der Verträge stehen beim Vertrag.");
}

/** @type {import("./all.js").View} */
export async function findingsView({ netz: asked, stand }) {
  const { key: netz, picker } = await pickNetwork("befunde", asked, { stand });
  if (!netz) {
    return [heading("Befunde"), nothing("Es gibt noch kein Netz.")];
  }
  await loadNames([netz]);
  const to = (/** @type {string | undefined} */ shelf) => address("befunde", { netz, stand: shelf });
  const who = may("LEGAL") ? "akzeptieren Sie den Befund" : "bitten Sie die Rechtsabteilung, den Befund zu akzeptieren";
  return [
    heading(`Befunde: ${networkName(netz)}`, { lead: `Eine Sperre hält Endfassungen auf. Berichtigen Sie die Zahl. Stimmt sie doch, ${who}.` }),
    picker,
    tabs("Auswahl", [[to(undefined), "Alle offenen"], [to("fehler"), "Sperren und Fehler"], [to("akzeptiert"), "Akzeptiert"]], to(stand)),
    later(() => stand === "akzeptiert" ? acceptedFindings(netz) : openFindings(netz, stand === "fehler" ? "ERROR" : "INFO")),
  ];
}
