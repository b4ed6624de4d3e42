// What has changed behind an outdated document, and its correction.
import { ask, change } from "./api.js";
import { documentFields, issued } from "./documents.js";
import { actions, el, table } from "./dom.js";
import { button } from "./feedback.js";
import { figureName, figureValue } from "./kit/figure-words.js";
import { loadNames } from "./kit/names.js";

const changesQuery = "query($id: ID!) { node(id: $id) { ... on Document { network { key } changes { figure issued current } } } }";
const question = "Die Berichtigung tritt sofort an die Stelle dieses Dokuments und lässt sich nicht mehr ändern. Jetzt erstellen?";

/** @param {import("./documents.js").Document} file */
export function correction({ id, title: of }) {
  const place = el("div");
  const buttons = actions(
    button("Was hat sich geändert?", place, changes, { of }),
    button("Berichtigung als Entwurf", place, () => correct("DRAFT"), { of }),
    button("Berichtigung erstellen", place, () => correct("FINAL"), { of, question, isMain: true }));

  async function changes() {
    const { node } = await ask(changesQuery, { id });
    await loadNames([node.network.key]);
    const value = text => text === null ? "fehlt" : figureValue(text);
    const rows = node.changes.map(entry => [figureName(entry.figure, node.network.key), value(entry.issued), value(entry.current)]);
    return table(`Änderungen: ${of}`, ["Angabe", "im Dokument", "heute"], rows);
  }

  /** @param {"DRAFT" | "FINAL"} mode */
  async function correct(mode) {
    const { document, warnings } = await change("correctDocument", { document: id, mode }, `document { ${documentFields} }`);
    buttons.hidden = mode === "FINAL";
    const message = mode === "FINAL" ? "Die Berichtigung ist erstellt und liegt im Archiv." : "Der Entwurf ist erstellt. Er ersetzt nichts.";
    return issued(message, document, warnings);
  }

  return [buttons, place];
}
