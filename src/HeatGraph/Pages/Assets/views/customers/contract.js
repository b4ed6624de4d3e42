// One contract, with a tab each for its meters, its cost, its terms and its letters.
import { Refusal } from "../../api.js";
import { findingList } from "../../kit/finding-list.js";
import { fragment, query } from "../../kit/graph.js";
import { facts, heading, later, section, tabs } from "../../kit/layout.js";
import { loadNames } from "../../kit/names.js";
import { addressOf, link, linkButton } from "../../kit/navigation.js";
import { span } from "../../kit/notation.js";
import { may } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { letterTable } from "../runs/letters.js";
import { channels } from "../runs/words.js";
import { costs } from "./costs.js";
import { meters } from "./meters.js";
import { terms } from "./terms.js";
import { addressLine } from "./writes.js";

fragment(`fragment Meter on Meter { id number kind isRemotelyReadable validity { from to } lastReading { on kwh m3 } }`);
fragment(`fragment Contract on Contract {
  number category validity { from to } supplyAddress { ...Address }
  customer { number name channel }
  network { key name }
  tariff { name }
  meters { ...Meter }
}`);

const contractQuery = `query OneContract($number: String!) { contract(number: $number) { ...Contract findings { ...Finding } } }`;

/** @param {string | undefined} number */
export async function loadContract(number = "") {
  const { contract } = await query(contractQuery, { number });
  if (!contract) {
    throw new Refusal("Diesen Vertrag gibt es nicht.");
  }
  return contract;
}

/** @param {Api.ContractFragment} contract */
const letters = async ({ number, network }) => [
  await letterTable({ contract: number }),
  linkButton(address("erstellen", { art: "BILLING_INFORMATION", vertrag: number, netz: network.key }), "Einzelnes Schreiben erstellen"),
];

/** @type {import("../all.js").View} */
export async function contractView({ id, teil, jahr }) {
  const contract = await loadContract(id);
  const { number, customer, network, validity } = contract;
  await loadNames([network.key]);
  const to = (/** @type {string | undefined} */ part) => addressOf("vertraege", number, { teil: part });
  const parts = { kosten: () => costs(contract, jahr), daten: () => terms(contract), schreiben: () => letters(contract) };
  const shown = Object.entries(parts).find(([name]) => name === teil)?.[1] ?? (() => meters(contract));
  const findings = contract.findings ?? [];
  return [
    heading(`Vertrag ${number}`, {
      back: [addressOf("kunden", customer.number), customer.name],
      buttons: may("CLERK") && !validity.to && linkButton(addressOf("umzug", number), "Umzug erfassen"),
    }),
    facts([
      ["Lieferstelle", addressLine(contract.supplyAddress)],
      ["Netz und Tarif", [link(address("tarife", { netz: network.key }), network.name), `, ${contract.tariff.name}`]],
      ["Belieferung", span(validity)],
      ["Versandweg", channels[customer.channel]],
    ]),
    findings.length > 0 && section("Befunde", findingList(findings, network.key)),
    tabs("Teile des Vertrags",
      [[to(undefined), "Zähler"], [to("kosten"), "Kosten und Abschläge"], [to("daten"), "Vertragsdaten"], [to("schreiben"), "Schreiben"]],
      to(teil)),
    later(shown),
  ];
}
