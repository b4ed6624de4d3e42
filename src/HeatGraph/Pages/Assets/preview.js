// Shows a document in the page: as PDF where server and browser can, or else its text and tables.
import { fetchFile } from "./api.js";
import { el, note } from "./dom.js";
import { wordText } from "./word-text.js";

/** @param {import("./documents.js").Document} file */
export async function preview(file) {
  if (!navigator.pdfViewerEnabled) {
    return textPreview(file, "Dieser Browser zeigt kein PDF in der Seite.");
  }
  try {
    const source = URL.createObjectURL(new Blob([await fetchFile(file.pdfUrl)], { type: "application/pdf" }));
    return el("iframe", { class: "preview", title: `Vorschau: ${file.title}`, src: `${source}#navpanes=0` });
  } catch (failure) {
    if (failure.problems?.[0]?.code !== "PDF_UNAVAILABLE") {
      throw failure;
    }
    return textPreview(file, "Der Server kann kein PDF erzeugen; dafür braucht er LibreOffice.");
  }
}

/** @param {import("./documents.js").Document} file @param {string} reason */
const textPreview = async (file, reason) => [
  note("", `${reason} Sie sehen Text und Tabellen ohne Layout, Kopfzeilen und Diagramme. Maßgeblich ist die Word-Datei.`),
  el("div", { class: "preview text", role: "group", "aria-label": `Vorschau: ${file.title}`, tabindex: 0 },
    await wordText(await fetchFile(file.url))),
];
