// Every view, by its name in the address and in the order of the menu.
import { archiveView } from "../archive.js";
import { generateView } from "../generate.js";
import { templatesView } from "../templates.js";
import { contractView } from "./customers/contract.js";
import { moveView } from "./customers/move.js";
import { newContractView } from "./customers/new-contract.js";
import { customersView } from "./customers/search.js";
import { findingsView } from "./findings.js";
import { historyView } from "./history/history.js";
import { indicesView } from "./indices/indices.js";
import { lookView } from "./look.js";
import { detailsView } from "./network/details.js";
import { energyView } from "./network/energy.js";
import { fileView } from "./network/file-editor.js";
import { networksView, networkView } from "./network/overview.js";
import { newNetworkView, priceView, tariffView } from "./prices/price-views.js";
import { tariffsView } from "./prices/tariffs.js";
import { adjustmentView } from "./round/adjustment.js";
import { proposalView } from "./round/proposal.js";
import { roundView } from "./round/round.js";
import { trialView } from "./round/trial.js";
import { outboxView } from "./runs/outbox.js";
import { owedView } from "./runs/owed.js";
import { newRunView, runsView } from "./runs/runs.js";
import { startView } from "./start.js";
import { uploadsView } from "./uploads.js";

/** @typedef {(choices: Record<string, string | undefined>) => Promise<import("../dom.js").Child>} View Gets what the address says after its name. */

/**
 * @typedef {object} Entry
 * @property {View | import("../workbench.js").View} view
 * @property {string} [menu] Its words in the menu.
 * @property {string} [group] The heading that it stands under there.
 * @property {string} [under] Without a place in the menu, the view that is marked there in its stead.
 * @property {Api.Role} [role] Without it, everyone in the workbench may open it.
 */

/** @type {Record<string, Entry>} */
export const views = {
  "start": { view: startView, menu: "Zu tun" },
  "import": { view: uploadsView, menu: "Dateien laden", role: "CLERK" },

  "netze": { view: networksView, menu: "Netze", group: "Preise" },
  "netz": { view: networkView, under: "netze" },
  "netz-anlegen": { view: newNetworkView, under: "netze", role: "CLERK" },
  "tarife": { view: tariffsView, under: "netze" },
  "tarif": { view: tariffView, under: "netze", role: "CLERK" },
  "preis": { view: priceView, under: "netze", role: "CLERK" },
  "energie": { view: energyView, under: "netze" },
  "angaben": { view: detailsView, under: "netze" },
  "netzdatei": { view: fileView, under: "netze" },
  "indizes": { view: indicesView, menu: "Indizes", group: "Preise" },
  "preisrunde": { view: roundView, menu: "Preisrunde", group: "Preise" },
  "vorschlag": { view: proposalView, under: "preisrunde" },
  "probe": { view: trialView, under: "preisrunde" },
  "anpassung": { view: adjustmentView, under: "preisrunde" },

  "kunden": { view: customersView, menu: "Kunden suchen", group: "Kunden" },
  "vertraege": { view: contractView, under: "kunden" },
  "vertrag-anlegen": { view: newContractView, under: "kunden", role: "CLERK" },
  "umzug": { view: moveView, under: "kunden", role: "CLERK" },
  "laeufe": { view: runsView, menu: "Läufe", group: "Kunden" },
  "lauf-starten": { view: newRunView, under: "laeufe" },
  "ausstehend": { view: owedView, menu: "Ausstehend", group: "Kunden" },
  "versand": { view: outboxView, menu: "Postausgang", group: "Kunden" },

  "erstellen": { view: generateView, menu: "Dokument erstellen", group: "Dokumente" },
  "archiv": { view: archiveView, menu: "Archiv", group: "Dokumente" },
  "vorlagen": { view: templatesView, menu: "Vorlagen", group: "Dokumente" },
  "erscheinungsbild": { view: lookView, menu: "Erscheinungsbild", group: "Dokumente" },

  "befunde": { view: findingsView, menu: "Befunde", group: "Prüfen" },
  "verlauf": { view: historyView, menu: "Verlauf", group: "Prüfen" },
};
