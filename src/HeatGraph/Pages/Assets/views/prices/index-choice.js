// The indices that a clause can follow: those that are stored, and those of the catalogue that are not yet.
import { everyPage, query } from "../../kit/graph.js";

const storedQuery = `query IndexChoice($after: String) {
  indices(first: 100, after: $after) { nodes { key name source { table code } series { baseYear } } pageInfo { ...Page } }
}`;

const catalogueQuery = `query Catalogue { indexCatalogue { key frequency hasBaseYear source { title table code } } }`;

/** @typedef {Awaited<ReturnType<typeof loadIndices>>} Indices */

/** @param {[string, string]} a @param {[string, string]} b */
const byLabel = (a, b) => a[1].localeCompare(b[1], "de");

export async function loadIndices() {
  const [stored, { indexCatalogue }] = await Promise.all([
    everyPage(async after => (await query(storedQuery, { after })).indices),
    query(catalogueQuery, {}),
  ]);
  const listed = indexCatalogue.filter(({ key, source }) =>
    !stored.some(index => index.key === key || (index.source.table === source.table && index.source.code === source.code)));

  /** @type {{ group: string, choices: [string, string][] }[]} */
  const groups = [
    { group: "Ihre Indizes", choices: stored.map(({ key, name, source }) => [key, source.code ? `${name} (${source.code})` : name]) },
    { group: "Statistisches Bundesamt", choices: listed.map(({ key, source }) => [key, `${source.title} (${source.code})`]) },
  ];
  groups.forEach(group => group.choices.sort(byLabel));
  return {
    stored: new Map(stored.map(index => [index.key, index])),
    catalogue: new Map(listed.map(entry => [entry.key, entry])),
    choices: groups.filter(group => group.choices.length > 0),
  };
}
