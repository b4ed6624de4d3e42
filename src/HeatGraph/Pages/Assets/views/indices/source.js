// What an index is called, where it is published, and its base years.
import { choiceField, textField, wholeField } from "../../kit/fields.js";
import { writeButton, writeFormFor } from "../../kit/forms.js";
import { grid, group } from "../../kit/groups.js";
import { paragraph } from "../../kit/layout.js";
import { addressOf } from "../../kit/navigation.js";
import { Draft } from "../files/draft.js";
import { at, block, keyFrom, put } from "../files/tree.js";
import { webField } from "../network/details.js";
import { frequencies } from "./periods.js";

/** @import { Block } from "../files/tree.js" */

/** @param {Block} index @param {() => void} [onRename] */
function definitionFields(index, onRename) {
  const source = block(index, "source");
  return [
    grid(
      textField("Name", { ...at(index, "name", onRename), required: true, hint: "So drucken ihn die Dokumente" }),
      textField("Einheit", { ...at(index, "unit"), hint: "Leer bei Indexpunkten" })),
    group("Quelle", grid(
      textField("Herausgeber", at(source, "publisher")),
      textField("Titel beim Herausgeber", at(source, "title")),
      textField("Tabelle", at(source, "table")),
      textField("Code", { ...at(source, "code"), hint: "An ihm wird die Reihe in einer Datei erkannt" }),
      webField("Internetadresse", { ...at(source, "url"), isWide: true }),
      textField("Quellenvermerk", { ...at(source, "credit"), isWide: true }))),
  ];
}

/** @param {Draft} draft */
export const sourceForm = draft => writeFormFor("CLERK", {
  ...draft.write("Quelle eines Index", () => "Die Angaben zum Index sind gespeichert."),
  fields: definitionFields(draft.tree.indices[0]),
});

/** @param {Draft} stored */
export const newSeriesButton = stored => writeButton("Neues Basisjahr", () => {
  const draft = stored.copy();
  const [index] = draft.tree.indices;
  const series = { frequency: index.series.at(-1).frequency };
  index.series.push(series);
  return {
    ...draft.write("Neues Basisjahr", () => "Die neue Reihe ist angelegt."),
    title: "Neues Basisjahr",
    fields: [
      paragraph("Die bisherigen Werte bleiben. Eine Klausel folgt der neuen Reihe erst, wenn sie umgestellt wird."),
      grid(wholeField("Basisjahr", { ...at(series, "baseYear"), required: true })),
    ],
  };
});

export const newIndexButton = () => writeButton("Index anlegen", () => {
  /** @type {Block} */
  const series = {};

  /** @type {Block} */
  const index = { series: [series] };
  const draft = new Draft({ indices: [index] });
  const keepOpen = () => put(series, "knownUntil", series.frequency === "inForce" ? "open" : null);
  return {
    ...draft.write("Index anlegen", () => ({ message: "Der Index ist angelegt.", to: addressOf("indizes", index.key) })),
    title: "Index anlegen",
    fields: [
      definitionFields(index, () => put(index, "key", keyFrom(index.name ?? ""))),
      grid(
        choiceField("Neue Werte gibt es", frequencies, { ...at(series, "frequency", keepOpen), required: true }),
        wholeField("Basisjahr", { ...at(series, "baseYear"), hint: "Beträge in Euro haben keines" })),
    ],
  };
});
