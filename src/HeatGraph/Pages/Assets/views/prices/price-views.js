// The forms that add a network, a tariff or a price, give a price a new version, or mend one.
import { Refusal } from "../../api.js";
import { note } from "../../dom.js";
import { date } from "../../german.js";
import { dayField, numberField, textField, wholeField } from "../../kit/fields.js";
import { writeForm } from "../../kit/forms.js";
import { grid, group, named, repeated } from "../../kit/groups.js";
import { folded, heading, small } from "../../kit/layout.js";
import { addDays } from "../../kit/notation.js";
import { address } from "../../routes.js";
import { Draft, versionsOf } from "../files/draft.js";
import { at, block, keyFrom, listAt, put } from "../files/tree.js";
import { contactGroups, identityFields } from "../network/details.js";
import { rowsOf } from "./amounts.js";
import { loadIndices } from "./index-choice.js";
import { componentFields, pricingFields, remarkFields, validityFields } from "./price-fields.js";

/** @import { Block } from "../files/tree.js" */
/** @import { View } from "../all.js" */

/** What a component says of all its versions, and what speaks of one version alone. */
const notCarriedOn = [
  "key", "name", "unit", "shownIn", "season", "vat", "levy", "billed", "chargedOn", "eachStarted", "minimum", "versions", "published",
  "from", "until", "basis",
];

/** @param {Block[]} items @param {string | undefined} key */
function itemOf(items, key) {
  const found = items.find(item => item.key === key);
  if (!found) {
    throw new Refusal("Diesen Tarif oder Preis gibt es nicht mehr.");
  }
  return found;
}

/** Adds a copy of a price's latest version. @param {Block} component @returns The copy, and the field for its first day. */
export function addVersion(component) {
  const before = versionsOf(component)[versionsOf(component).length - 1];
  const end = before.until;

  /** @type {Block} */
  const version = { ...structuredClone(before), inherit: "false" };
  notCarriedOn.forEach(key => delete version[key]);
  [version, ...rowsOf(version)].forEach(priced => delete priced.gross);
  listAt(component, "versions").push(version);

  // The version before ends where this one begins. If it had ended earlier, it stays so.
  function cut() {
    const takesOver = version.from && !(end < version.from);
    put(before, "until", takesOver ? addDays(version.from, -1) : end);
    put(version, "until", takesOver ? end : null);
  }
  const start = dayField("Neue Fassung gilt ab", {
    ...at(version, "from", cut),
    required: true,
    check: day => day > before.from ? null : `Die bisherige Fassung beginnt am ${date(before.from)}. Bitte wählen Sie einen späteren Tag.`,
  });
  return { version, start };
}

/** @param {Draft} draft @param {import("./index-choice.js").Indices} indices */
function newTariffFields(draft, indices) {
  const tariffs = listAt(draft.network, "tariffs");

  /** @type {Block} */
  const tariff = { components: [{}] };
  tariffs.push(tariff);
  const name = textField("Name des Tarifs", {
    ...at(tariff, "name", () => put(tariff, "key", keyFrom(tariff.name ?? ""))),
    required: true,
    check: () => tariffs.some(other => other !== tariff && other.key === tariff.key) ? "So heißt schon ein Tarif." : null,
  });
  return group("Tarif",
    grid(name, dayField("Preise gelten ab", { ...at(tariff, "from"), required: true })),
    repeated({
      noun: "Preis",
      items: tariff.components,
      isLarge: true,
      create: () => ({}),
      fields(/** @type {Block} */ component) {
        const edited = { draft, indices, tariff, component, version: component };
        return [componentFields(edited, true), pricingFields(edited)];
      },
    }));
}

/** @param {Block} tariff */
function standardCaseFields(tariff) {
  const cases = { singleFamilyHouse: "Einfamilienhaus", apartmentBuilding: "Mehrfamilienhaus", commercial: "Gewerbe" };
  return named("standardCases", group("Musterkunden",
    small("Das Preisblatt nennt die Jahreskosten dreier Musterkunden. Nötig ist hier nur, wovon ein Preis dieses Tarifs abhängt."),
    Object.entries(cases).map(([key, title]) => {
      const terms = block(block(tariff, "standardCases"), key);
      return group(title, grid(
        numberField("Zählergröße", { ...at(terms, "meterSize"), unit: "m³/h" }),
        numberField("Fläche", { ...at(terms, "area"), unit: "m²" }),
        wholeField("Wohnungen", at(terms, "flats")),
        numberField("Durchfluss", { ...at(terms, "flow"), unit: "l/h" }),
        Object.entries(tariff.attributes ?? {}).map(([own, { name }]) => textField(name, at(block(terms, "attributes"), own)))));
    })));
}

