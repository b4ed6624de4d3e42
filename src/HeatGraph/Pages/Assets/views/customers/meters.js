// A contract's meters: their readings, and the change of a meter.
import { actions } from "../../dom.js";
import { date, number } from "../../german.js";
import { dayField, flagField, numberField, textField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid, group } from "../../kit/groups.js";
import { paragraph, section, small } from "../../kit/layout.js";
import { addDays, span, today } from "../../kit/notation.js";
import { pagedTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { rehearsed } from "./writes.js";

/** @typedef {{ on: string, kwh?: string | null, m3?: string | null }} Counter */

const readingsQuery = `query MeterReadings($id: ID!, $after: String) {
  node(id: $id) { __typename ... on Meter { readings(first: 13, after: $after) { nodes { on kwh m3 isEstimated } pageInfo { ...Page } } } }
}`;
const recordingHeat = `mutation RecordHeat($input: RecordReadingsInput!) { recordReadings(input: $input) { ...Written } }`;
const recordingWater = `mutation RecordWater($input: RecordHotWaterReadingsInput!) { recordHotWaterReadings(input: $input) { ...Written } }`;
const correcting = `mutation CorrectReading($input: CorrectReadingInput!) { correctReading(input: $input) { ...Written } }`;
const withdrawing = `mutation WithdrawReading($input: WithdrawReadingInput!) { withdrawReading(input: $input) { ...Written } }`;
const replacing = `mutation ReplaceMeter($input: ReplaceMeterInput!) { replaceMeter(input: $input) { ...Written } }`;
const updating = `mutation UpdateMeter($input: UpdateMeterInput!) { updateMeter(input: $input) { ...Written } }`;

/** @param {Api.MeterFragment} meter */
export const unitOf = meter => meter.kind === "HEAT" ? "kWh" : "m³";

/** @param {Api.MeterFragment} meter */
export const meterName = meter => `${meter.kind === "HEAT" ? "Wärmezähler" : "Warmwasserzähler"} ${meter.number ?? "ohne Nummer"}`;

/** @param {Counter} reading */
const counterOf = reading => reading.kwh ?? reading.m3 ?? "";

/** @param {Api.MeterFragment} meter */
export const lastRead = meter =>
  meter.lastReading ? `Zuletzt ${number(counterOf(meter.lastReading))} ${unitOf(meter)} am ${date(meter.lastReading.on)}.` : undefined;

/** @param {string} contract @param {Api.MeterFragment} meter */
function recording(contract, meter) {
  const on = dayField("Abgelesen am", { required: true, value: today(), hint: "Der Stand gilt für das Ende dieses Tages." });
  const counter = numberField("Zählerstand", { required: true, unit: unitOf(meter), name: "readings[0]", hint: lastRead(meter) });
  const estimated = flagField("geschätzt");
  const reading = () => ({ on: on.given, meter: meter.number, isEstimated: estimated.given });
  return {
    title: `Zählerstand eintragen: ${meterName(meter)}`,
    fields: grid(on, counter, estimated),
    ...rehearsed(
      how => meter.kind === "HEAT"
        ? mutate(recordingHeat, { contract, readings: [{ ...reading(), kwh: counter.given }], ...how })
        : mutate(recordingWater, { contract, readings: [{ ...reading(), m3: counter.given }], ...how }),
      () => `Für den ${date(on.given)} wird der Stand ${counter.shown} eingetragen. ${lastRead(meter) ?? ""}`,
      () => "Der Zählerstand ist eingetragen."),
  };
}

/** @param {string} contract @param {Api.MeterFragment} meter @param {Counter & { isEstimated: boolean }} reading */
function correction(contract, meter, reading) {
  const counter = numberField("Zählerstand", { required: true, unit: unitOf(meter), value: counterOf(reading) });
  const estimated = flagField("geschätzt", { value: reading.isEstimated });
  const reason = textField("Grund", { isWide: true, hint: "Er bleibt im Verlauf stehen." });
  const given = () => ({ on: reading.on, meter: meter.number, isEstimated: estimated.given, reason: reason.value });
  return {
    title: `Stand vom ${date(reading.on)} berichtigen`,
    fields: grid(counter, estimated, reason),
    ...rehearsed(
      how => mutate(correcting, { contract, ...given(), [meter.kind === "HEAT" ? "kwh" : "m3"]: counter.given, ...how }),
      () => "Der neue Stand tritt an die Stelle des alten.",
      () => "Der Zählerstand ist berichtigt."),
  };
}

/** @param {string} contract @param {Api.MeterFragment} meter @param {Counter} reading */
const withdrawal = (contract, meter, reading) => ({
  title: `Stand vom ${date(reading.on)} entfernen`,
  confirm: "Entfernen",
  ...rehearsed(
    how => mutate(withdrawing, { contract, on: reading.on, meter: meter.number, ...how }),
    () => `Der Stand ${number(counterOf(reading))} ${unitOf(meter)} wird entfernt. Im Verlauf lässt sich das zurücknehmen.`,
    () => "Der Zählerstand ist entfernt."),
});

/** @param {string} contract @param {Api.MeterFragment} meter */
function replacement(contract, meter) {
  const on = dayField("Tag des Wechsels", { required: true, name: "on" });
  const closing = numberField("Stand beim Ausbau", { required: true, unit: unitOf(meter), hint: lastRead(meter) });
  const newMeter = textField("Zählernummer", { required: true });
  const opening = numberField("Stand beim Einbau", { required: true, unit: unitOf(meter) });
  const remote = flagField("fernablesbar", { value: true });
  const fitted = () => ({ newMeter: newMeter.given, openingReading: opening.given, isRemotelyReadable: remote.given });
  return {
    title: `${meterName(meter)} wechseln`,
    fields: [group("Alter Zähler", grid(on, closing)), group("Neuer Zähler", grid(newMeter, opening, remote))],
    ...rehearsed(
      how => mutate(replacing, { contract, meter: meter.number, on: on.given, closingReading: closing.given, ...fitted(), ...how }),
      () => `Der alte Zähler zählt bis zum ${date(on.given)}, der neue ab dem ${date(addDays(on.given, 1))}.`,
      () => "Der Zählerwechsel ist eingetragen."),
  };
}

/** @param {string} contract @param {Api.MeterFragment} meter */
function details(contract, meter) {
  const serial = textField("Zählernummer", { value: meter.number, required: Boolean(meter.number) });
  const remote = flagField("fernablesbar", { value: meter.isRemotelyReadable });
  return {
    title: `Angaben berichtigen: ${meterName(meter)}`,
    fields: grid(serial, remote),
    ...rehearsed(
      how => mutate(updating, { contract, meter: meter.number, number: serial.value, isRemotelyReadable: remote.given, ...how }),
      () => "Das gilt für die ganze Zeit dieses Zählers. Wurde ein anderer eingebaut, wählen Sie „Zähler wechseln“.",
      () => "Die Angaben zum Zähler sind gespeichert."),
  };
}

/** @param {string} contract @param {Api.MeterFragment} meter */
async function meterSection(contract, meter) {
  const [name, isClerk] = [meterName(meter), may("CLERK")];
  const readings = await pagedTable(`Stände: ${name}`, async after => {
    const { node } = await query(readingsQuery, { id: meter.id, after });
    return node?.__typename === "Meter" ? node.readings : null;
  }, [
    { title: "Tag", cell: reading => date(reading.on) },
    { title: `Stand in ${unitOf(meter)}`, isNumber: true, cell: reading => [number(counterOf(reading)), reading.isEstimated && small("geschätzt")] },
    isClerk && { title: "Ändern", isAction: true, cell: reading => [
      writeButton("Berichtigen", () => correction(contract, meter, reading), { of: `Stand vom ${date(reading.on)}` }),
      writeButton("Entfernen", () => withdrawal(contract, meter, reading), { of: `Stand vom ${date(reading.on)}` }),
    ] },
  ], "Für diesen Zähler gibt es noch keinen Stand.");
  const days = span(meter.validity);
  return section(name,
    paragraph(`Zählt ${days}, ${meter.isRemotelyReadable ? "fernablesbar" : "nicht fernablesbar"}.`),
    isClerk && actions(
      writeButton("Zählerstand eintragen", () => recording(contract, meter), { isMain: !meter.validity.to, of: name }),
      !meter.validity.to && writeButton("Zähler wechseln", () => replacement(contract, meter), { of: name }),
      writeButton("Angaben berichtigen", () => details(contract, meter), { of: name })),
    readings);
}

/** The newest first. @param {Api.ContractFragment} contract */
export const meters = contract => Promise.all(contract.meters.map(meter => meterSection(contract.number, meter)).reverse());
