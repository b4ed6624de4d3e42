// The fields for what a contract is charged on, as its network's tariffs ask for them.
import { choiceField, numberField, textField, wholeField } from "../../kit/fields.js";
import { fragment } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { changed } from "./writes.js";

fragment(`fragment Sizes on Terms { capacityKw meterSize areaM2 flats flowLitresPerHour attributes { key value } }`);
fragment(`fragment Offer on Network {
  name
  tariffs { key name attributes { key name unit isMeasured } }
  customerInformation { averageCustomers { category } }
}`);

/** @typedef {NonNullable<Api.ContractTermsQuery["contract"]>["periods"][number]} Period */

/** What is stored cannot be emptied here, since a field that is left out stays. @param {Api.OfferFragment} network @param {Period} [stored] */
export function termsFields(network, stored) {
  const was = stored?.terms;
  const size = (/** @type {string} */ label, /** @type {string} */ unit, /** @type {string | null | undefined} */ value) =>
    numberField(label, { unit, value, required: Boolean(value) });
  const only = network.tariffs.length === 1 ? network.tariffs[0].key : null;
  const tariff = choiceField("Tarif", network.tariffs.map(each => [each.key, each.name]), { value: stored?.tariff.key ?? only, required: true });
  const [capacity, meterSize] = [size("Leistung", "kW", was?.capacityKw), size("Zählergröße", "m³/h", was?.meterSize)];
  const [area, flow] = [size("Fläche", "m²", was?.areaM2), size("Volumenstrom", "l/h", was?.flowLitresPerHour)];
  const flats = wholeField("Wohneinheiten", { value: was?.flats, required: Boolean(was?.flats) });
  const declared = new Map(network.tariffs.flatMap(each => each.attributes).filter(each => !each.isMeasured).map(each => [each.key, each]));
  const attributes = [...declared.values()].map(({ key, name, unit }) => {
    const value = was?.attributes.find(each => each.key === key)?.value;
    return { key, field: unit ? size(name, unit, value) : textField(name, { value, required: Boolean(value) }) };
  });
  return {
    tariff,
    element: grid(tariff, capacity, meterSize, area, flats, flow, attributes.map(each => each.field)),
    value: () => ({
      capacityKw: changed(capacity),
      meterSize: changed(meterSize),
      areaM2: changed(area),
      flats: changed(flats),
      flowLitresPerHour: changed(flow),
      attributes: attributes.filter(each => changed(each.field)).map(({ key, field }) => ({ key, value: field.given })),
    }),
  };
}

/** @param {Api.OfferFragment} network @param {string | null} [value] */
export const categoryField = (network, value) => choiceField(
  "Nutzerkategorie",
  network.customerInformation.averageCustomers.map(each => [each.category, each.category]),
  { value, empty: value ? undefined : "keine", hint: "Mit ihrem Durchschnitt vergleicht die Abrechnung." });