/** @param {Draft} draft @param {string} title @param {import("../../dom.js").Child} fields @param {string} [lead] */
function tariffForm(draft, title, fields, lead) {
  const back = address("tarife", { netz: draft.network.key });
  return [
    heading(title, { lead, back: [back, draft.network.name] }),
    writeForm({ ...draft.write(title, () => ({ message: "Die Änderung ist gespeichert.", to: back })), fields, cancel: back }),
  ];
}

/** @type {View} */
export async function newNetworkView() {
  const draft = new Draft({ network: {} });
  const { network } = draft;
  const indices = await loadIndices();
  const saved = () => ({ message: "Das Netz ist angelegt. Die Prüfliste zeigt, was noch fehlt.", to: address("netz", { netz: network.key }) });
  return [
    heading("Netz anlegen", {
      back: [address("netze"), "Alle Netze"],
      lead: "Legen Sie das gedruckte Preisblatt neben sich. Was Sie jetzt nicht wissen, können Sie später ergänzen.",
    }),
    writeForm({
      ...draft.write("Netz anlegen", saved),
      confirm: "Netz anlegen",
      cancel: address("netze"),
      fields: [
        identityFields(network, () => put(network, "key", keyFrom(network.name ?? ""))),
        folded("Beschwerdestelle, Schlichtung und Energieberatung", contactGroups(network)),
        newTariffFields(draft, indices),
      ],
    }),
  ];
}

/** Without a tariff in the address, a new one. @type {View} */
export async function tariffView({ netz = "", tarif }) {
  const [draft, indices] = await Promise.all([Draft.ofNetwork(netz), loadIndices()]);
  if (!tarif) {
    return tariffForm(draft, "Tarif anlegen", newTariffFields(draft, indices));
  }
  const tariff = itemOf(draft.network.tariffs, tarif);
  return tariffForm(draft, `${tariff.name}: Name und Musterkunden`, [
    grid(
      textField("Name des Tarifs", { ...at(tariff, "name"), required: true }),
      numberField("Zugesagter erneuerbarer Anteil", { ...at(tariff, "promisedRenewablePercent"), unit: "%" })),
    standardCaseFields(tariff),
  ]);
}

/** "fassung" is the first day of the version to mend, or "neu". Without a price in the address, a new one. @type {View} */
export async function priceView({ netz = "", tarif, preis, fassung }) {
  const [draft, indices] = await Promise.all([Draft.ofNetwork(netz), loadIndices()]);
  const tariff = itemOf(draft.network.tariffs, tarif);
  if (!preis) {
    // The file does not say when a tariff ends: it does so with the last of its prices.
    const ends = tariff.components.map((/** @type {Block} */ other) => versionsOf(other).at(-1)?.until);
    const component = { until: ends.every(Boolean) ? ends.sort().at(-1) : undefined };
    tariff.components.push(component);
    const edited = { draft, indices, tariff, component, version: component };
    const fields = [componentFields(edited, true), validityFields(component), pricingFields(edited), remarkFields(component)];
    return tariffForm(draft, "Preis hinzufügen", fields);
  }

  const component = itemOf(tariff.components, preis);
  if (fassung === "neu") {
    const { version, start } = addVersion(component);
    const fields = [grid(start), pricingFields({ draft, indices, tariff, component, version }), remarkFields(version)];
    return tariffForm(draft, `${component.name}: neue Fassung`, fields, "Die bisherigen Preise bleiben für ihre Zeit bestehen.");
  }

  const version = versionsOf(component).find(each => each.from === fassung) ?? component;
  const edited = { draft, indices, tariff, component, version };
  return tariffForm(draft, `${component.name} berichtigen`, [
    note("", `Eine Berichtigung wirkt ab dem ${date(version.from)} zurück. Soll sich der Preis erst künftig ändern, legen Sie eine neue Fassung an.`),
    componentFields(edited, false),
    validityFields(version),
    pricingFields(edited),
    remarkFields(version),
  ]);
}
