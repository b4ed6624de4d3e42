// What needs attention, most urgent first. Each task leads to where it is mended.
import { badge, el, fill } from "../dom.js";
import { failureNote } from "../feedback.js";
import { counted, date, time } from "../german.js";
import { findingTitles } from "../kit/finding-list.js";
import { everyPage, query } from "../kit/graph.js";
import { heading, loading, nothing, paragraph, small } from "../kit/layout.js";
import { addressOf, linkButton } from "../kit/navigation.js";
import { addDays, today } from "../kit/notation.js";
import { may, personName } from "../kit/viewer.js";
import { address } from "../routes.js";
import { adjustmentAddress, openSteps } from "./round/due.js";
import { proposalTitle } from "./round/proposal.js";
import { owedInWords, owedPeriods } from "./runs/owed.js";
import { lettersName } from "./runs/words.js";

/** @typedef {{ title: string, detail: string, href: string }} Task */
/** @typedef {NonNullable<NonNullable<Api.StartNetworksQuery["networks"]>["nodes"]>[number]} Network */

const networksQuery = `query StartNetworks($after: String) {
  networks(orderBy: NAME, first: 100, after: $after) { nodes { key name } pageInfo { ...Page } }
}`;

const proposalsQuery = `query StartProposals { proposals(status: WAITING) { nodes { ...Proposal } } }`;

const holdsQuery = `query StartHolds($network: String!) {
  openFindings(network: $network, minSeverity: ERROR, first: 100) { nodes { code holds } pageInfo { ...Page } }
}`;

const dueQuery = `query StartDue($key: String!) { network(key: $key) { due { latest { ...Due } next { ...Due } } } }`;
const outdatedQuery = `query StartOutdated { outdatedDocuments(first: 10) { nodes { title } pageInfo { ...Page } } }`;
const failedQuery = `query StartFailed { deliveries(filter: { needsAttention: true }, first: 1) { totalCount nodes { error { message } } } }`;
const postQuery = `query StartPost { deliveryCounts { toPrint printing } }`;

/** An adjustment is a task from a quarter before its day, and until a year after it. */
const [daysAhead, daysBack] = [92, 365];

/** @param {number} count @param {boolean | undefined} hasMore @param {string} one @param {string} many */
const atLeast = (count, hasMore, one, many) => `${hasMore ? "Mehr als " : ""}${counted(count, one, many)}`;

/**
 * One network after the other, since each answer may go through all of its contracts.
 * @template T
 * @param {Network[]} networks
 * @param {(network: Network) => Promise<T[]>} ask
 */
async function ofEach(networks, ask) {
  const tasks = [];
  for (const network of networks) {
    tasks.push(...await ask(network));
  }
  return tasks;
}

async function proposals() {
  const { proposals: waiting } = await query(proposalsQuery, {});
  return waiting?.nodes?.map(proposal => ({
    title: `Wartet auf die Freigabe: ${proposalTitle(proposal)}`,
    detail: `${personName(proposal.proposedBy)} · ${time(proposal.proposedAt)}`,
    href: addressOf("vorschlag", proposal.id),
  })) ?? [];
}

/** @param {Network[]} networks */
const holds = networks => ofEach(networks, async ({ key, name }) => {
  const { openFindings } = await query(holdsQuery, { network: key });
  const held = openFindings?.nodes?.filter(finding => finding.holds) ?? [];
  return held.length === 0 ? [] : [{
    title: `${name}: ${atLeast(held.length, openFindings?.pageInfo.hasNextPage, "Befund sperrt", "Befunde sperren")} Endfassungen`,
    detail: [...new Set(held.map(finding => findingTitles[finding.code]))].join(" · "),
    href: address("befunde", { netz: key, stand: "fehler" }),
  }];
});

/** @param {Network[]} networks */
async function adjustments(networks) {
  const [earliest, latest] = [addDays(today(), -daysBack), addDays(today(), daysAhead)];
  const tasks = await ofEach(networks, async ({ key, name }) => {
    const work = (await query(dueQuery, { key })).network?.due;
    return [work?.latest, work?.next].flatMap(due => due && due.day >= earliest && due.day <= latest && openSteps(due).length > 0
      ? [{ day: due.day, title: `${name}: Preise zum ${date(due.day)}`, detail: openSteps(due).join(" "), href: adjustmentAddress(key, due) }]
      : []);
  });
  return tasks.sort((a, b) => a.day.localeCompare(b.day));
}

