// What is wrong with a network's data, and what the law still misses in a document.
import { badge, el, english, note } from "./dom.js";
import { counted } from "./german.js";

/** @typedef {{ code: string, severity: string, place: string, message: string, citation: string | null }} Finding */
/** @typedef {{ germanTitle: string, citation: string, status: string, isBlocking: boolean, remedy: string | null }} Item */

export const complianceFields = "allowsFinal items { germanTitle citation status isBlocking remedy }";

// The gravest first.
const severities = {
  ERROR: { tone: "error", one: "Fehler", many: "Fehler" },
  WARNING: { tone: "warning", one: "Warnung", many: "Warnungen" },
  INFO: { tone: "", one: "Hinweis", many: "Hinweise" },
};

const titles = {
  PUBLISHED_PRICE_DIFFERS: "Veröffentlichter Preis weicht von der Klausel ab",
  GROSS_DIFFERS: "Gedruckter Bruttopreis passt nicht zum Nettopreis",
  WEIGHTS_DO_NOT_ADD_UP: "Gewichte ergeben nicht 1",
  BAND_GAP: "Lücke zwischen zwei Stufen",
  BAND_OVERLAP: "Stufen überschneiden sich",
  PERIOD_GAP: "Tage ohne Preis oder Wert",
  PERIOD_OVERLAP: "Zwei Preise für denselben Tag",
  MIXED_BASE_YEARS: "Basiswert passt nicht zur Indexreihe",
  NEW_BASE_YEAR: "Index hat ein neues Basisjahr",
  NO_MARKET_ELEMENT: "Klausel ohne Marktelement",
  INDEX_SOURCE_INCOMPLETE: "Quelle eines Index ist unvollständig",
  SHARES_DO_NOT_ADD_UP: "Anteile ergeben nicht 100 %",
  LOSS_DIFFERS: "Netzverlust passt nicht zu Einspeisung und Abgabe",
  ENERGY_QUALITY_MISSING: "Energetische Qualität fehlt oder ist veraltet",
  PRIMARY_ENERGY_FACTOR_BELOW_FLOOR: "Primärenergiefaktor liegt unter der Untergrenze",
  PRICE_UNAVAILABLE: "Preis lässt sich nicht berechnen",
  VALUES_NEEDED: "Für die nächste Anpassung fehlen Werte",
};

/** @param {Pick<Finding, "severity">[]} findings */
export const findingCounts = findings => findings.length === 0 ? badge("good", "keine Befunde") :
  Object.entries(severities).map(([severity, { tone, one, many }]) => {
    const count = findings.filter(finding => finding.severity === severity).length;
    return count > 0 && badge(tone, counted(count, one, many));
  });

/** @param {Finding[]} findings */
export const findingList = findings => findings.length === 0 ? el("p", {}, "Die Prüfung der Daten hat nichts gefunden.") :
  el("ul", { class: "list marked" }, Object.entries(severities).map(([severity, { tone, one }]) =>
    findings.filter(finding => finding.severity === severity).map(finding => el("li", {},
      badge(tone, one),
      el("div", {},
        el("strong", {}, titles[finding.code] ?? finding.code),
        el("div", {}, finding.message),
        el("small", {}, english(finding.place), finding.citation && ` · ${finding.citation}`))))));

/** @param {Item} item */
const statusOf = item => item.status === "MET" ? badge("good", "erfüllt")
  : item.status === "NOT_APPLICABLE" ? badge("", "entfällt")
  : item.isBlocking ? badge("error", "fehlt") : badge("warning", "offen");

/** @param {Item[]} items */
const itemList = items => items.length > 0 && el("ul", { class: "list marked" }, items.map(item => el("li", {},
  statusOf(item),
  el("div", {}, el("strong", {}, item.germanTitle), item.remedy && el("div", {}, item.remedy), el("small", {}, item.citation)))));

/** @param {{ allowsFinal: boolean, items: Item[] }} report */
export function verdict({ allowsFinal, items }) {
  const blocking = items.filter(item => item.status === "MISSING" && item.isBlocking).length;
  const open = items.filter(item => item.status === "MISSING").length;
  return allowsFinal
    ? note("good", "Die Endfassung kann erstellt werden. ",
      open > 0 ? `Die Prüfliste nennt noch ${counted(open, "offenen Punkt", "offene Punkte")}.` : "Die Prüfliste ist erfüllt.")
    : note("warning", `${counted(blocking, "Pflichtangabe fehlt", "Pflichtangaben fehlen")} für die Endfassung. Ein Entwurf zeigt die Lücken.`);
}

/** What is missing stands first. @param {{ items: Item[] }} report */
export function checklist({ items }) {
  const missing = items.filter(item => item.status === "MISSING").sort((a, b) => b.isBlocking - a.isBlocking);
  const others = items.filter(item => item.status !== "MISSING");
  return [
    itemList(missing),
    others.length > 0 && el("details", { open: missing.length === 0 },
      el("summary", {}, `${counted(others.length, "Punkt", "Punkte")} erfüllt oder nicht einschlägig`), itemList(others)),
    el("p", { class: "small" }, "Die Prüfliste ersetzt keine Rechtsberatung."),
  ];
}
