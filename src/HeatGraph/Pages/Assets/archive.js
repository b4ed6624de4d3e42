// Every document that was made, or only those that today's data has overtaken.
import { ask } from "./api.js";
import { correction } from "./corrections.js";
import { documentCard, documentFields } from "./documents.js";
import { el, field, select } from "./dom.js";
import { pagedList } from "./feedback.js";
import { kinds, modes } from "./german.js";
import { networkOptions } from "./network-choice.js";
import { address, routeForm } from "./routes.js";

const shelves = {
  alle: {
    label: "Alle Dokumente",
    field: "documents",
    lead: "Alle erstellten Dokumente, das neueste zuerst.",
    whenEmpty: "Kein Dokument gefunden.",
    item: file => el("li", {}, documentCard(file)),
  },
  veraltet: {
    label: "Veraltete Dokumente",
    field: "outdatedDocuments",
    lead: "Endfassungen, deren Zahlen sich seit der Ausgabe geändert haben und die noch nicht berichtigt sind.",
    whenEmpty: "Kein Dokument ist veraltet.",
    item: file => el("li", {}, documentCard(file), correction(file)),
  },
};

/** @type {import("./workbench.js").View} */
export async function archiveView({ stand, art, fassung, netz, vertrag }) {
  const shelf = stand === "veraltet" ? shelves.veraltet : shelves.alle;
  const query = `query($filter: DocumentFilterInput, $after: String) {
    page: ${shelf.field}(filter: $filter, after: $after) { nodes { ${documentFields} } pageInfo { hasNextPage endCursor } }
  }`;
  const filter = { kind: art, mode: fassung, network: netz, contract: vertrag?.trim() };
  const [networks, documents] = await Promise.all([
    networkOptions(), pagedList(async after => (await ask(query, { filter, after })).page, shelf.item, shelf.whenEmpty),
  ]);
  const all = ["", "alle"];
  return [
    el("h1", {}, "Archiv"),
    el("p", { class: "lead" }, shelf.lead),
    el("nav", { class: "choices", "aria-label": "Auswahl" }, Object.entries(shelves).map(([name, other]) =>
      el("a", { href: address("archiv", { stand: name, art, netz, vertrag }), "aria-current": other === shelf ? "true" : null }, other.label))),
    routeForm("archiv",
      el("input", { type: "hidden", name: "stand", value: stand }),
      field("Art", select({ name: "art" }, [all, ...Object.entries(kinds)], art)),
      shelf === shelves.alle && field("Fassung", select({ name: "fassung" }, [all, ...Object.entries(modes)], fassung)),
      field("Netz", select({ name: "netz" }, [all, ...networks], netz)),
      field("Vertragsnummer", el("input", { name: "vertrag", value: vertrag })),
      el("button", {}, "Filtern")),
    documents,
  ];
}
