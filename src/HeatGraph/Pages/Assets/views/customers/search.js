// Finds a customer's contracts by name, address, number or meter.
import { el, field } from "../../dom.js";
import { heading, later } from "../../kit/layout.js";
import { linkButton } from "../../kit/navigation.js";
import { may } from "../../kit/viewer.js";
import { address, routeForm } from "../../routes.js";
import { customerView } from "./customer.js";
import { contractTable } from "./contract-table.js";

/** @type {import("../all.js").View} */
export async function customersView(choices) {
  if (choices.id) {
    return customerView(choices.id);
  }
  const text = choices.suche?.trim() || null;
  return [
    heading("Kunden und Verträge", { buttons: may("CLERK") && linkButton(address("vertrag-anlegen"), "Vertrag anlegen") }),
    routeForm("kunden",
      field("Name, Anschrift, Nummer oder Zähler", el("input", { type: "search", name: "suche", value: text, autocomplete: "off", size: 40 })),
      el("button", {}, "Suchen")),
    later(() => contractTable({ text }, text ? "Dazu wurde nichts gefunden. Versuchen Sie es mit weniger Wörtern." : "Es gibt noch keinen Vertrag.")),
  ];
}
