// A network file as a tree of JSON. A field changes its own leaf and no other, so a form keeps all that it cannot show.
import { repeated } from "../../kit/groups.js";

/** @typedef {Record<string, any>} Block */
/** @typedef {{ node: Block, key: string }} Spot */

/** @param {Block} node @param {string} key @param {unknown} value Null takes the key away. */
export function put(node, key, value) {
  if (value === null || value === undefined) {
    delete node[key];
  } else {
    node[key] = value;
  }
}

/** The options that bind a field to a leaf. @param {Block} node @param {string} key @param {() => void} [then] Called after each change. */
export const at = (node, key, then) => ({
  value: node[key],
  name: key,
  source: { node, key },
  onChange(/** @type {unknown} */ value) {
    put(node, key, value);
    then?.();
  },
});

/** @param {Block} node @param {string} key */
export const flagAt = (node, key) => ({
  ...at(node, key),
  value: node[key] === "true",
  onChange: (/** @type {boolean | null} */ isOn) => put(node, key, isOn ? "true" : null),
});

/** A block that may be missing. While it stays empty, it is not written. @param {Block} node @param {string} key @returns {Block} */
export const block = (node, key) => node[key] ??= {};

/** @param {Block} node @param {string} key @returns {Block[]} */
export const listAt = (node, key) => node[key] ??= [];

/**
 * Rows for a block of pairs, such as each carrier and its share.
 * @param {Block} node
 * @param {string} key
 * @param {string} noun
 * @param {(name: any, value: any) => import("../../dom.js").Child} fields Gets the options of the two fields.
 */
export function pairRows(node, key, noun, fields) {
  /** @type {Block[]} */
  const items = Object.entries(node[key] ?? {}).map(([name, value]) => ({ name, value }));
  const onChange = () => put(node, key, Object.fromEntries(items.map(({ name, value }) => [name, value])));
  const check = (/** @type {unknown} */ name) => items.filter(item => String(item.name) === String(name)).length > 1 ? "Das steht doppelt da." : null;
  return repeated({
    noun,
    items,
    onChange,
    create: () => ({}),
    fields: item => fields({ ...at(item, "name", onChange), required: true, check }, { ...at(item, "value", onChange), required: true }),
  });
}

/** @param {unknown} value @returns {value is Block} */
const isBlock = value => typeof value === "object" && value !== null;

/**
 * A year without figures says nothing. An empty list of fuels does: that none bears a CO2 price.
 * @param {string} key @param {unknown} value @returns {boolean}
 */
const isBlank = (key, value) =>
  isBlock(value) ? key !== "fuels" && Object.entries(value).every(pair => pair[0] === "year" || isBlank(...pair)) : value === undefined;

/** The file's text, one leaf to a line, and where each line came from. @param {Block} tree */
export function written(tree) {
  /** @type {{ text: string, spot?: Spot }[]} */
  const lines = [];

  /** @param {unknown} value @param {string} start @param {string} end @param {Spot} [spot] */
  function write(value, start, end, spot) {
    if (!isBlock(value)) {
      lines.push({ text: `${start}${JSON.stringify(String(value))}${end}`, spot });
      return;
    }
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(pair => !isBlank(...pair));
    lines.push({ text: `${start}${isList ? "[" : "{"}`, spot });
    entries.forEach(([key, part], i) =>
      write(part, isList ? "" : `${JSON.stringify(key)}: `, i < entries.length - 1 ? "," : "", { node: value, key }));
    lines.push({ text: `${isList ? "]" : "}"}${end}` });
  }
  write(tree, "", "");
  return { text: lines.map(line => line.text).join("\n"), spots: lines.map(line => line.spot) };
}

/** @param {unknown} a @param {unknown} b */
const isSame = (a, b) => written({ part: a }).text === written({ part: b }).text;

/** What tells the items of a list apart. @param {any} item */
const idOf = item => String(item.key ?? item.year ?? item.baseYear ?? item.name ?? (item.from ? [item.from, item.tier] : JSON.stringify(item)));

/**
 * Takes another person's changes into a tree that is being edited. Where both changed the same leaf, the own change stands.
 * Blocks are changed in place, because fields are bound to them.
 * @param {any} own
 * @param {any} base What both started from.
 * @param {any} theirs
 * @returns {any}
 */
export function merged(own, base, theirs) {
  if (Array.isArray(own) && own.every(isBlock)) {
    const find = (/** @type {any[] | undefined} */ list, /** @type {any} */ item) => list?.find(other => idOf(other) === idOf(item));
    const kept = own.filter(item => find(theirs, item) || !find(base, item) || !isSame(item, find(base, item)))
      .map(item => find(theirs, item) ? merged(item, find(base, item), find(theirs, item)) : item);
    const added = (theirs ?? []).filter((/** @type {any} */ item) => !find(base, item) && !find(own, item));
    own.splice(0, own.length, ...kept, ...added);
    return own;
  }
  if (!isBlock(own) || Array.isArray(own)) {
    return isSame(own, base) ? theirs : own;
  }
  for (const key of new Set([...Object.keys(own), ...Object.keys(theirs ?? {})])) {
    put(own, key, merged(own[key], base?.[key], theirs?.[key]));
  }
  return own;
}

/** A key for addresses and files, made from a name. @param {string} name */
export const keyFrom = name => name.toLowerCase().replace(/[äöü]/g, "$&e").replaceAll("ß", "ss").normalize("NFD").replace(/\p{M}/gu, "")
  .replace(/[^a-z0-9]+/g, "-").slice(0, 60).replace(/^-|-$/g, "");