/** @param {Network[]} networks @param {boolean} isYearly */
const lettersOwed = (networks, isYearly) => ofEach(networks, async ({ key, name }) => {
  const periods = await owedPeriods(key, isYearly);
  return periods.length === 0 ? [] : [{
    title: `${name}: ${lettersName(periods[0])}${periods.length > 1 ? " und frühere" : ""}`,
    detail: owedInWords(periods[0]),
    href: address("ausstehend", { netz: key, art: isYearly ? "jahr" : null }),
  }];
});

async function lettersToPost() {
  const { deliveryCounts: counts } = await query(postQuery, {});
  return !counts || counts.toPrint + counts.printing === 0 ? [] : [{
    title: `${counted(counts.toPrint + counts.printing, "Brief muss", "Briefe müssen")} zur Post`,
    detail: counts.toPrint > 0 ? "Erstellen Sie den Druckauftrag." : "Vermerken Sie die Einlieferung, sobald sie erfolgt ist.",
    href: address("versand"),
  }];
}

async function failedDeliveries() {
  const { deliveries } = await query(failedQuery, {});
  return !deliveries?.totalCount ? [] : [{
    title: `${counted(deliveries.totalCount, "Schreiben konnte", "Schreiben konnten")} nicht zugestellt werden`,
    detail: deliveries.nodes?.[0]?.error?.message ?? "",
    href: address("versand", { stand: "haengt" }),
  }];
}

async function outdatedDocuments() {
  const { outdatedDocuments: page } = await query(outdatedQuery, {});
  const titles = page?.nodes?.map(file => file.title) ?? [];
  return titles.length === 0 ? [] : [{
    title: `${atLeast(titles.length, page?.pageInfo.hasNextPage, "Dokument ist", "Dokumente sind")} veraltet`,
    detail: titles.length === 1 ? titles[0] : `${titles[0]} und weitere`,
    href: address("archiv", { stand: "veraltet" }),
  }];
}

/** @type {{ kind: string, tone: "" | "warning" | "error", load: (networks: Network[]) => Promise<Task[]> }[]} */
const sources = [
  { kind: "Vorschlag", tone: "warning", load: proposals },
  { kind: "Sperre", tone: "error", load: holds },
  { kind: "Anpassung", tone: "", load: adjustments },
  { kind: "Ausstehend", tone: "", load: networks => lettersOwed(networks, false) },
  { kind: "Ausstehend", tone: "", load: networks => lettersOwed(networks, true) },
  { kind: "Veraltet", tone: "warning", load: outdatedDocuments },
  { kind: "Versand", tone: "error", load: failedDeliveries },
  { kind: "Post", tone: "", load: lettersToPost },
];

/** Each kind takes its place in the order as soon as it is known. @param {Network[]} networks */
function taskList(networks) {
  const [list, status] = [el("div", { class: "tasks" }), el("div", {}, loading("Es wird geprüft, was zu tun ist …"))];
  const filled = sources.map(async ({ kind, tone, load }) => {
    const place = el("div");
    const item = (/** @type {Task} */ task) =>
      el("a", { class: "task", href: task.href }, badge(tone, kind), el("span", {}, el("strong", {}, task.title), small(task.detail)));
    list.append(place);
    fill(place, await load(networks).then(tasks => tasks.map(item), failureNote));
  });
  Promise.all(filled).then(() => fill(status, list.textContent === "" && nothing("Alles erledigt. Im Augenblick ist nichts zu tun.")));
  return [list, status];
}

/** @type {import("./all.js").View} */
export async function startView() {
  const networks = await everyPage(async after => (await query(networksQuery, { after })).networks);
  if (networks.length > 0) {
    return [heading("Zu tun", { lead: "Was Ihre Aufmerksamkeit braucht, das Dringendste zuerst." }), taskList(networks)];
  }
  return [
    heading("Willkommen"),
    nothing(
      paragraph("Es gibt noch kein Netz. Alles beginnt mit einem Netz und seinem Preisblatt."),
      may("CLERK") ? linkButton(address("netz-anlegen"), "Netz anlegen", { isMain: true }) : paragraph("Anlegen kann es die Sachbearbeitung.")),
    await proposals().then(tasks => tasks.length > 0 && taskList(networks)),
  ];
}
