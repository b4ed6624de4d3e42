// Every document that was made.
import { ask } from "./api.js";
import { documentCard, documentFields } from "./documents.js";
import { el, field, select } from "./dom.js";
import { pagedList } from "./feedback.js";
import { kinds, modes } from "./german.js";
import { networkOptions } from "./network-choice.js";
import { routeForm } from "./routes.js";

const query = `query($filter: DocumentFilterInput, $after: String) {
  documents(filter: $filter, after: $after) { nodes { ${documentFields} } pageInfo { hasNextPage endCursor } }
}`;

/** @type {import("./workbench.js").View} */
export async function archiveView({ art, fassung, netz, vertrag }) {
  const filter = { kind: art, mode: fassung, network: netz, contract: vertrag?.trim() };
  const all = ["", "alle"];
  const [networks, documents] = await Promise.all([
    networkOptions(),
    pagedList(async after => (await ask(query, { filter, after })).documents, file => el("li", {}, documentCard(file)), "Kein Dokument gefunden."),
  ]);
  return [
    el("h1", {}, "Archiv"),
    el("p", { class: "lead" }, "Alle erstellten Dokumente, das neueste zuerst."),
    routeForm("archiv",
      field("Art", select({ name: "art" }, [all, ...Object.entries(kinds)], art)),
      field("Fassung", select({ name: "fassung" }, [all, ...Object.entries(modes)], fassung)),
      field("Netz", select({ name: "netz" }, [all, ...networks], netz)),
      field("Vertragsnummer", el("input", { name: "vertrag", value: vertrag })),
      el("button", {}, "Filtern")),
    documents,
  ];
}
