// The API speaks of networks, tariffs, prices and indices by their keys. People know their names.
import { number } from "../german.js";
import { everyPage, fragment, query } from "./graph.js";

fragment(`fragment RowOfPrice on Price { tier { label band { above upTo values } } version { tiering { by } } }`);

const networkQuery = `query NetworkNames($key: String!) {
  network(key: $key) {
    name
    tariffs {
      key name
      surcharges { key name }
      attributes { key name }
      components { key name versions { tiering { by } tiers { key label band { above upTo values } } } }
    }
  }
}`;

const indexQuery = `query IndexNames($after: String) { indices(first: 100, after: $after) { nodes { key name } pageInfo { ...Page } } }`;

/** @type {Map<string, Api.NetworkNamesQuery["network"]>} */
const networks = new Map();

/** @type {Map<string, string> | null} */
let indices = null;

export function forgetNames() {
  networks.clear();
  indices = null;
}

/** Fetches the names of all indices and of these networks, for the functions below. @param {Iterable<string>} networkKeys */
export async function loadNames(networkKeys) {
  const unknown = [...new Set(networkKeys)].filter(key => !networks.has(key));
  await Promise.all(unknown.map(async key => networks.set(key, (await query(networkQuery, { key })).network)));
  indices ??= new Map((await everyPage(async after => (await query(indexQuery, { after })).indices)).map(index => [index.key, index.name]));
}

/** @param {string} key */
export const isStoredNetwork = key => Boolean(networks.get(key));

/** @param {string} key */
export const networkName = key => networks.get(key)?.name ?? key;

/** @param {string} key */
export const indexName = key => indices?.get(key) ?? key;

/** @param {string} network @param {string | undefined} tariff All of them, where it is not known. */
const tariffsOf = (network, tariff) => networks.get(network)?.tariffs.filter(each => !tariff || each.key === tariff) ?? [];

/** @param {string} network @param {string} key */
export const tariffName = (network, key) => tariffsOf(network, key)[0]?.name ?? key;

/** A price's, a surcharge's or an attribute's. @param {string} network @param {string | undefined} tariff @param {string} key */
export const priceName = (network, tariff, key) => tariffsOf(network, tariff)
  .flatMap(each => [...each.components, ...each.surcharges, ...each.attributes]).find(part => part.key === key)?.name ?? key;

/** @param {string} network @param {string} tariff @param {string} component @param {string} key @returns {string | undefined} */
export function tierName(network, tariff, component, key) {
  const versions = tariffsOf(network, tariff)[0]?.components.find(each => each.key === component)?.versions ?? [];
  const version = versions.findLast(each => each.tiers.some(tier => tier.key === key));
  const tier = version?.tiers.find(each => each.key === key);
  return version && tier && tierLabel({ tier, version });
}

/** What chooses a row, as it stands before and after the row's bounds. @type {Record<string, [string, string]>} */
const termWords = {
  area: ["", "m²"],
  capacity: ["", "kW"],
  consumption: ["", "kWh"],
  flats: ["", "Wohnungen"],
  flow: ["", "l/h"],
  fullLoadHours: ["", "Stunden"],
  meterSize: ["Zähler", "m³/h"],
};

const sides = new Map([["primary", "primärseitig"], ["secondary", "sekundärseitig"]]);

/** Empty for a price without a table. @param {Api.RowOfPriceFragment} price */
export function tierLabel({ tier, version }) {
  if (!tier || !version.tiering) {
    return "";
  }
  const { above, upTo, values } = tier.band;
  const exact = values?.map(value => /^[\d.]+$/.test(value) ? number(value) : sides.get(value) ?? value).join("; ");
  const [before, after] = termWords[version.tiering.by] ?? [];
  return tier.label ?? [before, exact, above && `über ${number(above)}`, upTo && `bis ${number(upTo)}`, after].filter(Boolean).join(" ");
}
