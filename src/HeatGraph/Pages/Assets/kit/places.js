// Where something is, in words, and the address at which it is mended.
import { date } from "../german.js";
import { address } from "../routes.js";
import { parameterOf } from "./graph.js";
import { indexName, networkName, priceName, tariffName, tierName } from "./names.js";
import { addressOf } from "./navigation.js";
import { yearOf } from "./notation.js";

/** @typedef {{ words: string, href?: string }} Place */
/** @typedef {{ network: string, contract?: string, year: number }} Context What a checklist is about. */

/** @type {Record<string, (detail: string, network: string) => string>} */
const contractParts = {
  terms: day => `Vertragsdaten ab ${date(day)}`,
  meters: meter => `Zähler ${meter}`.trim(),
  instalments: day => `Abschlag vom ${date(day)}`,
  agreedPrices: (key, network) => `Sonderpreis: ${priceName(network, undefined, key)}`,
  measurements: (key, network) => `Messwert: ${priceName(network, undefined, key)}`,
};

/** The field of the energy form that each figure of the law stands in. @type {Record<string, string>} */
const energyFields = {
  CARRIERS: "carriers",
  TECHNOLOGIES: "technologies",
  RENEWABLE_SHARE: "renewableSharePercent",
  EMISSIONS: "emissionsGramsPerKwh",
  PRIMARY_ENERGY_FACTOR: "primaryEnergyFactor",
  NETWORK_LOSS: "fedInMwh",
  SUPPLY_FACTOR_METHOD: "primaryEnergyMethod",
  SUPPLY_ORIGIN: "guaranteesOfOrigin",
  FUELS_MISSING: "fuels",
  FUELS_STAND_IN: "fuels",
  CO2_PRICE_MISSING: "national",
  ETS_PRICE_MISSING: "euEts",
};

/** The field of the network's details that mends each gap. @type {Record<string, string>} */
const detailFields = {
  SUPPLY_CONDITIONS: "conditions",
  SUPPLY_ARBITRATION: "arbitration",
  SUPPLY_ARBITRATION_BODY: "arbitrationBody",
  SUPPLY_ADVICE: "advice",
  SUPPLY_COMPLAINTS: "complaints",
  SUPPLY_REMOTE_COST: "remoteReading",
  AVERAGE_CUSTOMER_MISSING: "averageCustomers",
};

/** What the audit log and findings call a subject, such as "contract/M-0001". Its names must be loaded. @param {string} subject @returns {Place} */
export function subjectPlace(subject) {
  const [kind, key = ""] = subject.split(/\/(.*)/);
  switch (kind) {
    case "network": return { words: networkName(key), href: address("netz", { netz: key }) };
    case "index": return { words: indexName(key), href: addressOf("indizes", key) };
    case "contract": return { words: `Vertrag ${key}`, href: addressOf("vertraege", key) };
    case "customer": return { words: `Kunde ${key}`, href: addressOf("kunden", key) };
    case "degreeDays":
    case "station": return { words: `Gradtage der Wetterstation ${key}` };
    case "climateFactors": return { words: `Klimafaktoren ${key.split("/").map(date).join(" – ")}` };
    default: return { words: "" };
  }
}

/** The network's names must be loaded. @param {Api.FindingFragment} finding @param {string} network @returns {Place} */
export function findingPlace({ code, place, subject }, network) {
  const [kind, key = "", price, detail] = place.split("/");
  if (subject.startsWith("contract/")) {
    const contract = subjectPlace(subject);
    return { ...contract, words: [contract.words, contractParts[kind]?.(key, network)].filter(Boolean).join(" › ") };
  }
  switch (kind) {
    case "tariffs": {
      const part = detail && (tierName(network, key, price, detail) ?? `Größe ${detail}`);
      const words = [tariffName(network, key), price && priceName(network, key, price), part].filter(Boolean).join(" › ");

      // Values are not mended in the tariff. The checklist leads to each that is missing.
      if (code === "PRICE_UNAVAILABLE") {
        return { words, href: address("netz", { netz: network }) };
      }
      return { words, href: address("tarife", { netz: network, feld: [key, price].filter(Boolean).join("/") }) };
    }
    case "indices": return subjectPlace(`index/${key}`);
    case "energyQuality": return { words: `Energiedaten ${key}`.trim(), href: address("energie", { netz: network, jahr: key }) };
    case "fuelUse": return { words: `Brennstoffe ${key}`.trim(), href: address("energie", { netz: network, jahr: key, feld: "fuels" }) };
    case "index":
    case "station": return subjectPlace(place);
    default: return { words: "Angaben zum Netz", href: address("angaben", { netz: network }) };
  }
}

/** The address of the field that closes one gap of a checklist. @param {Api.ProblemFragment} gap @param {Context} context */
export function gapAddress(gap, { network: netz, contract, year }) {
  const code = gap.messageCode ?? "";
  const given = (/** @type {string} */ name) => parameterOf(gap, name);
  const index = given("index");

  if (detailFields[code]) {
    return address("angaben", { netz, feld: detailFields[code] });
  }
  const energyField = energyFields[given("figure") ?? given("figures")?.split(",")[0] ?? code];
  if (energyField) {
    return address("energie", { netz, jahr: given("year") ?? year, feld: energyField });
  }
  if (index) {
    // The base year is part of the series' name, as in "Lohnindex (2020 = 100)".
    const basis = gap.parameters.find(parameter => parameter.name === "index")?.text.match(/(\d{4}) = 100\)$/)?.[1];
    return addressOf("indizes", index, code.startsWith("SUPPLY_SOURCE") ? { teil: "quelle" } : { basis, fehlt: given("periods"), feld: "values" });
  }
  if (code === "SUPPLY_STANDARD_TERMS") {
    return address("tarif", { netz, tarif: given("tariff"), feld: "standardCases" });
  }
  if (code.startsWith("TEMPLATE_")) {
    return address("vorlagen", { netz });
  }
  if (/DEGREE_DAYS|CLIMATE_FACTOR/.test(code)) {
    return address("import");
  }
  if (code === "PRICE_UNAVAILABLE") {
    // The sheet's checklist names each value that the price lacks.
    return address("netz", { netz, jahr: yearOf(given("from") ?? "") || year });
  }
  const isAboutPrices = given("component") || given("symbol") || given("tariff") || /PRICE|TARIFF/.test(code);
  return contract && !isAboutPrices ? addressOf("vertraege", contract) : address("tarife", { netz, feld: given("component") });
}

/** @param {{ network: string, contract?: string, from?: string, on?: string, month?: string }} order @returns {Context} */
export const contextOf = ({ network, contract, from, on, month }) => ({ network, contract, year: yearOf(from ?? on ?? month ?? "") });
