// A network's own details: its supplier, whom customers can turn to, and the words of its price sheet.
import { el } from "../../dom.js";
import { choiceField, dayField, longTextField, numberField, patternField, textField } from "../../kit/fields.js";
import { writeFormFor } from "../../kit/forms.js";
import { grid, group, named, repeated } from "../../kit/groups.js";
import { Draft } from "../files/draft.js";
import { at, block, listAt, put } from "../files/tree.js";
import { networkFrame } from "./frame.js";

/** @import { Block } from "../files/tree.js" */

/** @param {string} label @param {import("../../kit/fields.js").Options<string>} options */
export const webField = (label, options) => patternField(label, /^https?:\/\/\S+$/, "Bitte die ganze Adresse, mit https:// am Anfang.", options);

/** @param {Block} node */
const postcodeField = node => patternField("Postleitzahl", /^\d{5}$/, "Bitte fünf Ziffern.", at(node, "postcode"));

/** The first is the one that documents print. @param {Block} network */
const postcodesField = network => patternField("Postleitzahlen", /^\d{5}([,;\s]+\d{5})*$/, "Bitte je fünf Ziffern, mehrere mit Komma.", {
  value: network.postcodes?.join(", ") ?? network.postcode,
  onChange(text) {
    delete network.postcode;
    put(network, "postcodes", text?.split(/\D+/));
  },
});

/** @param {string} text */
const purpose = text => el("p", { class: "small" }, text);

/** @param {Block} contact @param {boolean} [required] */
const contactFields = (contact, required) => grid(
  textField("Name", { ...at(contact, "name"), required, isWide: true }),
  textField("Straße und Hausnummer", at(contact, "street")),
  postcodeField(contact),
  textField("Ort", at(contact, "city")),
  textField("Telefon", at(contact, "phone")),
  patternField("E-Mail", /^\S+@\S+$/, "Bitte eine E-Mail-Adresse.", at(contact, "email")),
  webField("Webseite", at(contact, "website")));

/** @param {Block} network @param {() => void} [onRename] */
export const identityFields = (network, onRename) => [
  group("Netz", grid(
    textField("Name des Netzes", { ...at(network, "name", onRename), required: true }),
    postcodesField(network),
    textField("Ort", at(network, "city")))),
  group("Versorger", contactFields(block(network, "supplier"), true)),
];

/** @param {Block} network */
export function contactGroups(network) {
  const information = block(network, "customerInformation");
  return [
    named("complaints", group("Beschwerdestelle",
      purpose("An wen sich Kunden mit Beschwerden über Messung und Abrechnung wenden."),
      contactFields(block(information, "complaints")))),
    group("Verbraucherschlichtung",
      grid(choiceField("Teilnahme an Schlichtungsverfahren",
        [["declines", "nimmt nicht teil"], ["willing", "nimmt freiwillig teil"], ["obliged", "ist dazu verpflichtet"]],
        { ...at(information, "arbitration"), empty: "noch nicht angegeben" })),
      named("arbitrationBody", group("Schlichtungsstelle",
        purpose("Wer teilnimmt, muss sie mit Anschrift und Webseite nennen."),
        contactFields(block(information, "arbitrationBody"))))),
    named("advice", group("Energieberatung", repeated({
      noun: "Beratungsstelle",
      items: listAt(information, "advice"),
      create: () => ({}),
      fields: contact => grid(textField("Name", { ...at(contact, "name"), required: true }), webField("Webseite", at(contact, "website"))),
    }))),
  ];
}

/** @param {Block} network */
function billingGroups(network) {
  const information = block(network, "customerInformation");
  const remote = block(information, "remoteReading");
  return [
    named("averageCustomers", group("Vergleich mit dem Durchschnitt",
      purpose("Die Abrechnungsinformation vergleicht jeden Kunden mit dem Durchschnitt der Kategorie, die sein Vertrag nennt."),
      repeated({
        noun: "Durchschnittskunde",
        items: listAt(information, "averageCustomers"),
        create: () => ({}),
        fields: average => grid(
          textField("Kategorie", { ...at(average, "category"), required: true }),
          numberField("Verbrauch im Jahr", { ...at(average, "kwhPerYear"), required: true, unit: "kWh" }),
          choiceField("Bezogen auf", [["connection", "den Anschluss"], ["area", "einen m²"], ["capacity", "ein kW"], ["flat", "eine Wohnung"]],
            { ...at(average, "per"), required: true }),
          textField("Quelle", { ...at(average, "source"), required: true, isWide: true })),
      }))),
    named("remoteReading", group("Fernablesung", grid(
      numberField("Kosten je Zähler und Jahr", { ...at(remote, "costPerYear"), unit: "€ brutto" }),
      numberField("Einsparung je Zähler und Jahr", { ...at(remote, "savingsPerYear"), unit: "€ brutto" })))),
    group("Witterung", grid(
      textField("Wetterstation", { ...at(information, "weatherStation"), hint: "Ihre Nummer beim Deutschen Wetterdienst" }),
      numberField("Anteil des Warmwassers", { ...at(information, "hotWaterPercent"), unit: "%" }))),
  ];
}

/** @param {Block} network */
function sheetGroups(network) {
  const conditions = block(network, "conditions");
  return [
    named("conditions", group("Versorgungsbedingungen", grid(
      textField("Titel und Fassung", at(conditions, "title")),
      dayField("Gültig ab", at(conditions, "validFrom")),
      webField("Internetadresse", at(conditions, "url"))))),
    group("Texte des Preisblatts",
      grid(textField("Hinweis im Kopf jedes Dokuments", { ...at(network, "notice"), isWide: true })),
      repeated({
        noun: "Regelung",
        items: listAt(network, "provisions"),
        create: () => ({}),
        fields: provision => grid(
          textField("Überschrift", { ...at(provision, "title"), required: true }),
          longTextField("Text", { ...at(provision, "text"), required: true })),
      })),
  ];
}

/** @type {import("../all.js").View} */
export async function detailsView({ netz = "" }) {
  const draft = await Draft.ofNetwork(netz);
  const { network } = draft;
  return [
    networkFrame(network, "angaben"),
    writeFormFor("CLERK", {
      ...draft.write("Versorger und Kontakte", () => "Die Angaben sind gespeichert."),
      fields: [identityFields(network), contactGroups(network), billingGroups(network), sheetGroups(network)],
    }),
  ];
}
