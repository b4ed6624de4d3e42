// A contract's tariff and sizes over time, and its supply address.
import { actions } from "../../dom.js";
import { date, number } from "../../german.js";
import { dayField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { facts, section } from "../../kit/layout.js";
import { span } from "../../kit/notation.js";
import { dataTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { categoryField, termsFields } from "./terms-fields.js";
import { addressFields, addressLine, changed, rehearsed } from "./writes.js";

const termsQuery = `query ContractTerms($number: String!) {
  contract(number: $number) { network { ...Offer } periods { validity { from to } tariff { key name } terms { ...Sizes } } }
}`;
const changing = `mutation ChangeTerms($input: ChangeTermsInput!) { changeTerms(input: $input) { ...Written } }`;
const switching = `mutation ChangeTariff($input: ChangeTariffInput!) { changeTariff(input: $input) { ...Written } }`;
const correcting = `mutation CorrectTerms($input: CorrectTermsInput!) { correctTerms(input: $input) { ...Written } }`;
const updating = `mutation UpdateContract($input: UpdateContractInput!) { updateContract(input: $input) { ...Written } }`;
const reopening = `mutation ReopenContract($input: ReopenContractInput!) { reopenContract(input: $input) { ...Written } }`;

/** @import { Period } from "./terms-fields.js" */

/** @param {string} contract @param {Api.OfferFragment} network @param {Period} latest */
function change(contract, network, latest) {
  const [from, fields] = [dayField("Gültig ab", { required: true, name: "from" }), termsFields(network, latest)];
  const given = () => ({ contract, from: from.given, terms: fields.value() });
  return {
    title: "Vertragsdaten ändern",
    fields: [grid(from), fields.element],
    ...rehearsed(
      how => fields.tariff.given === latest.tariff.key
        ? mutate(changing, { ...given(), ...how })
        : mutate(switching, { ...given(), tariff: fields.tariff.given, ...how }),
      () => `Die neuen Daten gelten ab dem ${date(from.given)}. Bis dahin bleibt alles, wie es ist.`,
      () => "Die Vertragsdaten sind geändert."),
  };
}

/** @param {string} contract @param {Api.OfferFragment} network @param {Period} stored */
function correction(contract, network, stored) {
  const [from, fields] = [stored.validity.from, termsFields(network, stored)];
  return {
    title: `Vertragsdaten ab ${date(from)} berichtigen`,
    fields: fields.element,
    ...rehearsed(
      how => mutate(correcting, { contract, from, tariff: changed(fields.tariff), terms: fields.value(), ...how }),
      () => `Das gilt rückwirkend ab dem ${date(from)}.`,
      () => "Die Vertragsdaten sind berichtigt."),
  };
}

/** @param {Api.ContractFragment} contract @param {Api.OfferFragment} network */
function place(contract, network) {
  const [supply, category] = [addressFields("Lieferstelle", contract.supplyAddress), categoryField(network, contract.category)];
  return {
    title: "Lieferstelle berichtigen",
    fields: [supply.element, grid(category)],
    ...rehearsed(
      how => mutate(updating, { contract: contract.number, supplyAddress: supply.value(), category: changed(category), ...how }),
      () => "Das gilt für alle künftigen Schreiben zu diesem Vertrag.",
      () => "Die Lieferstelle ist gespeichert."),
  };
}

/** @param {string} contract */
const reopened = contract => ({
  title: "Vertragsende aufheben",
  ...rehearsed(how => mutate(reopening, { contract, ...how }), () => "Der Vertrag läuft wieder ohne Ende.", () => "Der Vertrag läuft weiter."),
});

/** @param {Api.SizesFragment} sizes @param {Api.OfferFragment} network */
function sizesInWords(sizes, network) {
  const declared = network.tariffs.flatMap(tariff => tariff.attributes);
  const attributes = sizes.attributes.map(({ key, value }) => {
    const { name, unit } = declared.find(each => each.key === key) ?? { name: key, unit: null };
    return unit ? `${name} ${number(value)} ${unit}` : `${name} ${value}`;
  });
  return [
    sizes.capacityKw && `${number(sizes.capacityKw)} kW`,
    sizes.meterSize && `Zähler ${number(sizes.meterSize)} m³/h`,
    sizes.areaM2 && `${number(sizes.areaM2)} m²`,
    sizes.flats && `${sizes.flats} WE`,
    sizes.flowLitresPerHour && `${number(sizes.flowLitresPerHour)} l/h`,
    ...attributes,
  ].filter(Boolean).join(" · ");
}

/** @param {Api.ContractFragment} contract */
export async function terms(contract) {
  const found = (await query(termsQuery, { number: contract.number })).contract;
  const [newestFirst, isClerk] = [[...found?.periods ?? []].reverse(), may("CLERK")];
  return found && [
    section("Tarif und Größen",
      isClerk && actions(
        writeButton("Ab einem Tag ändern", () => change(contract.number, found.network, newestFirst[0])),
        contract.validity.to && writeButton("Vertragsende aufheben", () => reopened(contract.number))),
      dataTable("Tarif und Größen", newestFirst, [
        { title: "Zeitraum", cell: ({ validity }) => span(validity) },
        { title: "Tarif", cell: each => each.tariff.name },
        { title: "Größen", cell: each => sizesInWords(each.terms, found.network) || "–" },
        isClerk && {
          title: "Ändern",
          isAction: true,
          cell: each => writeButton("Berichtigen", () => correction(contract.number, found.network, each), { of: `ab ${date(each.validity.from)}` }),
        },
      ])),
    section("Lieferstelle",
      facts([["Anschrift", addressLine(contract.supplyAddress) || "keine"], ["Nutzerkategorie", contract.category ?? "keine"]]),
      isClerk && actions(writeButton("Lieferstelle berichtigen", () => place(contract, found.network)))),
  ];
}
