// Who changed what, and taking a change back.
import { Refusal } from "../../api.js";
import { badge, el, note } from "../../dom.js";
import { warningNote } from "../../feedback.js";
import { number, time } from "../../german.js";
import { checkFields, dayField, textField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { heading, nothing, paragraph, small } from "../../kit/layout.js";
import { loadNames } from "../../kit/names.js";
import { addressOf, link } from "../../kit/navigation.js";
import { addDays } from "../../kit/notation.js";
import { priceMoves } from "../../kit/outcomes.js";
import { subjectPlace } from "../../kit/places.js";
import { pagedTable } from "../../kit/tables.js";
import { may, personName } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { describe } from "./actions.js";
import { valuesChangedIn } from "./edits.js";

fragment(`fragment Entry on AuditEntry {
  number at actor action subject details undoes undoneBy
  touched: edits(first: 2) { totalCount nodes { subject } }
}`);

const logQuery = `query Log($subject: String, $actor: String, $since: DateTime, $until: DateTime, $after: String) {
  auditLog(subject: $subject, actor: $actor, since: $since, until: $until, after: $after) { nodes { ...Entry } pageInfo { ...Page } }
}`;

const entryQuery = `query Entry($id: Int!) { auditEntry(number: $id) { ...Entry } }`;

const editsQuery = `query Edits($id: Int!, $after: String) {
  auditEntry(number: $id) { edits(first: 10, after: $after) { nodes { subject parts { path before after } } pageInfo { ...Page } } }
}`;

const ownerQuery = `query ContractNetwork($number: String!) { contract(number: $number) { network { key } } }`;

const undoing = `mutation Undo($input: UndoChangeInput!) {
  undoChange(input: $input) { undo { number } priceMoves { ...Move } errors { ...Problem } warnings { ...Problem } }
}`;

/** @param {string} subject */
const keyIn = (subject, kind = "network") => subject.startsWith(`${kind}/`) ? [subject.slice(kind.length + 1)] : [];

/** @param {Api.EntryFragment} entry */
const subjectsOf = entry => entry.touched?.nodes?.length ? entry.touched.nodes.map(edit => edit.subject) : [entry.subject];

/** @param {string} subject */
function subjectLink(subject) {
  const { words, href } = subjectPlace(subject);
  return href ? link(href, words) : words;
}

/** @param {Api.EntryFragment} entry */
function subjectsCell(entry) {
  const more = (entry.touched?.totalCount ?? 0) - subjectsOf(entry).length;
  return [subjectsOf(entry).map(subject => el("div", {}, subjectLink(subject))), more > 0 && small(`und ${number(more)} weitere`)];
}

/** The first moment of a day in Germany. @param {string} day */
function startOf(day) {
  const offset = new Date(day).toLocaleString("en", { timeZone: "Europe/Berlin", timeZoneName: "longOffset" }).slice(-6);
  return `${day}T00:00:00${offset}`;
}

/** @param {Record<string, string | undefined>} choices */
function filterForm({ zu, wer, von, bis }) {
  const [since, until] = [dayField("Vom", { value: von }), dayField("Bis", { value: bis })];

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    if (checkFields(form)) {
      location.hash = address("verlauf", { zu, wer, von: since.value, bis: until.value });
    }
  }
  const form = el("form", { class: "filter", novalidate: true, onsubmit: submit }, since, until, el("button", { class: "plain" }, "Filtern"));
  return form;
}

/** @type {import("../all.js").View} */
export const historyView = choices => choices.id ? entryView(Number(choices.id)) : logView(choices);

