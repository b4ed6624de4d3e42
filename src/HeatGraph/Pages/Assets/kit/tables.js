// Tables whose rows become cards on a phone.
import { el, fill, reveal } from "../dom.js";
import { button } from "../feedback.js";
import { number } from "../german.js";
import { plainButton } from "./groups.js";
import { nothing } from "./layout.js";

/** @import { Child } from "../dom.js" */

/**
 * @template T
 * @typedef {{ title: string, cell: (item: T) => Child, isNumber?: boolean, isAction?: boolean }} Column
 */

const rowsAtOnce = 15;

/** @template T @param {string} label @param {(Column<T> | false)[]} offered */
function frame(label, offered) {
  const columns = offered.filter(column => column !== false);
  const classOf = (/** @type {Column<T>} */ column) => column.isNumber ? "number" : column.isAction && "row-actions";
  const body = el("tbody");
  const element = el("table", { class: "data", "aria-label": label },
    el("thead", {}, el("tr", {}, columns.map(column =>
      el("th", { scope: "col", class: classOf(column) }, column.isAction ? el("span", { class: "unseen" }, column.title) : column.title)))),
    body);

  /** @param {T[]} items @returns {HTMLElement[]} */
  function add(items) {
    const rows = items.map(item => el("tr", {}, columns.map(column =>
      el("td", { class: classOf(column), "data-title": column.title }, el("div", {}, column.cell(item))))));
    body.append(...rows);
    return rows;
  }
  return { element, add };
}

/**
 * A table of what is at hand. A long one starts short.
 * @template T
 * @param {string} label
 * @param {T[]} items
 * @param {(Column<NoInfer<T>> | false)[]} columns False leaves one out, as for a role that cannot use it.
 */
export function dataTable(label, items, columns) {
  const { element, add } = frame(label, columns);
  add(items.slice(0, rowsAtOnce));
  const more = items.length > rowsAtOnce && plainButton(`Alle ${number(items.length)} zeigen`, () => {
    reveal(add(items.slice(rowsAtOnce))[0]);
    more.remove();
  }, label);
  return el("div", { class: "table" }, element, more);
}

/**
 * A table that grows by one of the API's pages at each click.
 * @template T
 * @param {string} label
 * @param {(after: string | null) => Promise<import("./graph.js").Page<T>>} load
 * @param {(Column<NoInfer<T>> | false)[]} columns
 * @param {string} whenEmpty
 */
export async function pagedTable(label, load, columns, whenEmpty) {
  const { element, add } = frame(label, columns);
  const [more, status] = [el("div"), el("div")];

  /** @param {string | null} after */
  async function grow(after) {
    const page = await load(after);
    const rows = add(page?.nodes ?? []);
    fill(more, page?.pageInfo.hasNextPage && button("Weitere zeigen", status, async () => {
      const [first] = await grow(page.pageInfo.endCursor ?? null);
      if (first) {
        reveal(first);
      }
    }));
    return rows;
  }
  return (await grow(null)).length === 0 ? nothing(whenEmpty) : el("div", { class: "table" }, element, more, status);
}
