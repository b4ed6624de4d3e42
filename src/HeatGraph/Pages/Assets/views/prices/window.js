// Which values of an index an adjustment reads.
import { el, fill } from "../../dom.js";
import { date } from "../../german.js";
import { choiceField, wholeField } from "../../kit/fields.js";
import { grid } from "../../kit/groups.js";
import { periodName, today, yearOf } from "../../kit/notation.js";
import { at, put } from "../files/tree.js";

/** @import { Block } from "../files/tree.js" */

/** @type {[string, string][]} */
const kinds = [
  ["meanOfMonths", "Mittel mehrerer Monate"], ["meanOfYear", "Mittel eines Kalenderjahres"], ["valueOfMonth", "Wert eines Monats"],
  ["valueInForce", "Wert, der gerade gilt"],
];

/** @type {[string, string][]} */
const years = [["previous", "Vorjahr"], ["-2", "vorletztes Jahr"], ["delivery", "Jahr der Lieferung"]];

/** The file counts months from that of the adjustment, which is 0. @param {Block} input @param {string} kind */
function fieldsOf(input, kind) {
  if (kind === "meanOfYear") {
    return choiceField("Jahr", years, { ...at(input, kind), required: true });
  }
  if (kind !== "meanOfMonths") {
    const onChange = (/** @type {number | null} */ months) => put(input, kind, months === null ? null : String(-months));
    return wholeField("Monate vor der Anpassung", { ...at(input, kind), value: input[kind] && -input[kind], required: true, onChange });
  }
  const [first, last] = input[kind]?.split("..").map(Number) ?? [];
  const onChange = () => put(input, kind, count.value && lag.value !== null ? `${-count.value - lag.value}..${-lag.value - 1}` : null);
  const options = { ...at(input, kind), required: true, onChange };
  const count = wholeField("Zahl der Monate", { ...options, value: input[kind] && last - first + 1 });
  const lag = wholeField("Monate Abstand", { ...options, value: input[kind] && -last - 1, hint: "Zwischen dem letzten Monat und der Anpassung" });
  return [count, lag];
}

/** The window of next year's first adjustment, so that it can be held against the sheet. @param {Block} input @param {Block} version */
function exampleOf(input, version) {
  const monthDay = (input.adjustsOn ?? version.adjustsOn)?.[0] ?? "";
  const months = String(input.meanOfMonths ?? input.valueOfMonth ?? "");
  if (!months || !/^\d\d-\d\d$/.test(monthDay)) {
    return null;
  }
  const year = yearOf(today()) + 1;
  const monthAt = (/** @type {string} */ offset) => new Date(Date.UTC(year, Number(monthDay.slice(0, 2)) - 1 + Number(offset))).toJSON()?.slice(0, 7);
  return `Zum ${date(`${year}-${monthDay}`)} ist das ${periodName(months.split("..").map(monthAt).join(".."))}.`;
}

/** @param {Block} input @param {Block} version */
export function windowFields(input, version) {
  const [fields, example] = [el("div", { class: "contents-only" }), el("p", { class: "small", "aria-live": "polite" })];
  const stored = kinds.map(([kind]) => kind).find(kind => kind in input);
  const explain = () => fill(example, exampleOf(input, version));

  /** @param {string | null} kind */
  function switchKind(kind) {
    kinds.forEach(([key]) => delete input[key]);
    fill(fields, kind && fieldsOf(input, kind));
  }

  fill(fields, stored && fieldsOf(input, stored));
  explain();
  return el("div", { oninput: explain },
    grid(choiceField("Bezugszeitraum", kinds, { value: stored, required: true, onChange: switchKind }), fields),
    example);
}
