// A network's tariffs: each price as it stands, its versions, and the prices that were published in place of a clause's.
import { Refusal } from "../../api.js";
import { actions, el } from "../../dom.js";
import { warningNote } from "../../feedback.js";
import { number, unit } from "../../german.js";
import { choiceField, dayField, flagField, numberField } from "../../kit/fields.js";
import { writeButton } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { grid, named } from "../../kit/groups.js";
import { folded, paragraph, section, small } from "../../kit/layout.js";
import { loadNames, tierLabel, tierName } from "../../kit/names.js";
import { link, linkButton } from "../../kit/navigation.js";
import { inGerman, priced, span, today } from "../../kit/notation.js";
import { priceMoves, provisional } from "../../kit/outcomes.js";
import { dataTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { address } from "../../routes.js";
import { networkFrame } from "../network/frame.js";

const tariffsQuery = `query Tariffs($key: String!, $on: LocalDate!) {
  network(key: $key) {
    key name
    tariffs {
      key name
      prices(on: $on) { component { key } status net gross unit ...RowOfPrice }
      components {
        key name unit shownIn
        versions { validity { from to } clause { formula } tiering { by } tiers { key label band { above upTo values } } }
        published { validity { from to } tierKey net }
      }
    }
  }
}`;

const publishing = `mutation Publish($input: RecordPublishedPriceInput!) {
  recordPublishedPrice(input: $input) { priceMoves { ...Move } errors { ...Problem } warnings { ...Problem } }
}`;

const unpublishing = `mutation Unpublish($input: WithdrawPublishedPriceInput!) {
  withdrawPublishedPrice(input: $input) { priceMoves { ...Move } errors { ...Problem } warnings { ...Problem } }
}`;

/** @typedef {NonNullable<Api.TariffsQuery["network"]>["tariffs"][number]} Tariff */
/** @typedef {Tariff["components"][number]} Component */
/** @typedef {{ network: string, tariff: string, component: string }} Keys */

/** @param {Api.PublishMutation["recordPublishedPrice"]} payload */
const outcome = async payload => [warningNote(payload.warnings), await priceMoves(payload.priceMoves)];

/** @param {Keys} keys @param {Component} component */
function publish(keys, component) {
  const latest = component.versions[component.versions.length - 1];
  const tier = latest.tiering
    ? choiceField("Zeile", latest.tiers.map(each => [each.key, tierLabel({ tier: each, version: latest })]), { required: true })
    : null;
  const [from, to] = [dayField("Erster Tag", { required: true }), dayField("Letzter Tag", { required: true })];
  const net = numberField("Preis netto", { required: true, unit: unit(component.shownIn) });
  const gross = numberField("Gedruckt brutto", { unit: unit(component.shownIn), hint: "Wird nur geprüft" });
  const isProvisional = flagField("Vorläufig");
  const input = () => ({
    ...keys,
    tier: tier?.value,
    from: from.given,
    to: to.given,
    net: net.given,
    printedGross: gross.value,
    unit: component.shownIn,
    isProvisional: isProvisional.given,
  });
  return {
    title: `${component.name}: veröffentlichter Preis`,
    fields: [paragraph("Dieser Preis wird dann abgerechnet, gleich was die Formel ergibt."), grid(tier, from, to, net, gross, isProvisional)],
    preview: async () => outcome(await mutate(publishing, { ...input(), dryRun: true })),
    async save(/** @type {string} */ idempotencyKey) {
      await mutate(publishing, { ...input(), idempotencyKey });
      return "Der veröffentlichte Preis ist gespeichert.";
    },
  };
}

/** @param {Keys} keys @param {Component["published"][number]} price */
function unpublish(keys, price) {
  const input = { ...keys, tier: price.tierKey, on: price.validity.from };
  return {
    title: "Veröffentlichten Preis zurücknehmen",
    confirm: "Zurücknehmen",
    preview: async () => outcome(await mutate(unpublishing, { ...input, dryRun: true })),
    async save(/** @type {string} */ idempotencyKey) {
      await mutate(unpublishing, { ...input, idempotencyKey });
      return "Der veröffentlichte Preis ist zurückgenommen.";
    },
  };
}

/** @param {string} network @param {Tariff} tariff @param {Component} component */
function priceCard(network, tariff, component) {
  const keys = { network, tariff: tariff.key, component: component.key };
  const form = (/** @type {string} */ fassung) => address("preis", { netz: network, tarif: tariff.key, preis: component.key, fassung });
  const current = tariff.prices.filter(price => price.component.key === component.key);
  const [of, isClerk] = [component.name, may("CLERK")];
  return named(`${tariff.key}/${component.key}`, el("div", { class: "card" },
    el("div", { class: "split" },
      el("h3", {}, component.name),
      el("div", { class: "end" }, current.map(price => el("div", {},
        price.tier && el("span", { class: "small" }, `${tierLabel(price)}: `),
        price.net ? el("strong", {}, priced(price.net, price.unit)) : "heute kein Preis",
        price.gross && el("span", { class: "small" }, ` brutto\u00a0${number(price.gross)}`),
        provisional(price))))),
    el("ul", { class: "list" }, component.versions.map(version => el("li", { class: "split" },
      el("div", {}, version.clause ? inGerman(version.clause.formula) : "Festpreis", small(span(version.validity))),
      isClerk && el("a", { href: form(version.validity.from), "aria-label": `Berichtigen: ${of}, ${span(version.validity)}` }, "Berichtigen")))),
    component.published.length > 0 && folded("Veröffentlichte Preise", dataTable(`Veröffentlichte Preise: ${of}`, component.published, [
      {
        title: "Zeitraum",
        cell: price => [span(price.validity), price.tierKey && small(tierName(network, tariff.key, component.key, price.tierKey))],
      },
      { title: "netto", isNumber: true, cell: price => priced(price.net, component.unit) },
      isClerk && {
        title: "Aktion",
        isAction: true,
        cell: price => writeButton("Zurücknehmen", () => unpublish(keys, price), { of: span(price.validity) }),
      },
    ])),
    isClerk && actions(
      el("a", { class: "button plain", href: form("neu"), "aria-label": `Neue Fassung: ${of}` }, "Neue Fassung"),
      writeButton("Veröffentlichten Preis eintragen", () => publish(keys, component), { of }))));
}

/** @type {import("../all.js").View} */
export async function tariffsView({ netz = "" }) {
  const [{ network }] = await Promise.all([query(tariffsQuery, { key: netz, on: today() }), loadNames([netz])]);
  if (!network) {
    throw new Refusal("Dieses Netz gibt es nicht.");
  }
  return [
    networkFrame(network, "tarife", may("CLERK") && linkButton(address("tarif", { netz }), "Tarif anlegen")),
    network.tariffs.map(tariff => named(tariff.key, section(tariff.name,
      tariff.components.map(component => priceCard(netz, tariff, component)),
      may("CLERK") && actions(
        linkButton(address("preis", { netz, tarif: tariff.key }), "Preis hinzufügen"),
        link(address("tarif", { netz, tarif: tariff.key }), "Name und Musterkunden"))))),
  ];
}
