// A customer's or a contract's final documents, with what became of each, and the order to send.
import { download } from "../../api.js";
import { badge, el, note } from "../../dom.js";
import { button, warningNote } from "../../feedback.js";
import { number, time } from "../../german.js";
import { choiceField } from "../../kit/fields.js";
import { NothingToDo, writeButton } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { facts, paragraph, small } from "../../kit/layout.js";
import { pagedTable } from "../../kit/tables.js";
import { channelChoices, channels, deliveryState } from "./words.js";

fragment(`fragment Letter on Document { id title fileName url pdfUrl issuedAt replacedBy { issuedAt } deliveries { ...Delivery } }`);

const lettersQuery = `query Letters($filter: DocumentFilterInput, $after: String) {
  documents(filter: $filter, first: 10, after: $after) { nodes { ...Letter } pageInfo { ...Page } }
}`;
const sending = `mutation SendDocument($input: SendDocumentsInput!) { sendDocuments(input: $input) { ...Dispatched } }`;
const reissuing = `mutation Reissue($input: CorrectDocumentInput!) {
  correctDocument(input: $input) { errors { ...Problem } warnings { ...Problem } }
}`;

/** What a dry run of sending found. @param {Api.DispatchedFragment} outcome */
export function dispatchPreview({ dispatch, warnings }) {
  if (!dispatch || dispatch.mail + dispatch.portal + dispatch.post === 0) {
    throw new NothingToDo(note("good", "Es gibt nichts zu versenden: Alles ist schon versendet, unterwegs oder ersetzt."));
  }
  const count = (/** @type {number} */ letters) => letters > 0 && number(letters);
  return [
    facts([
      [channels.MAIL, count(dispatch.mail)],
      [channels.PORTAL, count(dispatch.portal)],
      [channels.POST, count(dispatch.post)],
      ["Ausgelassen, weil schon versendet", count(dispatch.alreadySent)],
      ["Ausgelassen, weil ersetzt", count(dispatch.replaced)],
    ]),
    paragraph(
      dispatch.mail + dispatch.portal > 0 && "Eine gesendete E-Mail lässt sich nicht zurückholen. ",
      dispatch.post > 0 && "Briefe drucken Sie danach im Postausgang."),
    warningNote(warnings),
  ];
}

/** @param {{ id: string, title: string }} letter @param {boolean} again Whether it has been sent, or is on its way. */
export const sendButton = ({ id, title }, again) => writeButton(again ? "Erneut senden" : "Senden", () => {
  const channel = choiceField("Versandweg", channelChoices, { empty: "wie beim Kunden hinterlegt" });
  const input = () => ({ documents: [id], channel: channel.value, again: true });
  return {
    title: `Senden: ${title}`,
    fields: grid(channel),
    confirm: "Senden",
    listsEntries: false,
    async preview() {
      const { dispatch } = await mutate(sending, { ...input(), again: false, dryRun: true });
      return [
        Boolean(dispatch?.alreadySent) && note("warning", "Ein Schreiben mit diesen Zahlen ist schon versendet oder unterwegs."),
        dispatchPreview(await mutate(sending, { ...input(), dryRun: true })),
      ];
    },
    async save(idempotencyKey) {
      await mutate(sending, { ...input(), idempotencyKey });
      return "Das Schreiben liegt im Postausgang.";
    },
  };
}, { of: title });

/** @param {{ id: string, title: string }} letter */
const reissueButton = ({ id, title }) => writeButton("Neu ausstellen", () => ({
  title: `Neu ausstellen: ${title}`,
  confirm: "Neu ausstellen",
  preview: () => paragraph("Aus den heutigen Daten entsteht eine neue Endfassung, die diese ersetzt. Versendet wird noch nichts."),
  async save(idempotencyKey) {
    const { warnings } = await mutate(reissuing, { document: id, mode: "FINAL", idempotencyKey });
    return { message: "Das Schreiben ist neu ausgestellt. Sie können es jetzt senden.", more: warningNote(warnings) };
  },
}), { of: title });

/** @param {Api.LetterFragment} letter */
function steps(letter) {
  const [place, latest] = [el("div"), letter.deliveries?.at(-1)];
  return [
    button("PDF", place, () => download(letter.pdfUrl, letter.fileName.replace(/docx$/, "pdf")), { of: letter.title }),
    button("Word", place, () => download(letter.url, letter.fileName), { of: letter.title }),
    latest?.status === "WITHHELD" && !letter.replacedBy && reissueButton(letter),
    !letter.replacedBy && sendButton(letter, Boolean(latest)),
    place,
  ];
}

/** @param {Api.DocumentFilterInput} filter */
export const letterTable = filter => pagedTable(
  "Schreiben",
  async after => (await query(lettersQuery, { filter: { ...filter, mode: "FINAL" }, after })).documents,
  [
    { title: "Schreiben", cell: letter => [letter.title, " ", letter.replacedBy && badge("", "ersetzt"), small(time(letter.issuedAt))] },
    { title: "Versand", cell: ({ deliveries }) => deliveries?.length ? deliveries.map(each => el("div", {}, deliveryState(each))) : "noch nicht" },
    { title: "Schritte", isAction: true, cell: steps },
  ],
  "Es gibt noch kein Schreiben.");
