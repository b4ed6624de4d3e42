// The fields of one price in one of its versions: what it is, its table, and a fixed amount or a clause.
import { el, fill, note } from "../../dom.js";
import { unit } from "../../german.js";
import { choiceField, dayField, flagField, patternField, textField } from "../../kit/fields.js";
import { grid } from "../../kit/groups.js";
import { at, flagAt, put } from "../files/tree.js";
import { amountFields, rowsOf, tableFields } from "./amounts.js";
import { clauseFields } from "./clause.js";
import { priceCheck } from "./price-check.js";

/** @import { Block } from "../files/tree.js" */

/**
 * @typedef {object} Edited The price that is being edited.
 * @property {import("../files/draft.js").Draft} draft
 * @property {import("./index-choice.js").Indices} indices
 * @property {Block} tariff
 * @property {Block} component
 * @property {Block} version The component itself, or one of its later versions.
 */

/** @type {[string, string][]} */
const units = [
  "ct/kWh", "EUR/MWh", "EUR/kW/year", "EUR/kW/month", "EUR/year", "EUR/month", "EUR/meter/year", "EUR/meter/month", "EUR/m2/year",
  "EUR/m2/month", "EUR/flat/year", "EUR/m3", "EUR",
].map(code => [code, code === "EUR" ? "€, einmalig" : unit(code)]);

const clauseKeys = [
  "formula", "basePriceSymbol", "baseDate", "adjustsOn", "firstAdjustment", "decimals", "rounding", "inputs", "constants", "chained",
  "chainsBeforeLimits", "appliesToSum", "thresholdPercent",
];

/** What the form has no field for. @type {Record<string, string>} */
const rareRules = {
  season: "Saison",
  vat: "eigene Umsatzsteuer",
  billed: "wird nur aufgeführt",
  chargedOn: "gemessene Menge",
  eachStarted: "angefangene Einheiten",
  minimum: "Mindestmenge",
  multiplier: "Prozentsatz nach Vertragsdaten",
  includesVat: "Rechnung in Bruttopreisen",
  chained: "Verkettung",
  appliesToSum: "Formel über die Summe der Zonen",
  thresholdPercent: "Schwelle für Änderungen",
  rebased: "Wechsel des Basisjahrs",
  weights: "Monatsgewichte",
  keyDates: "Stichtage",
  standIn: "Ersatzwerte",
};

/** @param {Edited} edited */
function rareRulesNote({ component, version }) {
  const blocks = [version, ...Object.values(version.inputs ?? {})];
  const has = (/** @type {string} */ key) => blocks.some(each => key in each) || (key in component && !(key in version) && isShared(key));
  const isShared = (/** @type {string} */ key) => ["season", "vat", "billed", "chargedOn", "eachStarted", "minimum"].includes(key);
  const found = Object.keys(rareRules).filter(has).map(key => rareRules[key]);
  return found.length > 0 && note("", `Dieser Preis hat Regeln, die nur die Netzdatei zeigt: ${found.join(", ")}. Sie bleiben erhalten.`);
}

/** Name and unit, which all versions share. @param {Edited} edited @param {boolean} isNew Only then can the abbreviation be chosen. */
export const componentFields = ({ component, tariff }, isNew) => grid(
  textField("Name des Preises", { ...at(component, "name"), required: true, hint: "Etwa Arbeitspreis" }),
  isNew && patternField("Kürzel", /^\p{L}[\p{L}\d_]*$/u, "Bitte Buchstaben und Ziffern, ohne Leerzeichen.", {
    ...at(component, "key"),
    required: true,
    hint: "Wie im Preisblatt, etwa AP",
    check: key => tariff.components.some((/** @type {Block} */ other) => other !== component && other.key === key)
      ? "Das Kürzel ist vergeben."
      : null,
  }),
  choiceField("Einheit", units, { ...at(component, "unit"), required: true, hint: "In der die Beträge unten stehen" }),
  choiceField("Gedruckt in", units.slice(0, 2), { ...at(component, "shownIn"), empty: "derselben Einheit" }),
  flagField("Gibt eine Steuer oder Umlage weiter", flagAt(component, "levy")));

/** @param {Block} version */
export const remarkFields = version => grid(
  textField("Grundlage der Änderung", { ...at(version, "basis"), isWide: true, hint: "Etwa eine Vereinbarung mit Datum. Mitteilungen drucken das." }),
  textField("Anmerkung im Preisblatt", { ...at(version, "note"), isWide: true }));

/** @param {Block} version */
export const validityFields = version => grid(
  dayField("Gilt ab", { ...at(version, "from"), required: true }),
  dayField("Gilt bis", { ...at(version, "until"), hint: "Leer: bis zur nächsten Fassung" }));

/** @param {Edited} edited */
export function pricingFields(edited) {
  const { version } = edited;
  const [clause, amounts] = [el("div"), el("div")];

  /** The clause is kept while "Festpreis" is only being looked at. @type {Block} */
  const shelved = {};
  let hasClause = "formula" in version;

  const showAmounts = () => fill(amounts, amountFields(version, hasClause));
  const showClause = () => fill(clause, hasClause && clauseFields(edited));

  /** @param {string | null} kind */
  function switchKind(kind) {
    hasClause = kind === "clause";
    const [from, to] = hasClause ? [shelved, version] : [version, shelved];
    for (const key of clauseKeys) {
      put(to, key, from[key]);
      delete from[key];
    }
    for (const priced of [version, ...rowsOf(version)]) {
      const [old, now] = hasClause ? ["price", "basePrice"] : ["basePrice", "price"];
      put(priced, now, priced[old]);
      delete priced[old];
    }
    showClause();
    showAmounts();
  }

  const table = tableFields(version, showAmounts);
  showClause();
  showAmounts();
  const fields = el("div", {},
    rareRulesNote(edited),
    grid(
      choiceField("Art des Preises", [["fixed", "Festpreis"], ["clause", "Preis nach Formel"]],
        { value: hasClause ? "clause" : "fixed", onChange: switchKind }),
      table),
    amounts,
    clause);
  return [fields, priceCheck(edited, fields)];
}
