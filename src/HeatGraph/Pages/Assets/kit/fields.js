// The fields of a form. Each reads German notation, says what is wrong beside itself, and knows what it held at first.
import { el, fill } from "../dom.js";
import { date, number } from "../german.js";
import { parseDay, parseNumber } from "./notation.js";

/**
 * @template T
 * @typedef {object} Options
 * @property {T | null} [value]
 * @property {boolean} [required]
 * @property {string} [hint]
 * @property {string} [unit]
 * @property {boolean} [isWide] It takes a whole line.
 * @property {string} [name] What ?feld= in a link calls it, and the place of an error from the API.
 * @property {(value: T | null) => void} [onChange] Gets null while the field is empty or unreadable.
 * @property {(value: T) => string | null} [check] A further rule, which gives the mistake.
 * @property {{ node: object, key: string }} [source] Where its value lies, for a form that finds the field of an error.
 */

/**
 * @template T
 * @typedef {object} Notation
 * @property {(text: string) => T | undefined} parse
 * @property {(value: T) => string} format
 * @property {string} [expected] What to say when it cannot be read.
 * @property {(text: string) => string} [echo] Says how it is read, where that is open to doubt.
 */

let count = 0;

/** @template T */
export class Field extends HTMLElement {
  #notation;
  #mistake;

  /** @param {string} label @param {HTMLInputElement} control @param {Notation<T>} notation @param {Options<T>} options */
  constructor(label, control, notation, options) {
    super();
    const id = `eingabe-${++count}`;
    const hint = el("small", { id: `${id}-hinweis` }, options.hint);
    this.label = label;
    this.control = control;
    this.options = options;
    this.#notation = notation;
    this.#mistake = el("p", { class: "mistake", id: `${id}-fehler` });

    control.id = id;
    control.required = options.required ?? false;
    control.setAttribute("aria-describedby", `${id}-einheit ${id}-hinweis ${id}-fehler`);
    this.value = options.value ?? null;
    this.initial = this.shown;
    control.addEventListener("input", () => {
      this.complain(null);
      fill(hint, notation.echo?.(control.value.trim()) || options.hint);
      options.onChange?.(this.value);
    });

    this.classList.toggle("whole", options.isWide ?? false);
    this.dataset.name = options.name ?? "";
    const unit = options.unit && el("span", { id: `${id}-einheit` }, options.unit);
    fill(this, el("label", { for: id }, label), el("div", { class: "control" }, control, unit), hint, this.#mistake);
  }

  get #text() {
    return this.control.type === "checkbox" ? String(this.control.checked) : this.control.value.trim();
  }

  /** Null while it is empty or unreadable. @returns {T | null} */
  get value() {
    return this.#text === "" ? null : this.#notation.parse(this.#text) ?? null;
  }

  set value(value) {
    if (this.control.type === "checkbox") {
      this.control.checked = value === true;
    } else {
      this.control.value = value === null ? "" : this.#notation.format(value);
    }
  }

  /** The value of a required field, once its form has checked it. */
  get given() {
    return /** @type {T} */ (this.value);
  }

  /** Its value as a preview words it. */
  get shown() {
    const { control, value } = this;
    if (control.type === "checkbox") {
      return control.checked ? "ja" : "nein";
    }
    if (value === null) {
      return "";
    }
    if (control instanceof HTMLSelectElement) {
      return control.selectedOptions[0].text;
    }
    return `${this.#notation.format(value)} ${this.options.unit ?? ""}`.trim();
  }

  /** What keeps it from being sent; null if nothing does. */
  get mistake() {
    if (this.#text === "") {
      return this.options.required ? "Diese Angabe wird gebraucht." : null;
    }
    if (this.value === null) {
      return this.#notation.expected ?? "Das lässt sich nicht lesen.";
    }
    return this.options.check?.(this.value) ?? null;
  }

