// Shows that work is under way, and why it failed.
import { Refusal } from "./api.js";
import { el, fill, note, reveal } from "./dom.js";

/** @param {import("./api.js").Problem["place"]} place */
const placeOf = place => [
  place?.file, place?.sheet && `Blatt ${place.sheet}`, place?.line && `Zeile ${place.line}`, place?.column && `Spalte ${place.column}`, place?.field,
].filter(Boolean).join(", ");

/** @param {import("./api.js").Problem[]} problems */
export const problemList = problems => problems.length > 0 && el("ul", {}, problems.map(problem =>
  el("li", {}, problem.message, el("small", {}, [placeOf(problem.place), problem.citation].filter(Boolean).join(" · ")))));

export const warningNote = warnings => warnings?.length > 0 && note("warning", el("strong", {}, "Bitte beachten Sie:"), problemList(warnings));

/** @param {Error} failure */
export function failureNote(failure) {
  const isRefusal = failure instanceof Refusal;
  if (!isRefusal) {
    reportError(failure);
  }
  const element = note("error",
    el("strong", {}, isRefusal ? failure.message : "Im Arbeitsbereich ist ein Fehler aufgetreten."),
    problemList(isRefusal ? failure.problems : [{ message: failure.message }]));
  element.setAttribute("role", "alert");
  return element;
}

/**
 * Puts what the work returns, or its failure, into a place, and takes the focus there. A second click while it runs does nothing.
 * @param {HTMLElement} place
 * @param {() => Promise<import("./dom.js").Child | void>} work
 */
export async function attempt(place, work) {
  if (place.ariaBusy) {
    return;
  }
  place.ariaBusy = "true";
  fill(place, el("p", { class: "small" }, "Einen Augenblick …"));
  fill(place, await work().catch(failureNote));
  place.ariaBusy = null;
  if (place.hasChildNodes()) {
    reveal(place);
  }
}

/**
 * A button for one piece of work.
 * @param {string} label
 * @param {HTMLElement} place
 * @param {() => Promise<import("./dom.js").Child | void>} work
 * @param {{ isMain?: boolean, of?: string, question?: string }} [options] "of" tells like buttons apart for a screen reader.
 */
export const button = (label, place, work, { isMain, of, question } = {}) => el("button", {
  type: "button",
  class: isMain ? null : "plain",
  "aria-label": of && `${label}: ${of}`,
  onclick: () => (!question || confirm(question)) && attempt(place, work),
}, label);

/**
 * A list that grows by a page at each click.
 * @template T
 * @param {(after: string | null) => Promise<{ nodes: T[], pageInfo: { hasNextPage: boolean, endCursor: string } }>} load
 * @param {(node: T) => HTMLElement} item
 * @param {string} whenEmpty
 */
export async function pagedList(load, item, whenEmpty) {
  const [list, more, status] = [el("ul", { class: "list" }), el("p"), el("div")];
  async function grow(after) {
    const { nodes, pageInfo } = await load(after);
    const items = nodes.map(item);
    list.append(...items);
    fill(more, pageInfo.hasNextPage && button("Weitere zeigen", status, () => grow(pageInfo.endCursor)));
    if (after && items.length > 0) {
      reveal(items[0]);
    }
  }
  await grow(null);
  return list.hasChildNodes() ? el("div", {}, list, more, status) : el("p", {}, whenEmpty);
}
