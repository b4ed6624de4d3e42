// Issuing a document, and what can be done with one.
import { change, download } from "./api.js";
import { actions, badge, el, note } from "./dom.js";
import { button, warningNote } from "./feedback.js";
import { modes, period, templateName, time } from "./german.js";
import { periodName } from "./kit/notation.js";
import { personName } from "./kit/viewer.js";
import { preview } from "./preview.js";

/**
 * @typedef {object} Document
 * @property {string} id
 * @property {string} title
 * @property {"DRAFT" | "FINAL"} mode
 * @property {string} fileName
 * @property {string} url
 * @property {string} pdfUrl
 * @property {string} issuedAt
 * @property {string | null} issuedBy
 * @property {number | null} templateVersion
 * @property {{ issuedAt: string } | null} replaces
 * @property {{ issuedAt: string } | null} replacedBy
 */

export const documentFields =
  "id title mode isSpecimen fileName url pdfUrl issuedAt issuedBy templateVersion replaces { issuedAt } replacedBy { issuedAt }";

/** @param {Document} file @param {...import("./dom.js").Child} more Further lines about it. */
export function documentCard(file, ...more) {
  const [place, previewPlace] = [el("div"), el("div")];
  const of = `${file.title}, ${modes[file.mode]} vom ${time(file.issuedAt)}`;
  return [
    el("div", {}, el("strong", {}, file.title), " ",
      file.replacedBy ? badge("warning", "ersetzt") : badge(file.mode === "FINAL" ? "good" : "", file.isSpecimen ? "Muster" : modes[file.mode])),
    el("small", {}, [time(file.issuedAt), personName(file.issuedBy ?? ""), templateName(file.templateVersion)].filter(Boolean).join(" · ")),
    file.replaces && el("small", {}, `Ersetzt die Fassung vom ${time(file.replaces.issuedAt)}.`),
    file.replacedBy && el("small", {}, `Ersetzt durch die Fassung vom ${time(file.replacedBy.issuedAt)}.`),
    more,
    actions(
      button("Vorschau", previewPlace, () => preview(file), { of }),
      button("Word herunterladen", place, () => download(file.url, file.fileName), { of }),
      button("PDF herunterladen", place, () => download(file.pdfUrl, file.fileName.replace(/docx$/, "pdf")), { of })),
    place,
    previewPlace,
  ];
}

/** @param {string} message @param {Document} file */
export const issued = (message, file, warnings) => [note("good", message), warningNote(warnings), el("div", { class: "card" }, documentCard(file))];

/**
 * @param {string} mutation
 * @param {object} input Without the mode.
 * @param {boolean} allowsFinal
 */
export function issueButtons(mutation, input, allowsFinal) {
  const place = el("div");
  async function issue(mode) {
    const { document, warnings } = await change(mutation, { ...input, mode }, `document { ${documentFields} }`);
    return issued(mode === "FINAL" ? "Die Endfassung ist erstellt und liegt im Archiv." : "Der Entwurf ist erstellt.", document, warnings);
  }
  async function specimen() {
    const { document, warnings } = await change(mutation, { ...input, mode: "DRAFT", specimen: true }, `document { ${documentFields} }`);
    return issued("Das Muster ist erstellt. Es sieht aus wie die Endfassung und gilt nicht.", document, warnings);
  }
  const readers = input.contract ? "für den Kunden abrufbar" : mutation === "generatePriceSheet" ? "öffentlich" : "für das Kundenportal abrufbar";
  const days = input.month ? periodName(input.month) : period({ from: input.from ?? input.on, to: input.to });
  const question = `Die Endfassung (${days}) ist sofort ${readers} und lässt sich nicht mehr ändern. Jetzt erstellen?`;
  return [
    actions(
      allowsFinal && button("Endfassung erstellen", place, () => issue("FINAL"), { isMain: true, question }),
      button("Entwurf erstellen", place, () => issue("DRAFT"), { isMain: !allowsFinal }),
      input.templateVersion && button("Muster erstellen", place, specimen)),
    place,
  ];
}
