// The archive names a document's figures in English, as a stored format. Here they become German.
import { date, unit } from "../german.js";
import { priceName, tariffName, tierName } from "./names.js";
import { inGerman } from "./notation.js";

/** @type {Record<string, string>} */
const names = {
  "carriers": "Energieträger",
  "CO2 cost": "CO₂-Kosten in €",
  "consumption": "Verbrauch",
  "consumption a year earlier": "Verbrauch im Vorjahr in kWh",
  "consumption in the year so far": "Verbrauch im bisherigen Jahr",
  "emissions in tonnes": "Emissionen in Tonnen",
  "emissions per kWh": "Emissionen in g je kWh",
  "energy quality of": "Jahr der Energiedaten",
  "formula": "Formel",
  "fuel share": "Brennstoffanteil in %",
  "gross": "Gesamtbetrag brutto in €",
  "gross in the year so far": "Betrag im bisherigen Jahr, brutto in €",
  "inputs": "Werte in der Formel",
  "instalments paid": "Gezahlte Abschläge in €",
  "line": "Abrechnungszeile",
  "network loss": "Netzverlust in MWh",
  "period": "Zeitraum",
  "price": "Preis",
  "primary-energy factor": "Primärenergiefaktor",
  "renewable share": "Erneuerbarer Anteil in %",
  "rules": "Abrechnungsregeln",
  "technologies": "Erzeugung",
};

/** @type {Record<string, string>} */
const words = {
  "at most": "höchstens",
  "best of": "Bestabrechnung mit",
  "deducted": "abgezogen",
  "estimated": "geschätzt",
  "final": "endgültig",
  "from": "ab",
  "gross": "brutto",
  "limits": "Jahresgrenzen",
  "listed": "nur aufgeführt",
  "net": "netto",
  "on": "auf",
  "only": "nur",
  "onrequest": "auf Anfrage",
  "provisional": "vorläufig",
  "to": "bis",
  "unavailable": "kein Preis",
};

/** The network's names must be loaded. @param {string} figure Such as "price standard/AP from 2025-01-01". @param {string} network */
export function figureName(figure, network) {
  const [, kind, keys, day] = /^(price|formula|inputs|line|fuel share) (\S+) from (\S+)$/.exec(figure) ?? [];
  if (kind) {
    const [tariff, price, tier] = keys.includes("/") ? keys.split("/") : [undefined, keys];
    const row = tariff && tier && tierName(network, tariff, price, tier);
    const parts = [priceName(network, tariff, price), row, tariff && tariffName(network, tariff)];
    return `${names[kind]} ab ${date(day)}: ${parts.filter(Boolean).join(", ")}`;
  }
  if (figure.startsWith("rules ")) {
    return `${names.rules}: ${tariffName(network, figure.slice("rules ".length))}`;
  }
  const [, name = figure, year = ""] = /^(.*) of (\d{4})$/.exec(figure) ?? [];
  return `${names[name] ?? "Weitere Angabe"} ${year}`.trim();
}

/** @param {string} value Such as "4.110 net, 4.891 gross ct/kWh to 2021-06-30, final". */
export const figureValue = value => inGerman(value.replaceAll("..", " – "))
  .replace(new RegExp(`(?<![\\p{L}/])(${Object.keys(words).join("|")})(?![\\p{L}/])`, "gu"), word => words[word])
  .replace(/\b(EUR|ct)\b[\w/]*/g, unit);
