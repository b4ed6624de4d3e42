// A year's energy figures, fuels and CO2 prices.
import { el, fill } from "../../dom.js";
import { choiceField, flagField, numberField, textField, wholeField } from "../../kit/fields.js";
import { writeFormFor } from "../../kit/forms.js";
import { grid, group, named, repeated } from "../../kit/groups.js";
import { today, yearOf } from "../../kit/notation.js";
import { address } from "../../routes.js";
import { Draft } from "../files/draft.js";
import { at, block, flagAt, listAt, pairRows } from "../files/tree.js";
import { networkFrame } from "./frame.js";

/** @import { Block } from "../files/tree.js" */

/** Those for which the EBeV 2030 fixes an emission factor. @type {[string, string][]} */
const standardFuels = [["naturalGas", "Erdgas"], ["heatingOil", "Heizöl EL"], ["heavyOil", "Heizöl S"], ["lpg", "Flüssiggas"]];

/** @param {Block[]} years @param {number} year */
function qualityOf(years, year) {
  const quality = years.find(each => Number(each.year) === year) ?? { year };
  if (!years.includes(quality)) {
    years.push(quality);
  }
  return quality;
}

/** @param {Block} quality @param {string} key @param {string} noun @param {string} title */
const shares = (quality, key, noun, title) => named(key, group(title,
  pairRows(quality, key, noun, (name, share) => grid(textField("Bezeichnung", name), numberField("Anteil", { ...share, unit: "%" })))));

/** @param {Block} quality */
const qualityGroups = quality => [
  group("Netzverluste", grid(
    numberField("Eingespeiste Wärme", { ...at(quality, "fedInMwh"), unit: "MWh" }),
    numberField("Abgegebene Wärme", { ...at(quality, "deliveredMwh"), unit: "MWh", hint: "Mit Eigenverbrauch" }),
    numberField("Verlust", { ...at(quality, "lossMwh"), unit: "MWh", hint: "Nur nötig, wenn die beiden anderen fehlen" }))),
  group("Primärenergie und erneuerbarer Anteil", grid(
    numberField("Primärenergiefaktor", at(quality, "primaryEnergyFactor")),
    numberField("Erneuerbarer Anteil", { ...at(quality, "renewableSharePercent"), unit: "%", hint: "Abwärme zählt nicht dazu" }),
    textField("Verfahren für den Faktor", { ...at(quality, "primaryEnergyMethod"), isWide: true }),
    textField("Herkunftsnachweise", { ...at(quality, "guaranteesOfOrigin"), isWide: true, hint: "Nur wenn Kunden ein Anteil zugesagt ist" }))),
  shares(quality, "carriers", "Energieträger", "Mix der Energieträger"),
  shares(quality, "technologies", "Technik", "Mix der Erzeugung"),
  group("Treibhausgase", grid(
    numberField("Emissionen je kWh", { ...at(quality, "emissionsGramsPerKwh"), unit: "g CO₂e" }),
    numberField("Emissionen im Jahr", { ...at(quality, "emissionsTonnes"), unit: "t CO₂e" }),
    textField("Verfahren für die Emissionen", { ...at(quality, "emissionsMethod"), isWide: true }))),
];

/** @param {Block} fuel */
function fuelFields(fuel) {
  const own = el("div", { class: "contents-only" });
  function showOwn() {
    if (fuel.fuel) {
      delete fuel.name;
      delete fuel.kgCo2PerKwh;
    }
    fill(own, !fuel.fuel && [
      textField("Bezeichnung", { ...at(fuel, "name"), required: true }),
      numberField("Emissionsfaktor", { ...at(fuel, "kgCo2PerKwh"), required: true, unit: "kg CO₂/kWh" }),
    ]);
  }
  showOwn();
  return grid(
    choiceField("Art", standardFuels, { ...at(fuel, "fuel", showOwn), empty: "mit eigenem Emissionsfaktor" }),
    own,
    numberField("Einsatz je kWh Wärme",
      { ...at(fuel, "kwhPerKwhHeat"), required: true, unit: "kWh", hint: "Nach Heizwert, ohne den Anteil für Strom" }),
    flagField("Anlage im EU-Emissionshandel", flagAt(fuel, "euEts")));
}

/** No fuels at all is not the same as none known. @param {Block[]} uses @param {number} year */
function fuelGroup(uses, year) {
  const stored = uses.find(each => Number(each.year) === year);
  const use = stored ?? { year, fuels: [] };
  const rows = repeated({ noun: "Brennstoff", items: use.fuels, create: () => ({ fuel: "naturalGas" }), fields: fuelFields });
  const isKnown = flagField(`Die Brennstoffe für ${year} sind bekannt`, {
    onChange(isOn) {
      uses.splice(0, uses.length, ...uses.filter(each => each !== use), ...isOn ? [use] : []);
      rows.hidden = !isOn;
    },
  });
  rows.hidden = !stored;
  return named("fuels", group("Brennstoffe mit CO₂-Preis",
    el("p", { class: "small" }, "Daraus ergeben sich die CO₂-Kosten der Abrechnung. Eine leere Liste heißt: Kein Brennstoff trägt einen CO₂-Preis."),
    !stored && isKnown,
    rows));
}

/** @param {Block} prices @param {string} key @param {string} title @param {string} noun */
const certificates = (prices, key, title, noun) => named(key, group(title,
  pairRows(prices, key, noun, (year, price) => grid(wholeField("Jahr", year), numberField("Preis netto", { ...price, unit: "€/t" })))));

/** @type {import("../all.js").View} */
export async function energyView({ netz = "", jahr }) {
  const draft = await Draft.ofNetwork(netz);
  const { network } = draft;
  const thisYear = yearOf(today());
  const year = Number(jahr) || thisYear - 1;
  const known = listAt(network, "energyQuality").map(each => Number(each.year));
  const years = [...new Set([...known, year, thisYear - 2, thisYear - 1, thisYear])].sort();
  const prices = block(network, "certificatePrices");
  return [
    networkFrame(network, "energie"),
    el("nav", { class: "choices", "aria-label": "Jahr" }, years.map(each =>
      el("a", { href: address("energie", { netz, jahr: each }), "aria-current": each === year ? "true" : null }, each))),
    el("h2", {}, `Energiedaten ${year}`),
    el("p", { class: "lead" }, "Lassen Sie leer, was Sie nicht wissen. Eine fehlende Angabe wird nie als 0 gedruckt."),
    writeFormFor("CLERK", {
      ...draft.write(`Energiedaten ${year}`, () => `Die Energiedaten ${year} sind gespeichert.`),
      fields: [
        qualityGroups(qualityOf(network.energyQuality, year)),
        fuelGroup(listAt(network, "fuelUse"), year),
        certificates(prices, "national", "Nationale CO₂-Preise ab 2027", "Jahrespreis"),
        certificates(prices, "euEts", "Preise der EU-Versteigerungen", "Jahresmittel"),
      ],
    }),
  ];
}
