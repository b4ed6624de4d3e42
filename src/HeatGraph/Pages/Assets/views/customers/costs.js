// What a contract cost in a year, line by line, and the instalments that were paid.
import { actions, el, field, note, select } from "../../dom.js";
import { failureNote } from "../../feedback.js";
import { date, number } from "../../german.js";
import { dayField, numberField, textField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid } from "../../kit/groups.js";
import { keyFigures, section, small } from "../../kit/layout.js";
import { daysOfYear, euros, priced, span, today, yearOf } from "../../kit/notation.js";
import { dataTable, pagedTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { routeForm } from "../../routes.js";
import { rehearsed } from "./writes.js";

const breakdownQuery = `query ContractCosts($number: String!, $from: LocalDate!, $to: LocalDate!) {
  contract(number: $number) {
    breakdown(from: $from, to: $to) {
      period { from to } consumptionKwh isEstimated isProvisional net vat gross
      lines { name period { from to } quantity unitPrice unit net }
      settlement { paid balance }
    }
  }
}`;
const instalmentsQuery = `query ContractInstalments($number: String!, $after: String) {
  contract(number: $number) { instalments(first: 12, after: $after) { nodes { paidOn gross reference } pageInfo { ...Page } } }
}`;
const recording = `mutation RecordInstalment($input: RecordInstalmentsInput!) { recordInstalments(input: $input) { ...Written } }`;
const withdrawing = `mutation WithdrawInstalment($input: WithdrawInstalmentInput!) { withdrawInstalment(input: $input) { ...Written } }`;

/** A year that is under way counts up to the last reading. @param {Api.ContractFragment} contract @param {number} year */
async function breakdown(contract, year) {
  const { from, to } = daysOfYear(year);
  const lastRead = contract.meters.map(meter => meter.lastReading?.on ?? "").sort().at(-1) ?? "";
  const days = { from, to: to >= today() && lastRead >= from && lastRead < to ? lastRead : to };
  const found = (await query(breakdownQuery, { number: contract.number, ...days })).contract?.breakdown;
  if (!found?.settlement) {
    return null;
  }
  const { paid, balance } = found.settlement;
  return [
    keyFigures([
      ["Verbrauch", `${number(found.consumptionKwh)}\u00a0kWh`, [span(found.period), found.isEstimated && ", geschätzt"]],
      ["Kosten brutto", euros(found.gross), `netto ${euros(found.net)}, Umsatzsteuer ${euros(found.vat)}`],
      [balance.startsWith("-") ? "Guthaben" : "Offen", euros(balance.replace("-", "")), `Abschläge ${euros(paid)}`],
    ]),
    found.isProvisional && note("warning", "Ein Preis darin ist vorläufig."),
    dataTable("Kosten", found.lines, [
      { title: "Preis", cell: line => [line.name, small(span(line.period))] },
      { title: "Menge", isNumber: true, cell: line => number(line.quantity) },
      { title: "Preis netto", isNumber: true, cell: line => line.unitPrice && line.unit ? priced(line.unitPrice, line.unit) : "–" },
      { title: "Betrag netto", isNumber: true, cell: line => euros(line.net) },
    ]),
  ];
}

/** @param {string} contract */
function payment(contract) {
  const paidOn = dayField("Gezahlt am", { required: true });
  const gross = numberField("Betrag", { required: true, unit: "€", name: "instalments[0]", hint: "Brutto. Eine Erstattung mit Minus." });
  const reference = textField("Beleg");
  return {
    title: "Abschlag eintragen",
    fields: grid(paidOn, gross, reference),
    ...rehearsed(
      how => mutate(recording, { contract, instalments: [{ paidOn: paidOn.given, gross: gross.given, reference: reference.value }], ...how }),
      () => `Die Abrechnung für ${yearOf(paidOn.given)} zieht ihn von den Kosten ab.`,
      () => "Der Abschlag ist eingetragen."),
  };
}

/** @param {string} contract @param {{ paidOn: string, gross: string, reference?: string | null }} paid */
const withdrawal = (contract, { paidOn, gross, reference }) => ({
  title: "Abschlag entfernen",
  confirm: "Entfernen",
  ...rehearsed(
    how => mutate(withdrawing, { contract, paidOn, reference, ...how }),
    () => `Der Abschlag vom ${date(paidOn)} über ${euros(gross)} wird entfernt.`,
    () => "Der Abschlag ist entfernt."),
});

/** @param {string} contract */
const instalments = contract => pagedTable(
  "Abschläge",
  async after => (await query(instalmentsQuery, { number: contract, after })).contract?.instalments,
  [
    { title: "Gezahlt am", cell: paid => [date(paid.paidOn), paid.reference && small(paid.reference)] },
    { title: "Betrag", isNumber: true, cell: paid => euros(paid.gross) },
    may("CLERK") && {
      title: "Ändern",
      isAction: true,
      cell: paid => writeButton("Entfernen", () => withdrawal(contract, paid), { of: `Abschlag vom ${date(paid.paidOn)}` }),
    },
  ],
  "Es ist kein Abschlag eingetragen.");

/** @param {Api.ContractFragment} contract @param {string | undefined} asked The year; by default that of the last reading. */
export async function costs(contract, asked) {
  const { from, to } = contract.validity;
  const last = Math.max(yearOf(from), Math.min(yearOf(to ?? today()), yearOf(today())));
  const years = Array.from({ length: last - yearOf(from) + 1 }, (_, i) => String(last - i));
  const read = contract.meters.map(meter => meter.lastReading?.on.slice(0, 4) ?? "").sort().at(-1);
  const year = years.find(each => each === (asked ?? read)) ?? years[0];
  return [
    section(`Kosten ${year}`,
      years.length > 1 && routeForm(`vertraege/${encodeURIComponent(contract.number)}`,
        el("input", { type: "hidden", name: "teil", value: "kosten" }),
        field("Jahr", select({ name: "jahr" }, years.map(each => [each, each]), year)),
        el("button", { class: "plain" }, "Zeigen")),
      await breakdown(contract, Number(year)).catch(failureNote)),
    section("Abschläge",
      may("CLERK") && actions(writeButton("Abschlag eintragen", () => payment(contract.number))),
      await instalments(contract.number)),
  ];
}
