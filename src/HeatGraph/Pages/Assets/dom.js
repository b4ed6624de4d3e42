// Builds elements. Text only ever becomes a text node, so no data is read as HTML.

/** @typedef {Node | string | number | null | undefined | false | Child[]} Child */

/** @param {Child[]} children */
const nodes = children => children.flat(Infinity).filter(child => child || child === 0);

/**
 * @param {string} tag
 * @param {Record<string, any>} [attributes] A function is a listener, as in { onclick }. False and null are left out.
 * @param {...Child} children
 * @returns {any}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  element.append(...nodes(children));
  return element;
}

/** @param {Element} element @param {...Child} children */
export const fill = (element, ...children) => element.replaceChildren(...nodes(children));

/** @param {"" | "good" | "warning" | "error"} tone @param {...Child} children */
export const note = (tone, ...children) => el("div", { class: `note ${tone}` }, ...children);

/** @param {"" | "good" | "warning" | "error"} tone @param {string} text */
export const badge = (tone, text) => el("span", { class: `badge ${tone}` }, text);

/** @param {...Child} children */
export const actions = (...children) => el("div", { class: "actions" }, ...children);

let fields = 0;

/** @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  control.id = `feld-${++fields}`;
  return el("div", { class: "field" }, el("label", { for: control.id }, label), control);
}

/**
 * @param {Record<string, any>} attributes
 * @param {[value: string, label: string][]} options
 * @param {string | null} [chosen]
 * @returns {HTMLSelectElement}
 */
export const select = (attributes, options, chosen) =>
  el("select", attributes, options.map(([value, label]) => el("option", { value, selected: value === chosen }, label)));

/**
 * A table that scrolls by itself on a narrow screen.
 * @param {string} label
 * @param {string[]} headings
 * @param {Child[][]} rows
 * @param {string} [className]
 */
export const table = (label, headings, rows, className) =>
  el("div", { class: "wide", role: "group", "aria-label": label, tabindex: 0 },
    el("table", { class: className },
      el("thead", {}, el("tr", {}, headings.map(heading => el("th", { scope: "col" }, heading)))),
      el("tbody", {}, rows.map(cells => el("tr", {}, cells.map(cell => el("td", {}, cell)))))));

/** Takes keyboard and screen reader to what has just appeared. @param {HTMLElement} element */
export function reveal(element) {
  element.tabIndex = -1;
  element.focus();
}
