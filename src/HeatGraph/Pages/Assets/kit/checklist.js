// What the law still misses in a document. Every gap leads to its field.
import { badge, el, note } from "../dom.js";
import { counted } from "../german.js";
import { address } from "../routes.js";
import { fragment } from "./graph.js";
import { folded, small } from "./layout.js";
import { gapAddress } from "./places.js";

fragment(`fragment Checklist on ComplianceReport {
  allowsFinal items { id germanTitle citation status isBlocking followsFrom gaps { ...Problem } }
}`);

/** @typedef {Api.ChecklistFragment["items"][number]} Item */
/** @import { Context } from "./places.js" */

/** @param {Api.ChecklistFragment} report */
const missingIn = report => report.items.filter(item => item.status === "MISSING");

/** @param {Api.ChecklistFragment} report */
export function verdict(report) {
  const missing = missingIn(report);
  if (report.allowsFinal) {
    const rest = missing.length > 0 ? `Die Prüfliste nennt noch ${counted(missing.length, "offenen Punkt", "offene Punkte")}.` : "";
    return note("good", "Die Endfassung kann erstellt werden. ", rest || "Die Prüfliste ist erfüllt.");
  }
  const blocking = missing.filter(item => item.isBlocking).length;
  return note("warning", `${counted(blocking, "Pflichtangabe fehlt", "Pflichtangaben fehlen")} für die Endfassung. Ein Entwurf zeigt die Lücken.`);
}

/** What is missing stands first. @param {Api.ChecklistFragment} report @param {Context} context */
export function checklist(report, context) {
  const missing = missingIn(report).sort((a, b) => Number(b.isBlocking) - Number(a.isBlocking));
  const others = report.items.filter(item => item.status !== "MISSING");

  /** @param {Item} item @param {Api.ProblemFragment} gap @returns {string} */
  function targetOf(item, gap) {
    const cause = report.items.find(other => other.id === item.followsFrom);
    if (cause?.gaps[0]) {
      return targetOf(cause, cause.gaps[0]);
    }
    return item.id.startsWith("DATA-") ? address("befunde", { netz: context.network }) : gapAddress(gap, context);
  }

  /** @param {Item[]} items */
  const list = items => items.length > 0 && el("ul", { class: "list marked checklist" }, items.map(item => el("li", {},
    statusOf(item),
    el("div", {},
      el("strong", {}, item.germanTitle),
      item.gaps.map(gap => el("div", {}, gap.message, " ",
        el("a", { href: targetOf(item, gap), "aria-label": `Beheben: ${item.germanTitle}` }, "Beheben"))),
      small(item.citation)))));
  return [
    list(missing),
    others.length > 0 && folded(`${counted(others.length, "Punkt", "Punkte")} erfüllt oder nicht einschlägig`, list(others)),
    el("p", { class: "small" }, "Die Prüfliste ersetzt keine Rechtsberatung."),
  ];
}

/** @param {Item} item */
function statusOf(item) {
  switch (item.status) {
    case "MET": return badge("good", "erfüllt");
    case "NOT_APPLICABLE": return badge("", "entfällt");
    default: return item.isBlocking ? badge("error", "fehlt") : badge("warning", "offen");
  }
}
