// The price round at a glance: get new values, release them, publish the new prices.
import { actions, badge, el } from "../../dom.js";
import { warningNote } from "../../feedback.js";
import { date, time } from "../../german.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { heading, paragraph, section, small } from "../../kit/layout.js";
import { addressOf, link } from "../../kit/navigation.js";
import { pagedTable } from "../../kit/tables.js";
import { may, personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { uploadForm } from "../uploads.js";
import { adjustmentAddress, openSteps } from "./due.js";
import { proposalTitle } from "./proposal.js";

const waitingQuery = `query Waiting($after: String) { proposals(status: WAITING, after: $after) { nodes { ...Proposal } pageInfo { ...Page } } }`;

const dueQuery = `query Adjustments($after: String) {
  networks(orderBy: NAME, after: $after) { nodes { key name due { latest { ...Due } next { ...Due } } } pageInfo { ...Page } }
}`;

const fetching = `mutation Fetch($input: FetchValuesInput!) {
  fetchValues(input: $input) { proposal { id } errors { ...Problem } warnings { ...Problem } }
}`;

const fetchButton = () => writeButton("Neue Werte abrufen", () => ({
  title: "Neue Werte abrufen",
  confirm: "Jetzt abrufen",
  preview: () => paragraph(
    "Der Server fragt das Statistische Bundesamt nach neuen Indexwerten und den Wetterdienst nach Gradtagen. ",
    "Was neu ist, wird ein Vorschlag. Kein Preis ändert sich, bevor Sie ihn freigeben."),
  async save(idempotencyKey) {
    const { proposal, warnings } = await mutate(fetching, { idempotencyKey });
    const more = warningNote(warnings);
    return proposal
      ? { message: "Es gibt neue Werte. Sie warten auf die Freigabe.", to: addressOf("vorschlag", proposal.id), more }
      : { message: "Der Abruf ist beendet und hat keine neuen Werte gebracht.", more };
  },
}));

/** @param {string} network @param {Api.DueFragment | null | undefined} due */
function adjustmentCell(network, due) {
  if (!due) {
    return "keine";
  }
  const steps = openSteps(due);
  return [link(adjustmentAddress(network, due), date(due.day)), " ", steps.length === 0 && badge("good", "erledigt"), small(steps.join(" "))];
}

/** @type {import("../all.js").View} */
export async function roundView() {
  const [upload, proposals, adjustments] = await Promise.all([
    may("CLERK") && uploadForm("Export aus GENESIS-Online oder eigene Tabelle hierher ziehen oder auswählen", true),
    pagedTable("Wartende Vorschläge", async after => (await query(waitingQuery, { after })).proposals, [
      { title: "Vorschlag", cell: proposal => link(addressOf("vorschlag", proposal.id), proposalTitle(proposal)) },
      { title: "Von", cell: proposal => personName(proposal.proposedBy) },
      { title: "Am", cell: proposal => time(proposal.proposedAt) },
    ], "Kein Vorschlag wartet."),
    pagedTable("Anpassungen", async after => (await query(dueQuery, { after })).networks, [
      { title: "Netz", cell: network => [el("strong", {}, network.name), small(link(address("probe", { netz: network.key }), "Durchrechnen"))] },
      { title: "Letzte Anpassung", cell: network => adjustmentCell(network.key, network.due?.latest) },
      { title: "Nächste Anpassung", cell: network => adjustmentCell(network.key, network.due?.next) },
    ], "Es gibt noch kein Netz."),
  ]);
  return [
    heading("Preisrunde", { lead: "Neue Werte ändern keinen Preis, bevor jemand ihre Wirkung gesehen und sie freigegeben hat." }),
    el("div", { class: "steps" },
      upload && section("Werte holen", actions(fetchButton(), link(address("indizes"), "Einzelne Werte eintragen")), upload),
      section("Prüfen und freigeben", proposals),
      section("Preisblatt und Mitteilungen erstellen", adjustments)),
  ];
}