  /** @param {string | null} message */
  complain(message) {
    this.control.ariaInvalid = message ? "true" : null;
    fill(this.#mistake, message);
    if (message) {
      this.closest("details")?.setAttribute("open", "");
    }
  }
}

customElements.define("form-field", Field);

/** The fields that are on show. @param {Element} container @returns {Field<unknown>[]} */
export const fieldsIn = container =>
  [...container.querySelectorAll("form-field")].filter(field => field instanceof Field).filter(field => !field.closest("[hidden]"));

/** Marks every field that will not do, and takes the focus to the first. @param {Element} container */
export function checkFields(container) {
  const fields = fieldsIn(container);
  fields.forEach(field => field.complain(field.mistake));
  const first = fields.find(field => field.mistake);
  first?.control.focus();
  return !first;
}

/** @type {Notation<string>} */
const plain = { parse: text => text, format: String };

/** @param {Record<string, unknown>} [attributes] */
export const textInput = attributes => el("input", { type: "text", autocomplete: "off", ...attributes });

/** @param {string} label @param {Options<string>} [options] */
export const textField = (label, options = {}) => new Field(label, textInput(), plain, options);

/** @param {string} label @param {Options<string>} [options] */
export const longTextField = (label, options = {}) => new Field(label, el("textarea", { rows: 3 }), plain, { isWide: true, ...options });

/** Text that must have a certain form. @param {string} label @param {RegExp} form @param {string} expected @param {Options<string>} [options] */
export const patternField = (label, form, expected, options = {}) =>
  new Field(label, textInput(), { parse: text => form.test(text) ? text : undefined, format: String, expected }, options);

/** Its value is a Decimal of the API. @param {string} label @param {Options<string>} [options] */
export const numberField = (label, options = {}) => new Field(label, textInput({ inputmode: "decimal" }), {
  parse: parseNumber,
  format: number,
  expected: "Bitte eine Zahl mit Komma, etwa 7,5 oder 18.000.",
  echo: text => /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? `Gelesen als ${parseNumber(text)}. Der Punkt trennt Tausender.` : "",
}, options);

/** A count or a year. @param {string} label @param {Options<number>} [options] */
export const wholeField = (label, options = {}) => new Field(label, textInput({ inputmode: "numeric" }), {
  parse: text => /^-?\d{1,9}$/.test(text) ? Number(text) : undefined,
  format: String,
  expected: "Bitte eine ganze Zahl.",
}, options);

/**
 * Its value is an ISO date. The browser's own date field would follow the browser's language.
 * @param {string} label
 * @param {Options<string>} [options]
 */
export const dayField = (label, options = {}) => new Field(label, textInput({ placeholder: "TT.MM.JJJJ" }), {
  parse: parseDay,
  format: date,
  expected: "Bitte ein Datum wie 01.07.2026.",
}, options);

/** @param {string} label @param {Options<boolean>} [options] */
export const flagField = (label, options = {}) =>
  new Field(label, el("input", { type: "checkbox" }), { parse: text => text === "true", format: String }, options);

/**
 * A value that is not among the choices is offered too, so that opening a form changes nothing.
 * @template {string} T
 * @param {string} label
 * @param {([value: T, label: string] | { group: string, choices: [T, string][] })[]} choices
 * @param {Options<T> & { empty?: string }} [options] "empty" words the choice of nothing.
 * @returns {Field<T>}
 */
export function choiceField(label, choices, options = {}) {
  const option = (/** @type {[string, string]} */ [value, text]) => el("option", { value }, text);
  const control = el("select", {},
    (options.empty || !options.value) && option(["", options.empty ?? "bitte wählen"]),
    choices.map(choice => Array.isArray(choice) ? option(choice) : el("optgroup", { label: choice.group }, choice.choices.map(option))));
  if (options.value && ![...control.options].some(offered => offered.value === options.value)) {
    control.append(option([options.value, "wie bisher"]));
  }
  return new Field(label, control, { parse: text => /** @type {T} */ (text), format: String }, options);
}
