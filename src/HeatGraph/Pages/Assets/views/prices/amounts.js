// A price's amount, or the rows of its table.
import { el } from "../../dom.js";
import { number } from "../../german.js";
import { choiceField, Field, flagField, numberField, textInput } from "../../kit/fields.js";
import { grid, repeated } from "../../kit/groups.js";
import { parseNumber } from "../../kit/notation.js";
import { at, flagAt, put } from "../files/tree.js";

/** @import { Block } from "../files/tree.js" */

/** @type {[string, string][]} */
const modes = [
  ["zones", "Zonen (nacheinander)"], ["steps", "Stufen (eine für alles)"], ["table", "Tabelle (genaue Werte)"],
];

/** @type {[string, string][]} */
const terms = [
  ["capacity", "Leistung in kW"], ["consumption", "Jahresverbrauch in kWh"], ["meterSize", "Zählergröße in m³/h"], ["area", "Fläche in m²"],
  ["flats", "Zahl der Wohnungen"], ["flow", "Durchfluss in l/h"],
];

/** @param {Block} version */
const modeOf = version => modes.map(([mode]) => mode).find(mode => mode in version);

/** @param {Block} version @returns {Block[]} */
export const rowsOf = version => version[modeOf(version) ?? ""] ?? [];

/** Whether there is a table, and what chooses its row. @param {Block} version @param {() => void} onSwitch */
export function tableFields(version, onSwitch) {
  // A row that begins where the one before ends need not say so, and then follows when that bound is edited.
  let rows = rowsOf(version);
  rows.filter((row, i) => i > 0 && row.above === rows[i - 1].upTo).forEach(row => delete row.above);

  const by = choiceField("Gestaffelt nach", terms, { ...at(version, "by"), required: true });
  by.hidden = !modeOf(version);

  /** @param {string | null} mode */
  function switchMode(mode) {
    rows = rows.length > 0 ? rows : [{}, {}];
    for (const key of [modeOf(version) ?? "", "price", "basePrice", "gross", "onRequest"]) {
      delete version[key];
    }
    rows.forEach(row => (mode === "table" ? ["above", "upTo", "flat"] : ["is"]).forEach(key => delete row[key]));
    Object.assign(version, mode && { [mode]: rows });
    put(version, "by", mode && by.value);
    by.hidden = !mode;
    onSwitch();
  }
  return [choiceField("Staffel", modes, { value: modeOf(version), empty: "keine", onChange: switchMode }), by];
}

/** @param {Block} row */
const valuesField = row => new Field("Für", textInput(), {
  parse: text => text.split(";").map(value => value.trim()).filter(Boolean).map(value => parseNumber(value) ?? value),
  format: (/** @type {string[]} */ values) => values.map(value => /^[\d.]+$/.test(value) ? number(value) : value).join("; "),
}, { ...at(row, "is"), required: !row.upTo && !row.above, hint: "Mehrere mit Semikolon: 1,5; 2,5" });

/** @param {Block} priced A version without a table, or a row. @param {boolean} hasClause */
function amountOf(priced, hasClause) {
  if (priced.onRequest) {
    return el("p", {}, "auf Anfrage");
  }

  // A price may be known only by what was published for it.
  return [
    hasClause
      ? numberField("Basispreis netto", at(priced, "basePrice"))
      : numberField("Preis netto", { ...at(priced, "price"), required: !priced.published }),
    priced.gross && numberField("Gedruckt brutto", at(priced, "gross")),
  ];
}

/** @param {Block} version @param {boolean} hasClause */
export function amountFields(version, hasClause) {
  const mode = modeOf(version);
  if (!mode) {
    return grid(amountOf(version, hasClause));
  }
  const rows = rowsOf(version);
  return repeated({
    noun: "Zeile",
    items: rows,

    // Published prices find their row by its key, so a new row never takes that of another.
    create: () => ({ key: Math.max(rows.length, ...rows.map(row => Number(row.key) || 0)) + 1 }),
    fields: row => grid(
      row.above && Number(row.above) !== 0 && numberField("Über", at(row, "above")),
      mode === "table" ? valuesField(row) : numberField("Bis einschließlich", { ...at(row, "upTo"), hint: "Leer: ohne Grenze" }),
      amountOf(row, hasClause),
      mode !== "table" && flagField("Pauschal", flagAt(row, "flat"))),
  });
}
