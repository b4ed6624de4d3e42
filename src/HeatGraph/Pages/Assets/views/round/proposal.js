// One proposal: what it would change, what that costs the customers, and the decision.
import { Refusal } from "../../api.js";
import { el, note } from "../../dom.js";
import { failureNote } from "../../feedback.js";
import { time } from "../../german.js";
import { choiceField, textField, wholeField } from "../../kit/fields.js";
import { questionForm, writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { changesOf, reportDetails } from "../../kit/import-outcome.js";
import { heading, paragraph, section } from "../../kit/layout.js";
import { isStoredNetwork, networkName } from "../../kit/names.js";
import { addressOf, link } from "../../kit/navigation.js";
import { yearOf } from "../../kit/notation.js";
import { may, personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { formPrefix } from "../files/draft.js";
import { effectOf } from "./effect.js";

fragment(`fragment Proposal on Proposal { id isFetched proposedAt proposedBy files { name } }`);

const proposalQuery = `query Proposal($id: ID!) { proposal(id: $id) { ...Proposal status decidedAt decidedBy changeNumber } }`;
const previewQuery = `query ProposalPreview($id: ID!) { proposal(id: $id) { preview { report { ...Report } warnings { ...Problem } } } }`;
const releasing = `mutation Release($input: ReleaseProposalInput!) { releaseProposal(input: $input) { errors { ...Problem } } }`;
const discarding = `mutation Discard($input: DiscardProposalInput!) { discardProposal(input: $input) { errors { ...Problem } } }`;

/** @param {Api.ProposalFragment} proposal */
export const proposalTitle = ({ isFetched, files }) =>
  isFetched ? "Abgerufene Werte" : files.map(file => file.name.replace(formPrefix, "")).join(", ");

/** @param {string} id */
const previewOf = async id => (await query(previewQuery, { id })).proposal?.preview;

/** @param {string} id */
const releaseButton = id => writeButton("Freigeben", () => ({
  title: "Vorschlag freigeben",
  confirm: "Jetzt freigeben",
  async preview() {
    const preview = await previewOf(id);
    if (!preview) {
      throw new Refusal("Über diesen Vorschlag hat inzwischen jemand entschieden.");
    }
    return [
      paragraph(`Gespeichert wird: ${changesOf(preview.report) || "nichts Neues"}. `,
        "Neue Preise sind sofort öffentlich. Im Verlauf lässt sich das zurücknehmen."),
      await reportDetails(preview.report, preview.warnings),
    ];
  },
  async save(idempotencyKey) {
    await mutate(releasing, { proposal: id, idempotencyKey });
    return { message: "Der Vorschlag ist freigegeben.", to: address("preisrunde") };
  },
}), { isMain: true });

/** @param {string} id */
const discardButton = id => writeButton("Verwerfen", () => {
  const reason = textField("Grund", { isWide: true });
  return {
    title: "Vorschlag verwerfen",
    fields: grid(reason),
    confirm: "Jetzt verwerfen",
    listsEntries: false,
    preview: () => paragraph("Nichts aus dem Vorschlag wird gespeichert. Hochgeladene Dateien werden gelöscht."),
    async save(idempotencyKey) {
      await mutate(discarding, { proposal: id, reason: reason.value, idempotencyKey });
      return { message: "Der Vorschlag ist verworfen.", to: address("preisrunde") };
    },
  };
});

/** @param {string} id @param {Api.MoveFragment[]} all */
function effectSection(id, all) {
  const moves = all.filter(move => isStoredNetwork(move.networkKey));
  if (moves.length === 0) {
    return null;
  }
  const keys = [...new Set(moves.map(move => move.networkKey))];
  const network = choiceField("Netz", keys.map(key => [key, networkName(key)]), { value: keys[0], required: true });
  const year = wholeField("Jahr", { value: yearOf(moves[0].period.from), required: true });
  return section("Wirkung auf die Kunden",
    questionForm(grid(network, year), "Wirkung berechnen", () => effectOf(network.given, year.given, { proposal: id })),
    paragraph(link(address("probe", { netz: keys[0], vorschlag: id }), "Mit angenommenen Werten oder einer anderen Klausel durchrechnen")));
}

/** @type {import("../all.js").View} */
export async function proposalView({ id = "" }) {
  const { proposal } = await query(proposalQuery, { id });
  if (!proposal) {
    throw new Refusal("Diesen Vorschlag gibt es nicht.");
  }
  const head = (/** @type {import("../../dom.js").Child} */ buttons) => heading(`Vorschlag: ${proposalTitle(proposal)}`, {
    back: [address("preisrunde"), "Preisrunde"],
    lead: `${personName(proposal.proposedBy)} · ${time(proposal.proposedAt)}`,
    buttons,
  });
  if (proposal.status !== "WAITING") {
    const decision = proposal.status === "RELEASED" ? "Freigegeben" : "Verworfen";
    return [
      head(null),
      note("", `${decision} von ${personName(proposal.decidedBy ?? "")} am ${time(proposal.decidedAt ?? "")}. `,
        proposal.changeNumber ? link(addressOf("verlauf", String(proposal.changeNumber)), "Änderung ansehen") : null),
    ];
  }

  // A proposal that no longer fits the data can still be discarded.
  const preview = await previewOf(id).catch(failure => /** @type {HTMLElement} */ (failureNote(failure)));
  if (!preview || preview instanceof Node) {
    return [head(discardButton(id)), preview];
  }
  return [
    head([may("CLERK") && releaseButton(id), discardButton(id)]),
    el("p", {}, `Noch gilt nichts davon. Neu oder geändert: ${changesOf(preview.report) || "nichts"}.`),
    await reportDetails(preview.report, preview.warnings),
    effectSection(id, preview.report.priceMoves),
  ];
}
