// Someone moves out, and usually someone else moves in.
import { el } from "../../dom.js";
import { date } from "../../german.js";
import { dayField, flagField, numberField, textField } from "../../kit/fields.js";
import { writeForm } from "../../kit/forms.js";
import { mutate } from "../../kit/graph.js";
import { grid, group } from "../../kit/groups.js";
import { heading } from "../../kit/layout.js";
import { addressOf } from "../../kit/navigation.js";
import { addDays } from "../../kit/notation.js";
import { loadContract } from "./contract.js";
import { lastRead, meterName, unitOf } from "./meters.js";
import { addressFields, addressLine, rehearsed } from "./writes.js";

const moving = `mutation RecordMove($input: RecordMoveInput!) { recordMove(input: $input) { ...Written } }`;

function successorFields() {
  const number = textField("Neue Vertragsnummer", { required: true, name: "number" });
  const customerNumber = textField("Kundennummer", { required: true, name: "customerNumber" });
  const customerName = textField("Name", { required: true, name: "customerName" });
  const postal = addressFields("Postanschrift", null, "Nur wenn Briefe nicht an die Lieferstelle gehen.");
  const details = el("div", {}, grid(number, customerNumber, customerName), postal.element);
  const nobody = flagField("Niemand übernimmt den Anschluss", { onChange: isSet => details.toggleAttribute("hidden", isSet === true) });
  return {
    element: group("Einzug", nobody, details),
    value: () => nobody.given
      ? null
      : { number: number.given, customerNumber: customerNumber.given, customerName: customerName.given, customerAddress: postal.value() },
  };
}

/** @type {import("../all.js").View} */
export async function moveView({ id }) {
  const contract = await loadContract(id);
  const back = addressOf("vertraege", contract.number);
  const lastDay = dayField("Letzter Liefertag", { required: true, name: "lastDay" });
  const estimated = flagField("Die Stände sind geschätzt");
  const counters = contract.meters.filter(meter => !meter.validity.to).map(meter => {
    const hint = `${lastRead(meter) ?? ""} Leer lassen, wenn der Stand dieses Tages schon eingetragen ist.`;
    return { meter, field: numberField(`Stand: ${meterName(meter)}`, { unit: unitOf(meter), hint }) };
  });
  const forwarding = addressFields("Neue Postanschrift", null, "Dorthin gehen künftig alle Briefe, auch zu anderen Verträgen.");
  const successor = successorFields();
  const input = () => ({
    contract: contract.number,
    lastDay: lastDay.given,
    counters: counters.filter(each => each.field.value)
      .map(({ meter, field }) => ({ meter: meter.number, kind: meter.kind, value: field.given, isEstimated: estimated.given })),
    forwardingAddress: forwarding.value(),
    successor: successor.value(),
  });

  function effect() {
    const next = successor.value();
    return [
      `Der Vertrag von ${contract.customer.name} endet am ${date(lastDay.given)}. `,
      next && `Ab dem ${date(addDays(lastDay.given, 1))} wird ${next.customerName} beliefert, mit demselben Tarif und denselben Zählern. `,
      next && "Spätere Zählerstände gehen auf den neuen Vertrag über, Sonderpreise nicht.",
    ];
  }
  return [
    heading("Umzug erfassen", { back: [back, `Vertrag ${contract.number}`], lead: addressLine(contract.supplyAddress) }),
    writeForm({
      fields: [
        group(`Auszug von ${contract.customer.name}`, grid(lastDay, counters.map(each => each.field), estimated), forwarding.element),
        successor.element,
      ],
      cancel: back,
      ...rehearsed(
        how => mutate(moving, { ...input(), ...how }),
        effect,
        () => ({ message: "Der Umzug ist erfasst. Die letzte Abrechnung erstellen Sie unter „Schreiben“.", to: back })),
    }),
  ];
}
