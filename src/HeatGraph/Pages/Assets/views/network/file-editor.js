// The network's file, for what no form covers. Its problems are shown at their lines while it is typed.
import { Refusal } from "../../api.js";
import { el, fill, note } from "../../dom.js";
import { NothingToDo, problemsIn, writeForm } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { plainButton } from "../../kit/groups.js";
import { changesOf, reportDetails, waiting } from "../../kit/import-outcome.js";
import { paragraph, saveText, soon } from "../../kit/layout.js";
import { may } from "../../kit/viewer.js";
import { importing } from "../files/draft.js";
import { networkFrame } from "./frame.js";

const fileQuery = `query NetworkText($key: String!) { network(key: $key) { key name fileYaml } }`;

/** A text area with line numbers. @param {string} text */
function editorOf(text) {
  const gutter = el("div", { class: "gutter", "aria-hidden": "true" });

  /** @type {HTMLTextAreaElement} */
  const area = el("textarea", { "aria-label": "Netzdatei", spellcheck: "false", wrap: "off", readonly: !may("CLERK") }, text);
  area.addEventListener("scroll", () => gutter.scrollTo(0, area.scrollTop));

  /** @param {Api.ProblemFragment[]} problems */
  function mark(problems) {
    fill(gutter, area.value.split("\n").map((_, i) => {
      const own = problems.filter(problem => problem.place?.line === i + 1).map(problem => problem.message).join(" ");
      return el("div", own ? { class: "has-problem", title: own } : {}, i + 1);
    }));
    gutter.scrollTo(0, area.scrollTop);
  }

  /** @param {number} line */
  function select(line) {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = area.scrollHeight * (line - 5) / lines.length;
  }

  mark([]);
  return { element: el("div", { class: "editor" }, gutter, area), area, mark, select };
}

/** The lines that one text has and the other lacks. @param {string} text @param {string} other */
function linesOnlyIn(text, other) {
  const rest = other.split("\n");
  return text.split("\n").filter(line => {
    const position = rest.indexOf(line);
    return position < 0 || rest.splice(position, 1).length === 0;
  });
}

/** @param {string} title @param {string[]} lines */
const lineList = (title, lines) => lines.length > 0 && [el("h3", {}, title), el("pre", { class: "lines-changed" }, lines.join("\n"))];

/** @type {import("../all.js").View} */
export async function fileView({ netz: key = "" }) {
  const { network } = await query(fileQuery, { key });
  if (!network?.fileYaml) {
    throw new Refusal("Dieses Netz gibt es nicht.");
  }
  let stored = network.fileYaml;
  const editor = editorOf(stored);
  const fileName = `${key}.yaml`;
  const file = () => ({ text: editor.area.value, fileName });
  const status = el("div", { "aria-live": "polite" });

  /** @param {Api.ProblemFragment} problem */
  function problemItem({ place, message }) {
    const line = place?.line;
    return el("li", {}, line ? plainButton(`Zeile ${line}`, () => editor.select(line)) : null, " ", message);
  }

  const check = soon(() => mutate(importing, { ...file(), dryRun: true }).then(() => [], problemsIn), problems => {
    editor.mark(problems);
    fill(status, problems.length > 0 && note("error", el("ul", { class: "list" }, problems.map(problemItem))));
  });
  editor.area.addEventListener("input", () => {
    editor.mark([]);
    check();
  });

  return [
    networkFrame(network, "netzdatei", plainButton("Netzdatei herunterladen", () => saveText(fileName, editor.area.value, "application/yaml"))),
    paragraph("Hier steht alles, was über das Netz gespeichert ist, auch seltene Regeln, für die es kein Formular gibt. ",
      "Zahlen haben in dieser Datei einen Punkt als Dezimalzeichen. Kommentare werden nicht gespeichert."),
    !may("CLERK") ? editor.element : writeForm({
      fields: [editor.element, status],
      async preview() {
        const { report, warnings } = await mutate(importing, { ...file(), dryRun: true });
        if (!report || !changesOf(report)) {
          throw new NothingToDo(note("", "Das ist schon so gespeichert."));
        }
        return [
          paragraph(`Gespeichert wird: ${changesOf(report)}.`),
          lineList("Diese Zeilen entfallen", linesOnlyIn(stored, editor.area.value)),
          lineList("Diese Zeilen kommen hinzu", linesOnlyIn(editor.area.value, stored)),
          await reportDetails(report, warnings),
        ];
      },
      async save(idempotencyKey) {
        const { proposal } = await mutate(importing, { ...file(), idempotencyKey });
        return proposal ? waiting(proposal) : "Die Netzdatei ist gespeichert.";
      },

      // The text replaces the other person's change, and the next preview shows which lines that costs.
      async reload() {
        stored = (await query(fileQuery, { key })).network?.fileYaml ?? "";
      },
    }),
  ];
}
