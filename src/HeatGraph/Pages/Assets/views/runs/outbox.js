// What is on its way to customers, what is stuck, and the letters for the post.
import { download } from "../../api.js";
import { actions, badge, el, fill, note } from "../../dom.js";
import { button, warningNote } from "../../feedback.js";
import { counted, date, number, time } from "../../german.js";
import { dayField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { heading, keyFigures, later, paragraph, section, small, tabs } from "../../kit/layout.js";
import { addressOf, link } from "../../kit/navigation.js";
import { pagedTable } from "../../kit/tables.js";
import { personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { countsInWords, deliveryState } from "./words.js";

const countsQuery = `query OutboxCounts($run: ID) {
  deliveryCounts(filter: { run: $run }) { ...DeliveryCounts }
  stuck: deliveryCounts(filter: { run: $run, needsAttention: true }) { ...DeliveryCounts }
}`;
const deliveriesQuery = `query Deliveries($filter: DeliveryFilterInput, $after: String) {
  deliveries(filter: $filter, after: $after) {
    nodes { ...Delivery document { title contract { number customer { name } } } }
    pageInfo { ...Page }
  }
}`;
const printJobsQuery = `query PrintJobs($after: String) {
  printJobs(first: 5, after: $after) { nodes { id createdAt createdBy letters postedOn url } pageInfo { ...Page } }
}`;
const retrying = `mutation RetryDeliveries($input: RetryDeliveriesInput!) { retryDeliveries(input: $input) { errors { ...Problem } } }`;
const stopping = `mutation CancelDeliveries($input: CancelDeliveriesInput!) {
  cancelDeliveries(input: $input) { count errors { ...Problem } warnings { ...Problem } }
}`;
const gathering = `mutation CreatePrintJob($input: CreatePrintJobInput!) { createPrintJob(input: $input) { errors { ...Problem } } }`;
const posting = `mutation MarkPosted($input: MarkPostedInput!) { markPosted(input: $input) { errors { ...Problem } } }`;

/** As many as the server puts into one print job. */
const mostLetters = 2000;

/** @typedef {NonNullable<NonNullable<Api.PrintJobsQuery["printJobs"]>["nodes"]>[number]} PrintJob */

/** @param {string} label @param {Api.DeliveryFilterInput} filter @param {string} effect @param {string} [of] */
const stopButton = (label, filter, effect, of) => writeButton(label, () => ({
  title: label,
  confirm: label,
  preview: () => paragraph(effect),
  async save(idempotencyKey) {
    const { count, warnings } = await mutate(stopping, { filter, idempotencyKey });
    return { message: `${counted(count ?? 0, "Schreiben wird", "Schreiben werden")} nicht versendet.`, more: warningNote(warnings) };
  },
}), { of });

/** @param {string | undefined} run @param {number} count */
const retryButton = (run, count) => writeButton("Jetzt erneut versuchen", () => ({
  title: "Erneut versuchen",
  confirm: "Erneut versuchen",
  preview: () => paragraph(`${counted(count, "E-Mail wird", "E-Mails werden")} sofort noch einmal an den Mailserver übergeben.`),
  async save(idempotencyKey) {
    await mutate(retrying, { filter: { run }, idempotencyKey });
    return "Die E-Mails werden erneut versucht.";
  },
}));

/** @param {string | undefined} run @param {number} count */
const gatherButton = (run, count) => writeButton("Druckauftrag erstellen", () => ({
  title: "Druckauftrag erstellen",
  confirm: "Erstellen",
  preview: () => paragraph(
    `${counted(Math.min(count, mostLetters), "Brief kommt", "Briefe kommen")} in einen Druckauftrag. `,
    count > mostLetters && "Für die übrigen erstellen Sie danach einen weiteren. ",
    "Was inzwischen veraltet ist, wird zurückgehalten."),
  async save(idempotencyKey) {
    await mutate(gathering, { run, idempotencyKey });
    return "Der Druckauftrag ist erstellt. Laden Sie ihn herunter, und vermerken Sie danach die Einlieferung.";
  },
}), { isMain: true });

/** @param {PrintJob} job */
function posted(job) {
  const on = dayField("Eingeliefert am", { value: job.postedOn, name: "on", hint: "Ohne Angabe heute." });
  return {
    title: "Einlieferung vermerken",
    fields: grid(on),
    preview: () => paragraph(`${counted(job.letters, "Brief gilt", "Briefe gelten")} als ${on.value ? `am ${on.shown}` : "heute"} zur Post gegeben.`),
    async save(/** @type {string} */ idempotencyKey) {
      await mutate(posting, { printJob: job.id, on: on.value, idempotencyKey });
      return "Die Einlieferung ist vermerkt.";
    },
  };
}

/** @param {PrintJob} job */
function jobSteps(job) {
  const [place, of] = [el("div"), `Druckauftrag vom ${time(job.createdAt)}`];
  return [
    button("Herunterladen", place, () => download(job.url, `Briefe_${job.createdAt.slice(0, 10)}.zip`), { of }),
    writeButton(job.postedOn ? "Datum berichtigen" : "Einlieferung vermerken", () => posted(job), { of }),
    place,
  ];
}

const printJobs = () => pagedTable("Druckaufträge", async after => (await query(printJobsQuery, { after })).printJobs, [
  { title: "Druckauftrag", cell: job => [time(job.createdAt), small(personName(job.createdBy))] },
  { title: "Briefe", isNumber: true, cell: job => number(job.letters) },
  { title: "Stand", cell: job => job.postedOn ? badge("good", `eingeliefert am ${date(job.postedOn)}`) : badge("warning", "nicht eingeliefert") },
  { title: "Schritte", isAction: true, cell: jobSteps },
], "Es gibt noch keinen Druckauftrag.");

/** @param {Api.DeliveryFilterInput} filter */
const deliveries = filter => pagedTable("Zustellungen", async after => (await query(deliveriesQuery, { filter, after })).deliveries, [
  { title: "Schreiben", cell: ({ document: letter }) => letter?.contract
    ? [link(addressOf("vertraege", letter.contract.number, { teil: "schreiben" }), letter.contract.customer.name), small(letter.title)]
    : "Die Daten des Kunden sind gelöscht." },
  { title: "Stand", cell: deliveryState },
  Boolean(filter.needsAttention) && { title: "Schritte", isAction: true, cell: each =>
    stopButton("Nicht versenden", { ids: [each.id] }, "Dieser Versand wird abgebrochen. Das Schreiben bleibt im Archiv.", each.document?.title) },
], filter.needsAttention ? "Hier hängt nichts." : "Es wurde noch nichts versendet.");

/**
 * Follows the figures while something waits. The view loads anew only when the first letter can be printed, or the last mail has left.
 * @param {string | undefined} run
 * @param {Api.DeliveryCountsFragment} first
 */
function liveFigures(run, first) {
  const place = el("div");

  /** @param {Api.DeliveryCountsFragment} counts */
  function show(counts) {
    fill(place, countsInWords(counts).length > 0 && keyFigures(countsInWords(counts)));
    if (first.waiting > 0) {
      setTimeout(look, 3000, counts);
    }
  }

  /** @param {Api.DeliveryCountsFragment} seen */
  async function look(seen) {
    const now = place.isConnected ? await query(countsQuery, { run }).then(answer => answer.deliveryCounts ?? seen, () => seen) : seen;
    const hasNews = now.waiting === 0 || (first.toPrint === 0 && now.toPrint > 0);
    if (place.isConnected && hasNews && !document.querySelector("dialog")) {
      dispatchEvent(new Event("view-outdated"));
    } else if (place.isConnected) {
      show(now);
    }
  }
  show(first);
  return place;
}

/** @type {import("../all.js").View} */
export async function outboxView({ lauf: run, stand }) {
  const { deliveryCounts: counts, stuck } = await query(countsQuery, { run });
  if (!counts || !stuck) {
    return null;
  }
  const to = (/** @type {string | undefined} */ shelf) => address("versand", { lauf: run, stand: shelf });
  const troubles = stuck.waiting + stuck.withheld + stuck.toPrint;
  return [
    heading("Postausgang", {
      back: run ? [addressOf("laeufe", run), "Zum Lauf"] : undefined,
      lead: run ? ["Die Schreiben eines Laufs. ", link(address("versand"), "Alle zeigen")] : "Was an Kunden unterwegs ist, und was sie erreicht hat.",
      buttons: counts.waiting > 0 && stopButton("Versand anhalten", { run, status: "WAITING" },
        `Was noch wartet (${number(counts.waiting)}), wird nicht versendet. Sie können es später neu senden.`),
    }),
    liveFigures(run, counts),
    troubles > 0 && note("warning",
      `${counted(troubles, "Schreiben kommt", "Schreiben kommen")} nicht wie vorgesehen an. `,
      link(to("haengt"), "Gründe ansehen"),
      stuck.waiting > 0 && actions(retryButton(run, stuck.waiting))),
    section("Briefe", counts.toPrint > 0 && actions(gatherButton(run, counts.toPrint)), later(printJobs)),
    section("Zustellungen",
      tabs("Auswahl", [[to(undefined), "Alle"], [to("haengt"), "Mit Problemen"]], to(stand)),
      later(() => deliveries({ run, needsAttention: stand === "haengt" }))),
  ];
}
