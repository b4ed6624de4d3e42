// The words for runs and deliveries.
import { badge } from "../../dom.js";
import { date, number } from "../../german.js";
import { fragment } from "../../kit/graph.js";
import { small } from "../../kit/layout.js";
import { daysOfPeriod, periodName, span } from "../../kit/notation.js";

fragment(`fragment Delivery on Delivery { id status channel leftOn email error { ...Problem } }`);
fragment(`fragment DeliveryCounts on DeliveryCounts { waiting sent toPrint printing posted withheld }`);
fragment(`fragment Dispatched on DispatchPayload {
  dispatch { mail portal post alreadySent replaced } errors { ...Problem } warnings { ...Problem }
}`);

/** @type {Record<Api.DeliveryChannel, string>} */
export const channels = { POST: "Post", MAIL: "PDF per E-Mail", PORTAL: "Portal, mit Hinweis per E-Mail" };

export const channelChoices = /** @type {[Api.DeliveryChannel, string][]} */ (Object.entries(channels));

/** @type {Record<Api.DocumentKind, string>} */
const letterKinds = {
  BILLING_INFORMATION: "Abrechnungen",
  MONTHLY_INFORMATION: "Monatsinformationen",
  PRICE_CHANGE_NOTICE: "Preismitteilungen",
  PRICE_SHEET: "Preisblätter",
};

/** @type {Record<Api.DeliveryStatus, ["" | "good" | "warning" | "error", string]>} */
const states = {
  WAITING: ["", "wartet"],
  SENT: ["good", "gesendet"],
  TO_PRINT: ["warning", "zu drucken"],
  PRINTING: ["warning", "im Druck"],
  POSTED: ["good", "eingeliefert"],
  WITHHELD: ["error", "zurückgehalten"],
  CANCELLED: ["", "abgebrochen"],
};

/** Such as "Monatsinformationen Januar 2027". @param {{ kind: Api.DocumentKind, period: { from: string, to?: string | null } }} letters */
export function lettersName({ kind, period: { from, to } }) {
  if (kind === "PRICE_CHANGE_NOTICE") {
    return `${letterKinds[kind]} zum ${date(from)}`;
  }
  const whole = [from.slice(0, 4), from.slice(0, 7)].find(name => daysOfPeriod(name).from === from && daysOfPeriod(name).to === to);
  return `${letterKinds[kind]} ${whole ? periodName(whole) : span({ from, to })}`;
}

/** @param {Api.DeliveryFragment} delivery */
export const deliveryState = ({ status, channel, leftOn, email, error }) => [
  badge(...states[status]),
  small([leftOn && `am ${date(leftOn)}`, status === "SENT" && email ? `an ${email}` : channels[channel]].filter(Boolean).join(" · ")),
  status !== "CANCELLED" && error && small(error.message),
];

/** The states that any delivery is in. @param {Api.DeliveryCountsFragment} counts @returns {[string, string][]} */
export function countsInWords({ waiting, sent, toPrint, printing, posted, withheld }) {
  /** @type {[string, number][]} */
  const all = [
    ["Gesendet", sent], ["Wartet", waiting], ["Zu drucken", toPrint], ["Im Druck", printing], ["Eingeliefert", posted], ["Zurückgehalten", withheld],
  ];
  return all.filter(([, count]) => count > 0).map(([name, count]) => [name, number(count)]);
}
