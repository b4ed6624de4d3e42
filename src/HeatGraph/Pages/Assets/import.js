// Loads a Destatis export, or any other file that the API reads: first as a dry run, then for good.
import { ask, change } from "./api.js";
import { actions, el, field, fill, note, select } from "./dom.js";
import { dropZone } from "./drop-zone.js";
import { attempt, button } from "./feedback.js";
import { changesOf, reportDetails, reportFields } from "./import-report.js";
import { address } from "./routes.js";

const indicesQuery = "query($after: String) { indices(first: 100, after: $after) { nodes { key name } pageInfo { hasNextPage endCursor } } }";

/** @returns {Promise<Map<string, string>>} Each index's name by its key. */
async function indexNames() {
  const names = new Map();
  for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage;) {
    const { indices } = await ask(indicesQuery, { after: page.endCursor });
    indices.nodes.forEach(index => names.set(index.key, index.name));
    page = indices.pageInfo;
  }
  return names;
}

/** Settles what a table leaves open. @param {Map<string, string>} indices @param {() => void} onChange */
function optionsForm(indices, onChange) {
  const open = ["", "aus der Datei"];
  const decimalSign = select({}, [open, ["COMMA", "Komma (3,5)"], ["POINT", "Punkt (3.5)"]]);
  const readingUnit = select({}, [open, ["KWH", "kWh"], ["MWH", "MWh"]]);
  const baseYear = el("input", { type: "number", min: 1970, max: 2099 });
  const [series, index] = [el("input"), select({}, [["", "keinem"], ...indices])];
  return {
    element: el("details", { onchange: onChange },
      el("summary", {}, "Zuordnung und Format"),
      el("div", { class: "panel grid" },
        field("Dezimalzeichen", decimalSign), field("Basisjahr", baseYear), field("Einheit der Zählerstände", readingUnit),
        field("Reihe (Code oder Überschrift)", series), field("Reihe gehört zum Index", index))),
    read: () => ({
      decimalSign: decimalSign.value || null,
      readingUnit: readingUnit.value || null,
      baseYear: Number(baseYear.value) || null,
      matches: series.value.trim() && index.value ? [{ series: series.value.trim(), index: index.value }] : null,
    }),
  };
}

/** @type {import("./workbench.js").View} */
export async function importView(_, viewer) {
  const heading = el("h1", {}, "Indexwerte laden");
  if (!viewer.roles.includes("ADMIN") && !viewer.roles.includes("CLERK")) {
    return [heading, note("", "Indexwerte ändern Preise. Dafür braucht es die Rolle clerk oder admin.")];
  }
  const indices = await indexNames();
  const result = el("div");
  const options = optionsForm(indices, () => files.length > 0 && rehearse());

  /** @type {File[]} */
  let files = [];

  const rehearse = () => attempt(result, async () => {
    // Copies, so that what is confirmed is what was shown, even if the file changes on disk.
    const copies = await Promise.all(files.map(async file => new File([await file.arrayBuffer()], file.name)));
    const input = { files: copies, options: options.read() };
    const { report } = await change("importFiles", { ...input, dryRun: true }, `report { ${reportFields} }`);
    const changes = changesOf(report);
    return [
      el("h2", {}, `Probelauf: ${copies.map(file => file.name).join(", ")}`),
      changes ? note("", `Noch ist nichts gespeichert. Neu oder geändert: ${changes}.`) : note("warning", "Die Datei ändert nichts."),
      reportDetails(report, indices),
      report.skipped.length > 0 && el("p", { class: "small" }, "Eine übergangene Reihe ordnen Sie oben unter „Zuordnung und Format“ zu."),
      changes && actions(
        button("Übernehmen", result, () => store(input), { isMain: true }),
        el("button", { type: "button", class: "plain", onclick: discard }, "Verwerfen")),
    ];
  });

  async function store(input) {
    const { report } = await change("importFiles", input, `report { ${reportFields} }`);
    files = [];
    return [
      el("h2", {}, "Übernommen"),
      note("good", `Gespeichert: ${changesOf(report) || "nichts Neues"}. `,
        el("a", { href: address("archiv", { stand: "veraltet" }) }, "Veraltete Dokumente suchen")),
      reportDetails(report, indices),
    ];
  }

  function discard() {
    files = [];
    fill(result);
    heading.focus();
  }

  return [
    heading,
    el("p", { class: "lead" },
      "Nehmen Sie den Export aus GENESIS-Online, wie er ist. Sie sehen erst, welche Preise sich ändern, und bestätigen dann."),
    dropZone("Destatis-Datei (CSV, Excel oder ZIP) hierher ziehen oder auswählen", { multiple: true }, chosen => {
      files = chosen;
      rehearse();
    }),
    options.element,
    result,
  ];
}
