// The Word templates of one kind of document: download, upload, try, activate, roll back.
import { ask, change, download, problemFields } from "./api.js";
import { actions, badge, el, field, fill, note, select, table } from "./dom.js";
import { dropZone } from "./drop-zone.js";
import { attempt, button, pagedList, warningNote } from "./feedback.js";
import { counted, kinds, templateName, time } from "./german.js";
import { may } from "./kit/viewer.js";
import { networkOptions } from "./network-choice.js";
import { address, routeForm } from "./routes.js";

/** @typedef {{ version: number | null, name: string, url: string, uploadedAt: string | null, uploadedBy: string | null }} Template */

const templateFields = "version name url uploadedAt uploadedBy";

const standingQuery = `query($kind: DocumentKind!, $network: String) {
  active: activeTemplate(kind: $kind, network: $network) { ${templateFields} warnings { ${problemFields} } }
  builtIn: template(kind: $kind) { ${templateFields} }
}`;

const uploadsQuery = `query($kind: DocumentKind!, $after: String) {
  templates(kind: $kind, after: $after) { nodes { ${templateFields} warnings { ${problemFields} } } pageInfo { hasNextPage endCursor } }
}`;

/** @type {import("./workbench.js").View} */
export async function templatesView({ art, netz: network }) {
  const kind = Object.hasOwn(kinds, art) ? art : "PRICE_SHEET";
  const [library, status, uploadStatus] = [el("div"), el("div"), el("div")];
  const networks = await networkOptions();
  const scope = networks.find(([key]) => key === network)?.[1] ?? "alle Netze";

  /** @param {string} mutation @param {number | null} [version] */
  async function switchTemplate(mutation, version) {
    const { template } = await change(mutation, { kind, network, version }, "template { version }");
    await refresh();
    return note("good", `Aktiv ist jetzt die ${templateName(template.version)}.`);
  }

  /** @param {Template} template @param {Template} active */
  function item(template, active) {
    const { version } = template;
    const [of, isActive, place] = [templateName(version), version === active.version, el("div")];
    const question = `Die ${of} für ${scope} aktivieren?`;
    return el("li", {},
      el("div", {}, el("strong", {}, version ? `Nr. ${version}: ${template.name}` : "Mitgelieferte Vorlage"), " ",
        isActive && badge("good", "aktiv")),
      version && el("small", {}, `${time(template.uploadedAt)} · ${template.uploadedBy}`),
      isActive ? warningNote(active.warnings) : template.warnings?.length > 0
        && el("details", {}, el("summary", {}, counted(template.warnings.length, "Hinweis", "Hinweise")), warningNote(template.warnings)),
      actions(
        button("Herunterladen", place, () => download(template.url, template.name.replace(/(\.do[ct]x)?$/i, ".docx")), { of }),
        !isActive && may("LEGAL") && button("Aktivieren", status, () => switchTemplate("activateTemplate", version), { of, question }),
        (version || isActive)
          && el("a", { href: address("erstellen", { art: kind, netz: network, vorlage: version }) },
            version ? "Als Muster mit echten Daten ansehen" : "Vorschau mit echten Daten")),
      place);
  }

  async function refresh() {
    const { active, builtIn } = await ask(standingQuery, { kind, network });
    const load = async after => (await ask(uploadsQuery, { kind, after })).templates;
    fill(library,
      el("p", {}, `Neue Dokumente verwenden die ${templateName(active.version)}.`),
      may("LEGAL") && actions(button("Letzte Aktivierung zurücknehmen", status, () => switchTemplate("rollBackTemplate"),
        { question: `Die letzte Aktivierung für ${scope} zurücknehmen?` })),
      el("ul", { class: "list" }, item(builtIn, active)),
      await pagedList(load, template => item(template, active), "Eigene Vorlagen gibt es noch nicht."));
  }

  /** @param {File[]} files */
  const upload = ([file]) => attempt(uploadStatus, async () => {
    const { template } = await change("uploadTemplate", { kind, file }, `template { version warnings { ${problemFields} } }`);
    await refresh();
    const stored = `„${file.name}“ ist als ${templateName(template.version)} gespeichert, aber noch nicht aktiv.`;
    return [note("good", stored), warningNote(template.warnings)];
  });

  const [{ templateTags }] = await Promise.all([
    ask("query($kind: DocumentKind!) { templateTags(kind: $kind) { tag description requirement } }", { kind }), refresh(),
  ]);
  const tags = table("Platzhalter", ["Platzhalter", "Inhalt", "Pflicht"], templateTags.map(tag =>
    [el("code", {}, tag.tag), tag.description, tag.requirement && "ja"]));
  return [
    el("h1", {}, "Vorlagen"),
    el("p", { class: "lead" }, "Laden Sie eine Vorlage herunter, ändern Sie sie in Word, laden Sie sie hoch und aktivieren Sie sie."),
    el("nav", { class: "choices", "aria-label": "Art des Dokuments" }, Object.entries(kinds).map(([value, label]) =>
      el("a", { href: address("vorlagen", { art: value, netz: network }), "aria-current": value === kind ? "true" : null }, label))),
    may("LEGAL")
      ? dropZone("Geänderte Vorlage hierher ziehen oder auswählen", { accept: ".docx,.dotx" }, upload)
      : note("", "Hochladen und aktivieren kann Vorlagen, wer die Rolle „Recht“ hat."),
    uploadStatus,
    el("h2", {}, `Vorlagen für ${scope}`),
    routeForm("vorlagen",
      el("input", { type: "hidden", name: "art", value: kind }),
      field("Gilt für", select({ name: "netz" }, [["", "alle Netze ohne eigene Vorlage"], ...networks], network)),
      el("button", { class: "plain" }, "Wechseln")),
    status,
    library,
    el("details", {}, el("summary", {}, "Platzhalter, die diese Vorlage verwenden kann"), tags),
  ];
}
