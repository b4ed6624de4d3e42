// A clause: the formula as it is printed, and then what each of its names stands for.
import { el, fill } from "../../dom.js";
import { choiceField, dayField, longTextField } from "../../kit/fields.js";
import { problemsIn } from "../../kit/forms.js";
import { query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { folded, soon } from "../../kit/layout.js";
import { inGerman } from "../../kit/notation.js";
import { at, block, put } from "../files/tree.js";
import { rowsOf } from "./amounts.js";
import { decimalChoices, symbolGroup } from "./symbol.js";

/** @import { Block } from "../files/tree.js" */
/** @import { Variable } from "./symbol.js" */

const symbolsQuery = `query Symbols($formula: String!, $component: String!) {
  formulaSymbols(formula: $formula, component: $component) { basePrice variables { symbol baseSymbol } }
}`;

/** @type {[string, string][]} */
const schedules = [
  ["01-01", "jährlich zum 1. Januar"], ["04-01", "jährlich zum 1. April"], ["07-01", "jährlich zum 1. Juli"], ["10-01", "jährlich zum 1. Oktober"],
  ["01-01 07-01", "zum 1. Januar und 1. Juli"], ["04-01 10-01", "zum 1. April und 1. Oktober"], ["01-01 04-01 07-01 10-01", "vierteljährlich"],
  [Array.from({ length: 12 }, (_, month) => `${String(month + 1).padStart(2, "0")}-01`).join(" "), "monatlich"],
];

/** The names that a stored clause defines. @param {Block} version @returns {Variable[]} */
const definedIn = version => [
  ...Object.entries(block(version, "inputs")).map(([symbol, input]) => ({ symbol, baseSymbol: input.base && (input.baseSymbol ?? `${symbol}0`) })),
  ...Object.keys(block(version, "constants")).map(symbol => ({ symbol })),
];

/** Keeps one group of fields for each name, as the formula changes. @param {import("./price-fields.js").Edited} edited */
function symbolGroups(edited) {
  const { version, tariff } = edited;
  const element = el("div");

  /** Also those of names that have left the formula, so that a slip in typing loses nothing. @type {Map<string, ReturnType<typeof symbolGroup>>} */
  const groups = new Map();

  /** @param {Variable[]} variables */
  function show(variables) {
    groups.forEach(group => group.detach());
    fill(element, variables.map(variable => {
      const group = groups.get(variable.symbol) ?? symbolGroup(edited, variable.symbol);
      groups.set(variable.symbol, group);
      group.attach(variable.baseSymbol ?? null);
      return group.element;
    }));
  }

  /** The server pairs names by their spelling alone. What the clause already defines goes first. @param {Api.FormulaSymbols} symbols */
  function follow({ basePrice, variables }) {
    const ownBases = Object.values(version.inputs).map(input => input.baseSymbol);
    const ofRows = rowsOf(version).flatMap(row => Object.keys(row.constants ?? {}));
    const isDefined = (/** @type {string | null | undefined} */ name) => groups.get(name ?? "")?.isDefined() ?? false;
    const needsNoGroup = (/** @type {string} */ name) => name === version.basePriceSymbol || ownBases.includes(name) || ofRows.includes(name)
      || tariff.components.some((/** @type {Block} */ other) => other.key === name);

    const all = [...variables, ...basePrice && isDefined(basePrice) ? [{ symbol: basePrice, baseSymbol: null }] : []];
    const hasBasePrice = basePrice && !isDefined(basePrice);
    if (hasBasePrice) {
      version.basePriceSymbol = basePrice;
    }
    show(all.flatMap(({ symbol, baseSymbol }) => baseSymbol && isDefined(baseSymbol)
      ? [{ symbol }, { symbol: baseSymbol }]
      : [{ symbol, baseSymbol: baseSymbol ?? version.inputs[symbol]?.baseSymbol }])
      .filter(({ symbol }) => isDefined(symbol) || !needsNoGroup(symbol)));
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }

  show(definedIn(version));
  return { element, follow };
}

/** @param {import("./price-fields.js").Edited} edited */
export function clauseFields(edited) {
  const { version, component } = edited;
  const symbols = symbolGroups(edited);
  const read = soon(
    () => query(symbolsQuery, { formula: version.formula ?? "", component: component.key ?? "" })
      .then(answer => answer.formulaSymbols ?? "", failure => problemsIn(failure)[0]?.message ?? failure.message),
    answer => typeof answer === "string" ? formula.complain(answer) : symbols.follow(answer));
  const formula = longTextField("Formel", {
    ...at(version, "formula", read),
    value: version.formula && inGerman(version.formula),
    required: true,
    hint: "So, wie sie im Preisblatt steht, ohne Einheiten. Etwa: AP0 × (0,3 + 0,4 × G/G0 + 0,3 × W/W0)",
  });
  formula.classList.add("formula-input");

  const rounding = block(version, "rounding");
  const stage = (/** @type {string} */ label, /** @type {string} */ key) =>
    choiceField(label, decimalChoices, { ...at(rounding, key), empty: "nicht" });
  return [
    grid(
      formula,
      choiceField("Angepasst wird", schedules, {
        ...at(version, "adjustsOn"),
        value: version.adjustsOn?.join(" "),
        empty: "nicht zu festen Terminen",
        onChange: days => put(version, "adjustsOn", days?.split(" ")),
      }),
      dayField("Erste Anpassung", { ...at(version, "firstAdjustment"), hint: "Nur wenn bis dahin der Basispreis gilt" }),
      choiceField("Ergebnis gerundet", decimalChoices, { ...at(version, "decimals"), required: true })),
    symbols.element,
    folded("Zwischenergebnisse runden",
      grid(stage("Jedes Verhältnis", "ratio"), stage("Jeder gewichtete Teil", "term"), stage("Der Faktor", "factor"))),
  ];
}