/** "zu" narrows it to one subject, such as contract/M-0001. @type {import("../all.js").View} */
async function logView(choices) {
  const { zu, wer, von, bis } = choices;
  const filter = { subject: zu, actor: wer, since: von && startOf(von), until: bis && startOf(addDays(bis, 1)) };

  /** @param {string | null} after */
  async function load(after) {
    const { auditLog } = await query(logQuery, { ...filter, after });
    await loadNames([zu ?? "", ...auditLog?.nodes?.flatMap(subjectsOf) ?? []].flatMap(subject => keyIn(subject)));
    return auditLog;
  }
  const table = await pagedTable("Verlauf", load, [
    {
      title: "Was",
      cell: entry => [
        link(addressOf("verlauf", String(entry.number)), describe(entry).title), " ",
        entry.undoneBy ? badge("warning", "zurückgenommen") : null,
        small(describe(entry).remark),
      ],
    },
    { title: "Woran", cell: subjectsCell },
    {
      title: "Wer und wann",
      cell: entry => [link(address("verlauf", { ...choices, wer: entry.actor }), personName(entry.actor)), small(time(entry.at))],
    },
  ], "Dazu gibt es keinen Eintrag.");
  return [
    heading("Verlauf", { lead: "Wer hat was geändert? Öffnen Sie einen Eintrag, um ihn im Einzelnen zu sehen oder zurückzunehmen." }),
    (zu || wer) && note("", "Nur Einträge", zu && [" zu ", subjectLink(zu)], wer && ` von ${personName(wer)}`, " · ",
      link(address("verlauf"), "Alle zeigen")),
    filterForm(choices),
    table,
  ];
}

/** @param {number} id */
function editsTable(id) {
  /** @param {string} subject */
  async function networkOf(subject) {
    const [contract] = keyIn(subject, "contract");
    return (contract ? (await query(ownerQuery, { number: contract })).contract?.network.key : keyIn(subject)[0]) ?? "";
  }

  /** @param {string | null} after */
  async function load(after) {
    const page = (await query(editsQuery, { id, after })).auditEntry?.edits;
    const edits = await Promise.all(page?.nodes?.map(async edit => ({ ...edit, network: await networkOf(edit.subject) })) ?? []);
    await loadNames(edits.map(edit => edit.network).filter(Boolean));
    const nodes = edits.flatMap(({ subject, parts, network }) =>
      parts.flatMap(part => valuesChangedIn(part, network)).map(row => ({ subject, ...row })));
    return page && { nodes, pageInfo: page.pageInfo };
  }
  return pagedTable("Geänderte Angaben", load, [
    { title: "Angabe", cell: row => [row.place, small(subjectLink(row.subject))] },
    { title: "vorher", cell: row => row.before ?? "–" },
    { title: "nachher", cell: row => el("strong", {}, row.after ?? "entfernt") },
  ], "Keine sichtbare Angabe hat sich geändert.");
}

/** @param {Api.EntryFragment} entry */
const undoButton = entry => writeButton("Zurücknehmen", () => {
  const reason = textField("Grund", { isWide: true });
  const input = () => ({ change: entry.number, reason: reason.value });
  return {
    title: "Änderung zurücknehmen",
    fields: grid(reason),
    confirm: "Jetzt zurücknehmen",
    listsEntries: false,
    async preview() {
      const { warnings, priceMoves: moves } = await mutate(undoing, { ...input(), dryRun: true });
      return [
        paragraph("Alle Angaben dieser Änderung bekommen wieder ihren vorigen Wert. Erstellte Dokumente bleiben, wie sie sind."),
        warningNote(warnings),
        await priceMoves(moves),
      ];
    },
    async save(idempotencyKey) {
      await mutate(undoing, { ...input(), idempotencyKey });
      return "Die Änderung ist zurückgenommen.";
    },
  };
});

/** @param {number} id */
async function entryView(id) {
  const { auditEntry: entry } = await query(entryQuery, { id });
  if (!entry) {
    throw new Refusal("Diesen Eintrag gibt es nicht.");
  }
  const { title, remark } = describe(entry);
  const hasEdits = Boolean(entry.touched?.totalCount);
  const other = (/** @type {number} */ change, /** @type {string} */ words) => link(addressOf("verlauf", String(change)), words);
  await loadNames(keyIn(entry.subject));
  return [
    heading(title, {
      back: [address("verlauf"), "Verlauf"],
      lead: [personName(entry.actor), time(entry.at), remark].filter(Boolean).join(" · "),
      buttons: hasEdits && !entry.undoneBy && may("CLERK") && undoButton(entry),
    }),
    entry.undoneBy ? note("warning", "Diese Änderung gilt nicht mehr. ", other(entry.undoneBy, "Zur Rücknahme")) : null,
    entry.undoes ? paragraph(other(entry.undoes, "Zur Änderung, die zurückgenommen wurde")) : null,
    hasEdits ? await editsTable(id) : nothing("Dieser Eintrag hat keine gespeicherten Angaben geändert. ", subjectLink(entry.subject)),
  ];
}
