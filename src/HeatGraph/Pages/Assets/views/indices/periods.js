// The periods that an index has values for.
import { Field, textInput } from "../../kit/fields.js";
import { addDays, daysOfPeriod, monthNames, parseDay, periodName } from "../../kit/notation.js";

/** As a network file spells them. @type {[string, string][]} */
export const frequencies = [
  ["monthly", "monatlich"], ["quarterly", "vierteljährlich"], ["yearly", "jährlich"], ["daily", "täglich"],
  ["inForce", "ab einem Tag, bis zum nächsten"],
];

/**
 * Reads 2026, 10.2026, Oktober 2026, Q3 2026, 3. Quartal 2026, a date, and two months around "bis".
 * @param {string} text
 * @returns {string | undefined}
 */
function parsePeriod(text) {
  const ends = text.split(/\s+bis\s+/);
  if (ends.length === 2) {
    return ends.every(parsePeriod) ? ends.map(parsePeriod).join("..") : undefined;
  }
  const [, part = "", year] = /^(.*?)[\s./]*((?:19|20)\d\d)$/.exec(text) ?? [];
  const quarter = /^Q([1-4])$|^([1-4])\. ?Quartal$/i.exec(part);
  const named = part.length >= 3 ? monthNames.findIndex(name => name.toLowerCase().startsWith(part.toLowerCase())) + 1 : 0;
  const month = /^\d\d?$/.test(part) ? Number(part) : named;
  if (year && !part) {
    return year;
  }
  if (quarter) {
    return `${year}-Q${quarter[1] ?? quarter[2]}`;
  }
  return month >= 1 && month <= 12 ? `${year}-${String(month).padStart(2, "0")}` : parseDay(text);
}

/** @param {string} label @param {import("../../kit/fields.js").Options<string>} options */
export const periodField = (label, options) => new Field(label, textInput(), {
  parse: parsePeriod,
  format: periodName,
  expected: "Bitte etwa „Oktober 2026“, „3. Quartal 2026“, „2026“ oder ein Datum.",
}, options);

/** The next period of the same length. @param {string} period */
export function periodAfter(period) {
  const start = addDays(daysOfPeriod(period).to, 1);
  return period.includes("Q") ? `${start.slice(0, 4)}-Q${Math.ceil(Number(start.slice(5, 7)) / 3)}` : start.slice(0, period.length);
}

/** @param {string} runs As a message lists them: "2025-10/2026-03, 2026-05". */
export function periodsIn(runs) {
  const mostPeriods = 36;
  return runs.split(/,\s*/).flatMap(run => {
    const [first, last = first] = run.split("/");
    const periods = /^\d{4}(-Q[1-4]|-(0[1-9]|1[0-2])(-[0-3]\d)?)?$/.test(first) ? [first] : [];
    while (periods.length > 0 && periods.length < mostPeriods && periods[periods.length - 1] < last) {
      periods.push(periodAfter(periods[periods.length - 1]));
    }
    return periods;
  });
}
