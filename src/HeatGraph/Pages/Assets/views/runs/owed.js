// Who has not had their letter, and what is in its way.
import { actions } from "../../dom.js";
import { number } from "../../german.js";
import { fragment, query } from "../../kit/graph.js";
import { heading, keyFigures, later, nothing, section, small, tabs } from "../../kit/layout.js";
import { addressOf, link, linkButton } from "../../kit/navigation.js";
import { pickNetwork } from "../../kit/network-picker.js";
import { addDays, today } from "../../kit/notation.js";
import { pagedTable } from "../../kit/tables.js";
import { address } from "../../routes.js";
import { sendButton } from "./letters.js";
import { lettersName } from "./words.js";

fragment(`fragment Owed on LettersOwed { kind period { from to } counts { awaitingReading notIssued notSent underWay } }`);

const owedQuery = `query Owed($network: String!, $kind: DocumentKind!, $from: LocalDate) {
  lettersOwed(network: $network, kind: $kind, from: $from) { ...Owed }
}`;
const lettersQuery = `query OwedLetters($network: String!, $kind: DocumentKind!, $from: LocalDate!, $after: String) {
  lettersOwed(network: $network, kind: $kind, from: $from, to: $from) {
    letters(first: 15, after: $after) { nodes { stage contract { number customer { name } } document { id title } } pageInfo { ...Page } }
  }
}`;

/** @type {Record<Api.OwedStage, string>} */
const stages = { AWAITING_READING: "Zählerstand fehlt", NOT_ISSUED: "Nicht erstellt", NOT_SENT: "Nicht versendet", UNDER_WAY: "Im Versand" };

/** A month that was missed stays in sight for about a quarter. */
const daysBack = 92;

/** The periods for which someone has something to do. @param {string} network @param {boolean} isYearly */
export async function owedPeriods(network, isYearly) {
  const kind = isYearly ? "BILLING_INFORMATION" : "MONTHLY_INFORMATION";
  const { lettersOwed } = await query(owedQuery, { network, kind, from: isYearly ? null : addDays(today(), -daysBack) });
  return lettersOwed?.filter(({ counts }) => counts.awaitingReading + counts.notIssued + counts.notSent > 0) ?? [];
}

/** @param {Api.OwedFragment} owed */
export const owedInWords = ({ counts }) => [
  counts.awaitingReading > 0 && `${number(counts.awaitingReading)} ohne Zählerstand`,
  counts.notIssued > 0 && `${number(counts.notIssued)} nicht erstellt`,
  counts.notSent > 0 && `${number(counts.notSent)} nicht versendet`,
].filter(Boolean).join(" · ");

/** @param {string} network @param {Api.OwedFragment} owed */
function owedSection(network, owed) {
  const { kind, period, counts } = owed;
  const isYearly = kind === "BILLING_INFORMATION";
  const run = address("lauf-starten", { netz: network, art: isYearly ? "jahr" : null, zeitraum: period.from.slice(0, isYearly ? 4 : 7) });
  const load = async (/** @type {string | null} */ after) =>
    (await query(lettersQuery, { network, kind, from: period.from, after })).lettersOwed?.[0].letters;
  return section(lettersName(owed),
    keyFigures([
      [stages.AWAITING_READING, number(counts.awaitingReading)],
      [stages.NOT_ISSUED, number(counts.notIssued)],
      [stages.NOT_SENT, number(counts.notSent)],
    ]),
    actions(
      counts.notIssued > 0 && linkButton(run, "Schreiben erstellen", { isMain: true }),
      counts.notSent > 0 && linkButton(address("laeufe"), "Einen Lauf versenden")),
    later(() => pagedTable(lettersName(owed), load, [
      { title: "Kunde", cell: ({ contract }) => [link(addressOf("vertraege", contract.number), contract.customer.name), small(contract.number)] },
      { title: "Stand", cell: ({ stage }) => stages[stage] },
      { title: "Schritte", isAction: true, cell: ({ stage, document: letter }) => stage === "NOT_SENT" && letter && sendButton(letter, false) },
    ], "Hier steht nichts mehr aus.")));
}

/** @type {import("../all.js").View} */
export async function owedView({ netz: asked, art }) {
  const { key: netz, picker } = await pickNetwork("ausstehend", asked, { art });
  if (!netz) {
    return [heading("Ausstehende Schreiben"), nothing("Es gibt noch kein Netz.")];
  }
  const to = (/** @type {string | undefined} */ kind) => address("ausstehend", { netz, art: kind });
  return [
    heading("Ausstehende Schreiben", { lead: "Jedem Kunden steht eine Jahresabrechnung zu, bei Fernablesung auch jeden Monat eine Information." }),
    picker,
    tabs("Art der Schreiben", [[to(undefined), "Letzte drei Monate"], [to("jahr"), "Letztes Jahr"]], to(art)),
    later(async () => {
      const periods = await owedPeriods(netz, art === "jahr");
      return periods.length > 0 ? periods.map(owed => owedSection(netz, owed)) : nothing("Alle Kunden haben ihr Schreiben, oder es ist unterwegs.");
    }),
  ];
}
