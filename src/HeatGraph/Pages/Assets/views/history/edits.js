// An edit holds parts of stored JSON. Here it becomes single values, each with its place in German.
import { date, number, unit } from "../../german.js";
import { indexName, networkName, priceName, tariffName } from "../../kit/names.js";
import { inGerman, periodName } from "../../kit/notation.js";
import { partNames, valueNames } from "./stored-words.js";

/** What the place says already, or what only the program needs. */
const unshown = new Set(["key", "symbol", "position", "finding", "isRecorded", "at", "on", "paidOn"]);

/** Numbers that are no amounts, and so have no marks for thousands. */
const plainNumbers = /year|postcode|number|station|phone|code|reference|table|^name$|^customer$/i;

/** The names whose values are words of the program, and not what someone typed. */
const hasFixedWords =
  /^(by|channel|customer|frequency|kind|limits|meteringSide|method|mode|participation|per|proration|role|stage|standIn|status|term|weighting)$/;

const isPeriod = (/** @type {string} */ text) => /^\d{4}-(Q\d|\d\d)(-\d\d)?(\.\.|$)/.test(text);

/** @param {string} name @param {unknown} value @param {string} network */
function valueOf(name, value, network) {
  const text = String(value);
  if (typeof value === "boolean") {
    return value ? "ja" : "nein";
  }
  if (hasFixedWords.test(name) && Object.hasOwn(valueNames, text)) {
    return valueNames[text];
  }
  switch (name) {
    case "index": return indexName(text);
    case "network": return networkName(text);
    case "tariff": return tariffName(network, text);
    case "component": return priceName(network, undefined, text);
    case "unit":
    case "shownIn": return unit(text);
    case "formula": return inGerman(text);
    default: break;
  }
  if (text === "2099-12-31") {
    return "auf Weiteres";
  }
  if (isPeriod(text)) {
    return periodName(text);
  }
  if (/^\d\d-\d\d$/.test(text)) {
    return `${date(text)}.`;
  }
  return /^-?\d+(\.\d+)?$/.test(text) && (!plainNumbers.test(name) || /Per/.test(name)) ? number(text) : text;
}

/** What tells an item of a list from the others. @param {any} item @param {number} position */
function idOf(item, position) {
  const start = item.validity?.from ?? item.from;
  return String(item.symbol ?? item.name ?? item.title ?? item.category ?? item.year ?? item.on ?? item.paidOn ?? item.period?.from ?? item.period
    ?? item.month ?? item.postcode ?? (start ? `ab ${start}` : item.key ?? position + 1));
}

/** The words for a path of names and ids. @param {string[]} path @param {string} network */
function placeOf(path, network) {
  /** @type {string[]} */
  const words = [];
  for (const [i, step] of path.entries()) {
    const list = path[i - 1];
    if (list === "tariffs") {
      words.push(tariffName(network, step));
    } else if (list === "components") {
      words.push(priceName(network, path[1], step));
    } else if (Object.hasOwn(partNames, step)) {
      words.push(partNames[step]);
    } else if (list !== "acceptances") {
      const id = isPeriod(step) ? periodName(step) : inGerman(step);
      words.push(`${words.pop() ?? ""} ${id}`.trim());
    }
  }
  return words.filter(Boolean).join(" › ") || "Wert";
}

/** @param {unknown} value @param {string[]} path @param {string} network @returns {[place: string, value: string][]} */
function leavesOf(value, path, network) {
  const name = path[path.length - 1];
  if (value === null) {
    return [];
  }
  if (Array.isArray(value) && value.some(item => typeof item === "object")) {
    return value.flatMap((item, i) => leavesOf(item, [...path, idOf(item, i)], network));
  }
  if (typeof value !== "object" || Array.isArray(value)) {
    return [[placeOf(path, network), [value].flat().map(each => valueOf(name, each, network)).join("; ")]];
  }

  // The path ends with an item's id, which need not stand again as one of its values.
  const isId = (/** @type {unknown} */ part) => String(part) === name;
  return Object.entries(value).filter(([key, part]) => !unshown.has(key) && !isId(part))
    .flatMap(([key, part]) => leavesOf(part, [...path, key], network));
}

/** Decimals keep their digits. @param {string | null | undefined} json */
const parse = json => JSON.parse((json ?? "null").replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (text, digits) => digits ? `"${digits}"` : text));

/** @param {Api.PartEdit} part @param {string} network Whose names its keys are. @returns {{ place: string, before?: string, after?: string }[]} */
export function valuesChangedIn(part, network) {
  if (part.path === "") {
    return [{ place: "Alles", before: part.before ? "vorhanden" : undefined, after: part.after ? "neu angelegt" : undefined }];
  }

  // Who accepted a finding, and when, is the entry's own head.
  if (part.path.startsWith("acceptances/")) {
    return [{ place: "Begründung eines akzeptierten Befunds", before: parse(part.before)?.reason, after: parse(part.after)?.reason }];
  }
  const path = part.path.split("/").filter(Boolean);
  const [before, after] = [part.before, part.after].map(json => new Map(leavesOf(parse(json), path, network)));
  const isUnsaid = (/** @type {string | undefined} */ value) => !value || value === "nein";
  return [...new Set([...before.keys(), ...after.keys()])]
    .map(place => ({ place, before: before.get(place), after: after.get(place) }))
    .filter(row => row.before !== row.after && !(isUnsaid(row.before) && isUnsaid(row.after)));
}
