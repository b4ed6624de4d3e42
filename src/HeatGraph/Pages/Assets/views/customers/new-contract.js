import { dayField, flagField, textField } from "../../kit/fields.js";
import { writeForm } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid, group } from "../../kit/groups.js";
import { heading, nothing } from "../../kit/layout.js";
import { addressOf } from "../../kit/navigation.js";
import { pickNetwork } from "../../kit/network-picker.js";
import { address } from "../../routes.js";
import { categoryField, termsFields } from "./terms-fields.js";
import { addressFields, rehearsed } from "./writes.js";

const offerQuery = `query NetworkOffer($key: String!) { network(key: $key) { ...Offer } }`;
const creating = `mutation CreateContract($input: CreateContractInput!) { createContract(input: $input) { ...Written } }`;

/** @type {import("../all.js").View} */
export async function newContractView({ netz }) {
  const { key, picker } = await pickNetwork("vertrag-anlegen", netz);
  const network = key && (await query(offerQuery, { key })).network;
  if (!key || !network) {
    return [heading("Vertrag anlegen"), nothing("Es gibt noch kein Netz.")];
  }
  const serial = textField("Vertragsnummer", { required: true, name: "number" });
  const start = dayField("Lieferbeginn", { required: true });
  const customerNumber = textField("Kundennummer", { required: true, name: "customerNumber" });
  const customerName = textField("Name", { required: true, name: "customerName" });
  const [meter, remote] = [textField("Zählernummer", { name: "meter" }), flagField("fernablesbar", { value: true })];
  const [supply, category, fields] = [addressFields("Lieferstelle"), categoryField(network), termsFields(network)];
  const input = () => ({
    ...fields.value(),
    network: key,
    tariff: fields.tariff.given,
    number: serial.given,
    start: start.given,
    customerNumber: customerNumber.given,
    customerName: customerName.given,
    supplyAddress: supply.value(),
    category: category.value,
    meter: meter.value,
    isRemotelyReadable: remote.given,
  });
  return [
    heading("Vertrag anlegen", { back: [address("kunden"), "Kunden"], lead: `${network.name}. Viele Verträge laden Sie besser als Tabelle.` }),
    picker,
    writeForm({
      fields: [
        group("Vertrag", grid(serial, start, customerNumber, customerName)),
        supply.element,
        group("Tarif und Größen", fields.element),
        group("Zähler und Nutzung", grid(meter, remote, category)),
      ],
      cancel: address("kunden"),
      ...rehearsed(
        how => mutate(creating, { ...input(), ...how }),
        () => "Der Vertrag wird angelegt. Tragen Sie danach den Zählerstand vom Tag vor dem Lieferbeginn ein.",
        () => ({ message: "Der Vertrag ist angelegt.", to: addressOf("vertraege", serial.given) })),
    }),
  ];
}
