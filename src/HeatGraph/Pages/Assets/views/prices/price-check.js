// The proof beside a price's form: whether the price on the printed sheet comes out. Nothing of it is stored.
import { badge, el, fill, note } from "../../dom.js";
import { number } from "../../german.js";
import { dayField, fieldsIn, numberField } from "../../kit/fields.js";
import { problemsIn } from "../../kit/forms.js";
import { query } from "../../kit/graph.js";
import { grid, group } from "../../kit/groups.js";
import { paragraph, small, soon } from "../../kit/layout.js";
import { tierLabel } from "../../kit/names.js";
import { daysOfPeriod, inGerman, isSameNumber, periodName, priced, today } from "../../kit/notation.js";
import { versionsOf } from "../files/draft.js";

/** @import { Block } from "../files/tree.js" */
/** @import { Field } from "../../kit/fields.js" */
/** @typedef {NonNullable<Api.TrialQuery["draftTariff"]>["prices"][number]} Price */

const trialQuery = `query Trial($key: String!, $other: OtherDataInput!, $on: LocalDate!, $component: String!) {
  draftTariff(network: $key, tariff: $key, other: $other) {
    prices(on: $on, components: [$component]) {
      net gross unit
      ...RowOfPrice
      derivation { formulaWithValues }
      missing { message symbol baseYear periods index { key } }
    }
  }
}`;

const key = "probe-im-formular";

/**
 * A network of this price and those that it builds on, so that gaps elsewhere in the form do not matter.
 * @param {Block} tariff
 * @param {Block} component
 */
function trialNetwork({ from, vat, attributes, components }, component) {
  const needed = new Set([component]);
  for (const each of needed) {
    const names = versionsOf(each).flatMap(version => version.formula?.split(/[^\p{L}\d_]+/u) ?? []);
    components.filter((/** @type {Block} */ other) => names.includes(other.key)).forEach((/** @type {Block} */ other) => needed.add(other));
  }

  // A published price would hide what the clause gives.
  const unpublished = [...needed].map(each => ({ ...each, published: undefined }));
  return { key, name: key, supplier: key, tariffs: [{ key, name: key, from, vat, attributes, components: unpublished }] };
}

/** @param {Price[]} prices @param {string | null} printed */
function verdictOf(prices, printed) {
  const matches = (/** @type {string | null | undefined} */ figure) => Boolean(printed && figure && isSameNumber(figure, printed));
  const lines = el("ul", { class: "list" }, prices.map(price => el("li", {},
    price.tier && `${tierLabel(price)}: `,
    price.net ? [el("strong", {}, priced(price.net, price.unit)), ` netto, ${number(price.gross ?? "")} brutto `] : "kein Preis",
    (matches(price.net) || matches(price.gross)) && badge("good", "wie gedruckt"),
    price.derivation && small(inGerman(price.derivation.formulaWithValues)))));
  if (!printed) {
    return lines;
  }
  if (prices.some(price => matches(price.net) || matches(price.gross))) {
    return [note("good", "Der gedruckte Preis kommt heraus."), lines];
  }
  return [note("warning", `Der gedruckte Preis ${number(printed)} kommt nicht heraus. Prüfen Sie Basiswerte, Bezugszeiträume und Rundung.`), lines];
}

/** @param {import("./price-fields.js").Edited} edited @param {HTMLElement} pricing The fields that must be filled in first. */
export function priceCheck({ draft, tariff, component, version }, pricing) {
  const start = version.from ?? tariff.from;
  const day = dayField("Preis am", { value: start > today() || version.until < today() ? start : today() });
  const printed = numberField("Gedruckter Preis", { hint: "Netto oder brutto, in der gedruckten Einheit" });
  const [values, result] = [grid(), el("div", { "aria-live": "polite" })];

  /** For each window without stored values, the field for the value that the sheet prints. @type {Map<string, Field<string>>} */
  const assumed = new Map();

  /** @param {Api.AssumptionInput[]} assumptions */
  async function pricesUnder(assumptions) {
    const drafts = [{ text: draft.text({ network: trialNetwork(tariff, component) }) }];
    const { draftTariff } = await query(trialQuery, { key, other: { drafts, assumptions }, on: day.given, component: component.key });
    return draftTariff?.prices ?? [];
  }

  /** @param {Price["missing"][number]} gap */
  function assumptionFor({ symbol, index, baseYear, periods }) {
    const [first, last] = [periods[0], periods[periods.length - 1]];
    const span = first === last ? periodName(first) : periodName(`${first}..${last}`);
    const id = `${index?.key} ${span}`;
    const field = assumed.get(id) ?? numberField(`${symbol} laut Preisblatt`, { hint: `Gespeichert ist noch nichts für ${span}.` });
    assumed.set(id, field);
    return { field, index: index?.key ?? "", baseYear, from: daysOfPeriod(first).from, to: daysOfPeriod(last).to };
  }

  /** @returns {Promise<{ fields?: Field<string>[], answer: import("../../dom.js").Child }>} */
  async function calculate() {
    if (!day.value || !component.key || !component.name || !component.unit || !tariff.from || fieldsIn(pricing).some(field => field.mistake)) {
      return { answer: small("Sobald alle Angaben zum Preis gemacht sind, steht hier das Ergebnis.") };
    }
    let prices = await pricesUnder([]);
    const wanted = (prices[0]?.missing ?? []).filter(gap => gap.index && gap.periods.length > 0).map(assumptionFor);
    const fields = [...new Set(wanted.map(each => each.field))];
    if (fields.some(field => !field.value)) {
      return { fields, answer: small("Für die Probe fehlen Indexwerte. Tragen Sie ein, was das Preisblatt nennt; gespeichert wird das nicht.") };
    }
    if (wanted.length > 0) {
      prices = await pricesUnder(wanted.map(({ field, ...days }) => ({ ...days, value: field.given })));
    }
    const obstacle = prices.length === 0 ? "An diesem Tag gilt der Preis nicht." : prices[0].missing[0]?.message;
    return { fields, answer: obstacle ? paragraph(obstacle) : verdictOf(prices, printed.value) };
  }

  const refresh = soon(
    () => calculate().catch(failure => ({ fields: undefined, answer: note("warning", problemsIn(failure)[0]?.message ?? failure.message) })),
    ({ fields, answer }) => {
      // Fields that stay are left in place, or the one being typed in would lose the focus.
      if (fields && (fields.length !== values.children.length || fields.some(field => !values.contains(field)))) {
        fill(values, fields);
      }
      fill(result, answer);
    });

  const element = group("Probe", grid(day, printed), values, result);
  element.className = "aside-check";

  // Unit and first day are typed elsewhere in the form, which does not exist yet.
  queueMicrotask(() => element.closest("form")?.addEventListener("input", refresh));
  refresh();
  return element;
}
