// Numbers, days and periods as Germans write them. Decimals stay strings, so that no price passes through floating point.
import { date, number, period, unit } from "../german.js";

export const monthNames =
  ["Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember"];

/** A point only ever marks thousands, so 7.5 and 0.153 are no numbers. @param {string} text @returns {string | undefined} */
export function parseNumber(text) {
  const plain = text.replace("−", "-").replace(/(?<=\d)\s(?=\d{3}\b)/g, ".");
  return /^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/.test(plain) ? plain.replaceAll(".", "").replace(",", ".") : undefined;
}

/** @param {string} text Such as 1.7.2026. @returns {string | undefined} An ISO date. */
export function parseDay(text) {
  const day = text.replace(/^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/, (_, d, m, year) => `${year}-${m.padStart(2, "0")}-${d.padStart(2, "0")}`);
  return /^(19|20)\d\d-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

/** The day in Germany, wherever the browser is. */
export const today = () => new Date().toLocaleDateString("sv-SE", { timeZone: "Europe/Berlin" });

/** @param {string} day */
export const yearOf = day => Number(day.slice(0, 4));

/** @param {string} day @param {number} days */
export const addDays = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toJSON().slice(0, 10);

/** @param {number | string} year */
export const daysOfYear = year => ({ from: `${year}-01-01`, to: `${year}-12-31` });

/** The first and last day of 2026, 2026-Q3, 2026-07 or a date. @param {string} period */
export function daysOfPeriod(period) {
  const [year, part, day] = period.split("-");
  if (day) {
    return { from: period, to: period };
  }
  if (!part) {
    return daysOfYear(year);
  }
  const [months, last] = part.startsWith("Q") ? [3, Number(part[1]) * 3] : [1, Number(part)];
  const start = (/** @type {number} */ month) => new Date(Date.UTC(Number(year), month)).toJSON().slice(0, 10);
  return { from: start(last - months), to: addDays(start(last), -1) };
}

/** @param {string} period Such as 2026, 2026-Q3, 2026-07, a date, or two of them around "..". @returns {string} */
export function periodName(period) {
  if (period.includes("..")) {
    return period.split("..").map(periodName).join(" bis ");
  }
  const [year, part, day] = period.split("-");
  if (day) {
    return date(period);
  }
  if (!part) {
    return year;
  }
  return part.startsWith("Q") ? `${part[1]}. Quartal ${year}` : `${monthNames[Number(part) - 1]} ${year}`;
}

/** The months that have ended, latest first. @param {number} count */
export function pastMonths(count) {
  const [year, month] = today().split("-").map(Number);
  return Array.from({ length: count }, (_, i) => new Date(Date.UTC(year, month - 2 - i)).toJSON().slice(0, 7));
}

/** A DateRange of the API, in words. @param {{ from: string, to?: string | null }} range */
export const span = ({ from, to }) => period({ from, to: to ?? null });

/** @param {string} amount */
export const euros = amount => `${number(amount)}\u00a0€`;

/** @param {string} amount @param {string} code Such as EUR/MWh. */
export const priced = (amount, code) => `${number(amount)}\u00a0${unit(code)}`;

/** A change, with its sign. @param {string} amount @param {string} suffix Such as "%". */
export const signed = (amount, suffix) => `${Number(amount) > 0 ? "+" : ""}${number(amount)}\u00a0${suffix}`;

/** Whether two decimals differ only in trailing zeros. @param {string} a @param {string} b */
export function isSameNumber(a, b) {
  const trimmed = (/** @type {string} */ decimal) => decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal;
  return trimmed(a) === trimmed(b);
}

/** Text in the API's notation, such as a formula, with German dates and decimal commas. @param {string} text */
export const inGerman = text => text.replace(/(\d{4}-\d\d-\d\d)|\d+\.\d+/g, (found, day) => day ? date(day) : number(found));
