// Fields that belong together, and lists of them that grow and shrink.
import { el } from "../dom.js";
import { fieldsIn } from "./fields.js";

/** @import { Child } from "../dom.js" */

/** Fields side by side, as many as fit. @param {...Child} children */
export const grid = (...children) => el("div", { class: "form-grid" }, ...children);

/** @param {string} title @param {...Child} children */
export const group = (title, ...children) => el("fieldset", {}, el("legend", {}, title), ...children);

/** Gives an element the name that ?feld= in a link finds it by. @param {string} name @param {HTMLElement} element */
export function named(name, element) {
  element.dataset.name = name;
  return element;
}

/** @param {string} label @param {() => void} action @param {string} [of] Tells like buttons apart for a screen reader. */
export const plainButton = (label, action, of) =>
  el("button", { type: "button", class: "plain", "aria-label": of && `${label}: ${of}`, onclick: action }, label);

/**
 * One set of fields for each item of a list. Adding and removing changes the list itself.
 * @template T
 * @param {object} options
 * @param {string} options.noun What one item is, such as "Stufe".
 * @param {T[]} options.items
 * @param {() => T} options.create
 * @param {(item: T) => Child} options.fields
 * @param {() => void} [options.onChange] Called when an item has come or gone.
 * @param {boolean} [options.isLarge] Each item has a heading and a frame.
 */
export function repeated({ noun, items, create, fields, onChange, isLarge }) {
  const list = el("div");
  const adder = plainButton(`${noun} hinzufügen`, add);
  const stored = new Set(items);
  let numbered = 0;

  /** @param {T} item */
  function rowOf(item) {
    const title = `${noun} ${++numbered}`;
    const row = group(title, fields(item), plainButton(isLarge ? `${noun} entfernen` : "Entfernen", remove, title));
    row.className = isLarge ? "item" : "row";
    function remove() {
      items.splice(items.indexOf(item), 1);

      // The preview lists what goes.
      const held = fieldsIn(row).map(field => field.initial).filter(Boolean).join(", ");
      row.replaceWith(stored.has(item) ? el("span", { "data-removed": noun, "data-held": held }) : "");
      changed();
      adder.focus();
    }
    return row;
  }

  function add() {
    const item = create();
    items.push(item);
    const row = rowOf(item);
    list.append(row);
    changed();
    fieldsIn(row)[0]?.control.focus();
  }

  function changed() {
    onChange?.();
    list.dispatchEvent(new Event("input", { bubbles: true }));
  }

  list.append(...items.map(rowOf));
  return el("div", { class: "repeated" }, list, adder);
}
