// Loads a Destatis export, contracts, readings or any other file that the API reads: first as a dry run, then for good.
import { el, fill, note } from "../dom.js";
import { dropZone } from "../drop-zone.js";
import { choiceField, flagField, textField, wholeField } from "../kit/fields.js";
import { NothingToDo, writeForm } from "../kit/forms.js";
import { catchUp, mutate } from "../kit/graph.js";
import { grid } from "../kit/groups.js";
import { changesOf, filesToMend, reportDetails, waiting } from "../kit/import-outcome.js";
import { folded, heading, paragraph } from "../kit/layout.js";
import { link } from "../kit/navigation.js";
import { address } from "../routes.js";
import { loadIndices } from "./prices/index-choice.js";

const importing = `mutation ImportFiles($input: ImportFilesInput!) {
  importFiles(input: $input) { report { ...Report } proposal { id } errors { ...Problem } warnings { ...Problem } }
}`;

/** Settles what a table leaves open. */
async function optionFields() {
  const empty = "aus der Datei";
  const indices = [...(await loadIndices()).stored.values()];
  const decimalSign = choiceField("Dezimalzeichen", [["COMMA", "Komma (3,5)"], ["POINT", "Punkt (3.5)"]], { empty });
  const readingUnit = choiceField("Einheit der Zählerstände", [["KWH", "kWh"], ["MWH", "MWh"], ["WH", "Wh"], ["MJ", "MJ"], ["GJ", "GJ"]], { empty });
  const midnight = choiceField("Stände von 0 Uhr gelten für",
    [["PLAIN_DATE", "den genannten Tag"], ["DAY_BEFORE", "das Ende des Vortags"]], { empty });
  const [baseYear, series] = [wholeField("Basisjahr"), textField("Reihe (Code oder Überschrift)")];
  const index = choiceField("Reihe gehört zum Index", indices.map(each => [each.key, each.name]), { empty: "keinem" });
  const keepGoodRows = flagField("Gute Zeilen übernehmen, fehlerhafte zurückgeben");
  const renameCustomers = flagField("Bekannte Kunden dürfen einen anderen Namen bekommen");
  const allowNearTwins = flagField("Fast gleiche Nummern sind verschiedene Verträge oder Kunden");
  return {
    element: folded("Zuordnung und Format",
      grid(decimalSign, readingUnit, midnight, baseYear, series, index), keepGoodRows, renameCustomers, allowNearTwins),
    read: () => ({
      decimalSign: decimalSign.value,
      readingUnit: readingUnit.value,
      midnight: midnight.value,
      baseYear: baseYear.value,
      matches: series.value && index.value ? [{ series: series.value, index: index.value }] : null,
      keepGoodRows: keepGoodRows.given,
      renameCustomers: renameCustomers.given,
      allowNearTwins: allowNearTwins.given,
    }),
  };
}

/** @param {string} label @param {boolean} propose Whether the files wait as a proposal. */
export async function uploadForm(label, propose) {
  /** @type {File[]} */
  let files = [];
  const [options, chosen] = [await optionFields(), el("p", { class: "chosen-files" })];
  const input = () => ({ files, options: options.read() });

  /** @param {File[]} given */
  async function take(given) {
    // Copies, so that what is confirmed is what was shown, even if a file changes on disk.
    files = await Promise.all(given.map(async file => new File([await file.arrayBuffer()], file.name)));
    fill(chosen, `Gewählt: ${files.map(file => file.name).join(", ")}`);
    form.requestSubmit();
  }

  const form = writeForm({
    fields: [dropZone(label, { multiple: true }, take), chosen, options.element],
    confirm: propose ? "Als Vorschlag anlegen" : "Übernehmen",
    listsEntries: false,
    async preview() {
      if (files.length === 0) {
        throw new NothingToDo(note("", "Bitte wählen Sie zuerst eine Datei."));
      }

      // A file was not made from what this page shows, so only changes after its preview count as unseen.
      await catchUp();
      const { report, warnings } = await mutate(importing, { ...input(), dryRun: true });
      const details = report && await reportDetails(report, warnings);
      if (!report || !changesOf(report)) {
        const hint = report?.skipped.length ? " Eine übergangene Reihe ordnen Sie unter „Zuordnung und Format“ zu." : "";
        throw new NothingToDo([note("warning", `Die Datei ändert nichts.${hint}`), details]);
      }
      return [paragraph(`Neu oder geändert: ${changesOf(report)}.`), details];
    },
    async save(idempotencyKey) {
      const { report, proposal } = await mutate(importing, { ...input(), propose, idempotencyKey });
      if (proposal) {
        return waiting(proposal);
      }
      return {
        message: [`Gespeichert: ${report && changesOf(report) || "nichts Neues"}. `, link(address("start"), "Was ist jetzt zu tun?")],
        more: report && filesToMend(report),
      };
    },
  });
  return form;
}

/** @type {import("./all.js").View} */
export const uploadsView = async () => [
  heading("Dateien laden", {
    lead: "Indexwerte, Gradtage, Energiedaten, Verträge, Zählerstände oder Abschläge. "
      + "Nehmen Sie die Datei, wie sie ist; Sie sehen erst, was sie ändert.",
  }),
  await uploadForm("Dateien (CSV, Excel, ZIP oder Netzdatei) hierher ziehen oder auswählen", false),
];
