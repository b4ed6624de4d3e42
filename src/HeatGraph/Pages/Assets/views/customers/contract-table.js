import { badge } from "../../dom.js";
import { date } from "../../german.js";
import { query } from "../../kit/graph.js";
import { small } from "../../kit/layout.js";
import { addressOf, link } from "../../kit/navigation.js";
import { today } from "../../kit/notation.js";
import { pagedTable } from "../../kit/tables.js";
import { addressLine } from "./writes.js";

const contractsQuery = `query FindContracts($filter: ContractFilterInput, $after: String) {
  contracts(filter: $filter, after: $after) {
    nodes {
      number validity { from to } supplyAddress { ...Address } customer { number name } network { name } meters { number validity { to } }
    }
    pageInfo { ...Page }
  }
}`;

/** @param {Api.ContractFilterInput} filter @param {string | null} after */
const findContracts = async (filter, after) => (await query(contractsQuery, { filter, after })).contracts;

/** @param {string | null | undefined} end */
const endBadge = end => end && badge("", `${end < today() ? "beendet am" : "endet am"} ${date(end)}`);

/** @param {Api.ContractFilterInput} filter @param {string} whenEmpty */
export const contractTable = (filter, whenEmpty) => pagedTable("Verträge", after => findContracts(filter, after), [
  !filter.customer && { title: "Kunde", cell: ({ customer }) => [link(addressOf("kunden", customer.number), customer.name), small(customer.number)] },
  { title: "Vertrag", cell: each => [link(addressOf("vertraege", each.number), each.number), " ", endBadge(each.validity.to)] },
  { title: "Lieferstelle", cell: each => [addressLine(each.supplyAddress), small(each.network.name)] },
  { title: "Zähler", cell: each => each.meters.filter(meter => meter.number && !meter.validity.to).map(meter => meter.number).join(", ") || "–" },
], whenEmpty);
