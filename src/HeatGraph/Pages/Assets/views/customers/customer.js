// One customer: how they are reached, their contracts and letters, and their rights under the GDPR.
import { download, Refusal } from "../../api.js";
import { actions, el, note } from "../../dom.js";
import { button } from "../../feedback.js";
import { counted } from "../../german.js";
import { choiceField, textField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { facts, heading, later, paragraph, section } from "../../kit/layout.js";
import { may } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { letterTable } from "../runs/letters.js";
import { channelChoices, channels } from "../runs/words.js";
import { contractTable } from "./contract-table.js";
import { addressFields, addressLine, changed, rehearsed } from "./writes.js";

/** @typedef {NonNullable<Api.OneCustomerQuery["customer"]>} Customer */

const customerQuery = `query OneCustomer($number: String!) {
  customer(number: $number) { number name email channel dataUrl address { ...Address } }
}`;
const updating = `mutation UpdateCustomer($input: UpdateCustomerInput!) {
  updateCustomer(input: $input) { errors { ...Problem } warnings { ...Problem } }
}`;
const erasing = `mutation EraseCustomer($input: EraseCustomerInput!) {
  eraseCustomer(input: $input) { erasure { contracts drafts documentsErased documentsKept } errors { ...Problem } }
}`;

/** @param {Customer} customer */
function changingAddress(customer) {
  const name = textField("Name", { value: customer.name, required: true, name: "customerName", isWide: true });
  const postal = addressFields("Postanschrift", customer.address, "Ohne Angabe gehen Briefe an die Lieferstelle.");
  return {
    title: "Name und Anschrift ändern",
    fields: [grid(name), postal.element],
    ...rehearsed(
      how => mutate(updating, { customer: customer.number, name: changed(name), address: postal.value(), ...how }),
      () => "Das gilt für alle Verträge und alle künftigen Schreiben. Zieht jemand anderes ein, erfassen Sie beim Vertrag einen Umzug.",
      () => "Name und Anschrift sind gespeichert."),
  };
}

/** @param {Customer} customer */
function changingChannel(customer) {
  const channel = choiceField("Versandweg", channelChoices, { value: customer.channel, required: true });
  const email = textField("E-Mail-Adresse", { value: customer.email, name: "email" });
  const newEmail = () => email.shown === email.initial ? null : email.value ?? "";
  return {
    title: "Versandweg ändern",
    fields: grid(channel, email),
    ...rehearsed(
      how => mutate(updating, { customer: customer.number, channel: changed(channel), email: newEmail(), ...how }),
      () => channel.given === "POST"
        ? "Künftige Schreiben gehen per Post."
        : `Künftige E-Mails gehen an ${email.given}. Wählen Sie das nur, wenn der Kunde es wünscht.`,
      () => "Der Versandweg ist gespeichert."),
  };
}

/** @param {Customer} customer */
const erasure = ({ number, name }) => ({
  title: "Daten löschen",
  confirm: "Endgültig löschen",
  async preview() {
    const { erasure: counts } = await mutate(erasing, { customer: number, dryRun: true });
    return counts && [
      paragraph(
        `Gelöscht werden Name und Anschrift von ${name}, ${counted(counts.contracts, "Vertrag", "Verträge")} mit Zählerständen und Abschlägen, `,
        `${counted(counts.drafts, "Entwurf", "Entwürfe")} und ${counted(counts.documentsErased, "Endfassung", "Endfassungen")}.`),
      counts.documentsKept > 0 && paragraph(
        `${counted(counts.documentsKept, "Endfassung bleibt", "Endfassungen bleiben")} bis zum Ende der Aufbewahrungsfrist erhalten, `,
        "nur noch für die Rechtsabteilung lesbar."),
      note("warning", "Das lässt sich nicht zurücknehmen. Erstellen und versenden Sie vorher die letzte Abrechnung."),
    ];
  },
  async save(/** @type {string} */ idempotencyKey) {
    await mutate(erasing, { customer: number, idempotencyKey });
    return { message: "Die Daten sind gelöscht.", to: address("kunden") };
  },
});

/** @param {Customer} customer */
function privacy(customer) {
  const place = el("div");
  return section("Datenschutz",
    paragraph(
      "Die Auskunft enthält alles, was zu diesem Kunden gespeichert ist, auch die Namen der Bearbeiter. Lesen Sie sie vor der Weitergabe. ",
      !may("ADMIN") && "Löschen kann die Daten die Administration, sobald alle Verträge beendet sind."),
    actions(
      button("Auskunft herunterladen", place, () => download(customer.dataUrl ?? "", `Kundendaten_${customer.number}.zip`)),
      may("ADMIN") && writeButton("Daten löschen", () => erasure(customer))),
    place);
}

/** @param {string} number */
export async function customerView(number) {
  const { customer } = await query(customerQuery, { number });
  if (!customer) {
    throw new Refusal("Diesen Kunden gibt es nicht.");
  }
  return [
    heading(customer.name, {
      back: [address("kunden"), "Kunden"],
      buttons: may("CLERK") && [
        writeButton("Name und Anschrift ändern", () => changingAddress(customer)),
        writeButton("Versandweg ändern", () => changingChannel(customer)),
      ],
    }),
    facts([
      ["Kundennummer", customer.number],
      ["Postanschrift", addressLine(customer.address) || "wie die Lieferstelle"],
      ["Versandweg", channels[customer.channel]],
      ["E-Mail-Adresse", customer.email],
    ]),
    section("Verträge", later(() => contractTable({ customer: number }, "Es gibt keinen Vertrag."))),
    section("Schreiben", later(() => letterTable({ customer: number }))),
    privacy(customer),
  ];
}
