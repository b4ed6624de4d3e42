// One run: its progress, what failed and why, a sample, and the order to send.
import { download, Refusal } from "../../api.js";
import { documentCard } from "../../documents.js";
import { actions, el, fill, note } from "../../dom.js";
import { button, failureNote } from "../../feedback.js";
import { counted, number, time } from "../../german.js";
import { writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { folded, heading, keyFigures, paragraph, section, small } from "../../kit/layout.js";
import { addressOf, link, linkButton } from "../../kit/navigation.js";
import { yearOf } from "../../kit/notation.js";
import { gapAddress } from "../../kit/places.js";
import { dataTable } from "../../kit/tables.js";
import { personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { dispatchPreview } from "./letters.js";
import { countsInWords, lettersName } from "./words.js";

/** @typedef {NonNullable<Api.EndedRunQuery["documentRun"]>} EndedRun */

fragment(`fragment Run on DocumentRun {
  id kind mode status period { from to } network { key name } startedAt startedBy
  total succeeded failed warned wantsPdfs pdfs pdfsFailed deliveryCounts { ...DeliveryCounts }
}`);

const progressQuery = `query RunProgress($id: ID!) { documentRun(id: $id) { ...Run } }`;
const endedQuery = `query EndedRun($id: ID!) {
  documentRun(id: $id) {
    ...Run archiveUrl pdfArchiveUrl
    lines: amountsUrl(table: LINES) totals: amountsUrl(table: TOTALS) vat: amountsUrl(table: VAT)
    failureCauses { count contractNumbers problem: example { ...Problem } }
    warnings(first: 20) { nodes { count contractNumbers problem: warning { ...Problem } } }
    documents(first: 3) {
      nodes {
        id title mode isSpecimen fileName url pdfUrl mailUrl issuedAt issuedBy templateVersion replaces { issuedAt } replacedBy { issuedAt }
        contract { customer { name channel } }
      }
    }
  }
}`;
const cancelling = `mutation CancelRun($input: CancelRunInput!) { cancelRun(input: $input) { errors { ...Problem } } }`;
const rerunning = `mutation RerunFailures($input: RerunFailuresInput!) { rerunFailures(input: $input) { ...Started } }`;
const converting = `mutation ConvertRun($input: ConvertRunInput!) { convertRun(input: $input) { errors { ...Problem } } }`;
const sending = `mutation SendRun($input: SendRunInput!) { sendRun(input: $input) { ...Dispatched } }`;

const mostLinked = 8;

/** Asks again until the run has ended, and then loads the view anew. @param {Api.RunFragment} first */
function progress(first) {
  const place = el("div", { role: "status" });

  /** @param {Api.RunFragment} run */
  function show(run) {
    const done = run.succeeded + run.failed;
    const bar = (/** @type {string} */ label, /** @type {number} */ value, /** @type {number} */ max) =>
      el("li", {}, el("span", {}, label), el("progress", { value, max, "aria-label": label }), el("span", {}, `${number(value)} von ${number(max)}`));
    fill(place, el("ul", { class: "bars" }, bar("Schreiben", done, run.total), run.wantsPdfs && bar("PDF", run.pdfs, run.total - run.failed)));
    setTimeout(look, 1000);
  }

  async function look() {
    try {
      const run = place.isConnected ? (await query(progressQuery, { id: first.id })).documentRun : null;
      if (run?.status === "RUNNING") {
        show(run);
      } else if (run && place.isConnected) {
        dispatchEvent(new Event("view-outdated"));
      }
    } catch (failure) {
      fill(place, failureNote(/** @type {Error} */ (failure)));
      setTimeout(look, 5000);
    }
  }
  show(first);
  return [
    place,
    paragraph("Der Lauf geht weiter, auch wenn Sie diese Seite verlassen."),
    actions(writeButton("Lauf abbrechen", () => ({
      title: "Lauf abbrechen",
      confirm: "Lauf abbrechen",
      preview: () => paragraph("Es entstehen keine weiteren Schreiben. Die fertigen bleiben im Archiv."),
      async save(idempotencyKey) {
        await mutate(cancelling, { run: first.id, idempotencyKey });
        return "Der Lauf ist abgebrochen.";
      },
    }))),
  ];
}

/** @param {Api.RunFragment} run @param {string} label @param {{ count: number, contractNumbers: string[], problem: Api.ProblemFragment }[]} causes */
const causeTable = (run, label, causes) => dataTable(label, causes, [
  { title: "Ursache", cell: ({ count, problem, contractNumbers }) => [
    problem.message,
    small(
      count > 1 && "Hier am Beispiel des ersten Vertrags. ",
      problem.code !== "PDF_UNAVAILABLE"
        && link(gapAddress(problem, { network: run.network.key, contract: contractNumbers[0], year: yearOf(run.period.from) }), "Beheben")),
  ] },
  { title: "Verträge", cell: ({ count, contractNumbers }) => [
    contractNumbers.slice(0, mostLinked).map((contract, i) => [i > 0 && ", ", link(addressOf("vertraege", contract), contract)]),
    count > mostLinked && ` und ${number(count - mostLinked)} weitere`,
  ] },
  { title: "Anzahl", isNumber: true, cell: ({ count }) => number(count) },
]);

/** @param {Api.RunFragment} run */
const rerunButton = ({ id }) => writeButton("Gescheiterte wiederholen", () => ({
  title: "Gescheiterte wiederholen",
  confirm: "Lauf starten",
  async preview() {
    const { total } = await mutate(rerunning, { run: id, dryRun: true });
    return paragraph(`Ein neuer Lauf versucht es mit den heutigen Daten für ${counted(total ?? 0, "Vertrag", "Verträge")} noch einmal.`);
  },
  async save(idempotencyKey) {
    const { run } = await mutate(rerunning, { run: id, idempotencyKey });
    return { message: "Der Lauf ist gestartet.", to: addressOf("laeufe", run?.id ?? "") };
  },
}));

/** @param {Api.RunFragment} run */
const convertButton = ({ id, succeeded, pdfs }) => writeButton("PDF-Dateien erstellen", () => ({
  title: "PDF-Dateien erstellen",
  confirm: "Erstellen",
  preview: () => paragraph(`Für bis zu ${counted(succeeded - pdfs, "Schreiben", "Schreiben")} entsteht das PDF. Versendet wird nichts.`),
  async save(idempotencyKey) {
    await mutate(converting, { run: id, idempotencyKey });
    return "Die PDF-Dateien werden erstellt.";
  },
}));

/** @param {EndedRun} run */
function outcome(run) {
  return section("Ergebnis prüfen",
    run.status === "CANCELLED" && note("warning", "Der Lauf wurde abgebrochen."),
    keyFigures([
      ["Erstellt", number(run.succeeded), `von ${counted(run.total, "Vertrag", "Verträgen")}`],
      ["Gescheitert", number(run.failed), run.pdfsFailed > 0 && `und ${number(run.pdfsFailed)} ohne PDF`],
      ["Mit Hinweisen", number(run.warned)],
    ]),
    run.failureCauses.length > 0 && causeTable(run, "Gescheitert", run.failureCauses),
    run.failed > 0 && actions(rerunButton(run)),
    run.warned > 0 && folded("Hinweise", causeTable(run, "Hinweise", run.warnings?.nodes ?? [])));
}

/** @param {EndedRun} run */
const sample = run => section("Stichprobe ansehen", run.documents?.nodes?.map(letter => {
  const [place, customer] = [el("div"), letter.contract?.customer];
  const mail = () => download(letter.mailUrl ?? "", letter.fileName.replace(/docx$/, "eml"));
  return el("div", { class: "card" },
    documentCard(/** @type {import("../../documents.js").Document} */ (letter), small(customer?.name)),
    customer && customer.channel !== "POST" && actions(button("E-Mail ansehen", place, mail, { of: letter.title })),
    place);
}));

/** @param {Api.RunFragment} run */
function dispatch(run) {
  const counts = countsInWords(run.deliveryCounts);
  return section("Versenden",
    counts.length > 0 ? keyFigures(counts) : paragraph("Jeder Kunde erhält sein Schreiben auf dem Weg, der bei ihm hinterlegt ist."),
    actions(
      writeButton(counts.length > 0 ? "Übrige versenden" : "Versenden", () => ({
        title: `${lettersName(run)} versenden`,
        confirm: "Jetzt versenden",
        preview: async () => dispatchPreview(await mutate(sending, { run: run.id, dryRun: true })),
        async save(idempotencyKey) {
          await mutate(sending, { run: run.id, idempotencyKey });
          return { message: "Die Schreiben liegen im Postausgang.", to: address("versand", { lauf: run.id }) };
        },
      }), { isMain: counts.length === 0 }),
      counts.length > 0 && linkButton(address("versand", { lauf: run.id }), "Zum Postausgang")));
}

/** @param {EndedRun} run */
function files(run) {
  const place = el("div");
  const offer = (/** @type {string} */ label, /** @type {string | null | undefined} */ url, /** @type {string} */ ending) =>
    url && button(label, place, () => download(url, `${lettersName(run)} ${ending}`));
  return section("Dateien",
    actions(
      offer("Alle als Word", run.archiveUrl, "Word.zip"),
      run.pdfs > 0 && offer("Alle als PDF", run.pdfArchiveUrl, "PDF.zip"),
      run.pdfs < run.succeeded && convertButton(run)),
    run.totals && [
      paragraph("Für das Abrechnungssystem, als Tabellen:"),
      actions(offer("Summen", run.totals, "Summen.csv"), offer("Positionen", run.lines, "Positionen.csv"), offer("Umsatzsteuer", run.vat, "USt.csv")),
    ],
    place);
}

/** @param {string} id */
export async function runView(id) {
  const { documentRun: run } = await query(progressQuery, { id });
  if (!run) {
    throw new Refusal("Diesen Lauf gibt es nicht.");
  }
  const ended = run.status === "RUNNING" ? null : (await query(endedQuery, { id })).documentRun;
  const hasLetters = run.succeeded > 0;
  return [
    heading(`${lettersName(run)}${run.mode === "DRAFT" ? " (Entwürfe)" : ""}`, {
      back: [address("laeufe"), "Läufe"],
      lead: `${run.network.name} · ${time(run.startedAt)} · ${personName(run.startedBy)}`,
    }),
    !ended && progress(run),
    ended && el("div", { class: "steps" }, outcome(ended), hasLetters && sample(ended), hasLetters && run.mode === "FINAL" && dispatch(ended)),
    ended && hasLetters && files(ended),
  ];
}
