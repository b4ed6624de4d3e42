// What a price adjustment still needs, in words.
import { counted, number } from "../../german.js";
import { fragment } from "../../kit/graph.js";
import { address } from "../../routes.js";

fragment(`fragment Due on DueAdjustment {
  day sheet contracts contractsNotified
  tariffs { tariffKey componentKeys notice }
  missing { message periods baseYear index { key } }
}`);

/** Empty once all is done. @param {Api.DueFragment} due */
export function openSteps({ missing, sheet, contracts, contractsNotified }) {
  if (missing.length > 0) {
    return ["Es fehlen noch Werte."];
  }
  const unnotified = contracts - contractsNotified;
  return [
    sheet === "NOT_ISSUED" && "Das Preisblatt ist noch nicht erstellt.",
    sheet === "OUTDATED" && "Das Preisblatt ist veraltet.",
    unnotified > 0 && `Für ${number(unnotified)} von ${counted(contracts, "Vertrag", "Verträgen")} fehlt die Mitteilung.`,
  ].filter(step => step !== false);
}

/** @param {string} network @param {Api.DueFragment} due */
export const adjustmentAddress = (network, due) => address("anpassung", { netz: network, tag: due.day });
