// What one name in a formula stands for: an index with its window and base value, or a fixed value.
import { el, fill } from "../../dom.js";
import { choiceField, numberField, textField, wholeField } from "../../kit/fields.js";
import { grid, group } from "../../kit/groups.js";
import { at, keyFrom, pairRows, put } from "../files/tree.js";
import { frequencies, periodField } from "../indices/periods.js";
import { windowFields } from "./window.js";

/** @import { Block } from "../files/tree.js" */
/** @import { Edited } from "./price-fields.js" */
/** @typedef {{ symbol: string, baseSymbol?: string | null }} Variable */

// No key has a space, so neither of these is an index.
const [ownIndex, fixedValue] = ["own index", "fixed value"];

/** @type {[string, string][]} */
export const decimalChoices = ["auf ganze Zahlen", "auf 1 Stelle", "auf 2 Stellen", "auf 3 Stellen", "auf 4 Stellen", "auf 5 Stellen"]
  .map((label, decimals) => [String(decimals), label]);

/** @type {[string, string][]} */
const roles = [["fuel", "Brennstoffkosten"], ["cost", "andere Kosten"], ["market", "Wärmemarkt"]];

/** An index that is neither stored nor in the catalogue. @param {Edited} edited @param {Block} input */
function ownIndexFields({ draft, indices }, input) {
  /** @type {Block} */
  const entry = { frequency: "monthly" };
  function register() {
    input.index = keyFrom(entry.name ?? "");
    if (!indices.stored.has(input.index)) {
      draft.newIndices.set(input.index, entry);
    }
  }
  return [
    textField("Name des Index", { ...at(entry, "name", register), required: true }),
    choiceField("Neue Werte gibt es", frequencies, { ...at(entry, "frequency"), required: true }),
  ];
}

/** @param {Block} constant */
function constantFields(constant) {
  const isDated = constant.values !== undefined;
  const isPlain = !isDated && constant.yearsSince === undefined;
  return [
    grid(
      isPlain && numberField("Wert", at(constant, "value")),
      textField("Bedeutung", at(constant, "name")),
      choiceField("Zählt zu", roles, { ...at(constant, "role"), empty: "keinem Element" })),
    isDated && pairRows(constant, "values", "Wert", (period, value) => grid(periodField("Gilt für oder ab", period), numberField("Wert", value))),
  ];
}

/** @param {Edited} edited @param {string} symbol */
export function symbolGroup(edited, symbol) {
  const { version, draft, indices } = edited;

  /** @type {Block} */
  const input = version.inputs[symbol] ?? {};

  /** @type {Block} */
  const constant = version.constants[symbol] ?? {};

  /** The base of a fixed value is another fixed value. @type {Block} */
  const constantBase = {};

  /** @type {string | null} */
  let meaning = symbol in version.constants ? fixedValue : input.index ?? null;

  /** @type {string | null | undefined} */
  let baseSymbol;
  const [details, base] = [el("div"), el("div", { class: "contents-only" })];

  function detach() {
    delete version.inputs[symbol];
    delete version.constants[symbol];
    if (baseSymbol && version.constants[baseSymbol] === constantBase) {
      delete version.constants[baseSymbol];
    }
  }

  /** @param {string | null} pairedWith The name of its base value. */
  function attach(pairedWith) {
    const [isFirst, isOtherBase] = [baseSymbol === undefined, baseSymbol !== pairedWith];
    baseSymbol = pairedWith;
    if (meaning === fixedValue) {
      Object.assign(version.constants, { [symbol]: constant }, baseSymbol && { [baseSymbol]: constantBase });
    } else if (meaning) {
      version.inputs[symbol] = input;
    }
    if (isFirst) {
      showDetails();
    } else if (isOtherBase) {
      delete input.baseSymbol;
      put(input, "base", baseSymbol && input.base);
      showBase();
    }
  }

  function showBase() {
    const leaf = meaning === fixedValue ? at(constantBase, "value") : at(input, "base");
    fill(base, baseSymbol && numberField(`Basiswert ${baseSymbol}`, { ...leaf, required: true }));
  }

  function showDetails() {
    showBase();
    if (meaning === fixedValue) {
      fill(details, constantFields(constant), grid(base));
      return;
    }
    fill(details, meaning && [
      grid(
        meaning === ownIndex && ownIndexFields(edited, input),
        choiceField("Zählt zu", roles, { ...at(input, "role"), required: true }),
        base,
        wholeField("Basisjahr", {
          ...at(input, "baseYear"),
          required: indices.catalogue.get(meaning)?.hasBaseYear,
          hint: "Etwa 2021 für „2021 = 100“. Beträge in Euro haben keines.",
        })),
      windowFields(input, version),
      grid(choiceField("Wert gerundet", decimalChoices, { ...at(input, "decimals"), empty: "nicht" })),
    ]);
  }

  /** @param {string | null} chosen */
  function choose(chosen) {
    detach();
    meaning = chosen;
    input.index = chosen;
    const listed = indices.catalogue.get(chosen ?? "");
    if (listed) {
      draft.newIndices.set(listed.key, { name: listed.source.title, source: listed.key, frequency: listed.frequency.toLowerCase() });
    }

    // Those were moves between the base years of another index.
    delete input.rebased;
    put(input, "baseYear", indices.stored.get(chosen ?? "")?.series.at(-1)?.baseYear);
    attach(baseSymbol ?? null);
    showDetails();
  }

  const choice = choiceField("Steht für", [
    ...indices.choices,
    { group: "Anderes", choices: [[ownIndex, "einen eigenen Index"], [fixedValue, "einen festen Wert"]] },
  ], { value: meaning, required: true, isWide: true, source: { node: input, key: "index" }, onChange: choose });
  const element = group(`Größe ${symbol}`, grid(choice), details);
  element.className = "symbol";
  return { element, attach, detach, isDefined: () => meaning !== null };
}
