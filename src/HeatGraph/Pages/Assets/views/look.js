// The supplier's look in documents and public pages: logo, colours, footer and legal links.
import { el, field, note, select } from "../dom.js";
import { button, warningNote } from "../feedback.js";
import { time } from "../german.js";
import { Field, flagField, longTextField, textField } from "../kit/fields.js";
import { writeButton, writeForm } from "../kit/forms.js";
import { fragment, mutate, query } from "../kit/graph.js";
import { grid, group } from "../kit/groups.js";
import { heading, paragraph, small } from "../kit/layout.js";
import { personName } from "../kit/viewer.js";
import { networkOptions } from "../network-choice.js";
import { routeForm } from "../routes.js";

fragment(`fragment Look on Look {
  version networkKey colour accentColour footerLines imprintUrl privacyUrl accessibilityUrl changedAt changedBy
  palette { text tint accent } logo { altText url png }
}`);

const lookQuery = `query Look($network: String) { look(network: $network) { ...Look } }`;
const setting = `mutation SetLook($input: SetLookInput!) {
  setLook(input: $input) { look { ...Look } errors { ...Problem } warnings { ...Problem } }
}`;
const sampling = `mutation SampleLook($input: SetLookInput!) { setLook(input: $input) { look { sample(asPdf: true) } errors { ...Problem } } }`;
const resetting = `mutation ResetLook($input: ResetLookInput!) { resetLook(input: $input) { errors { ...Problem } } }`;

/** @param {string} base64 @param {string} type */
const blobUrl = (base64, type) => URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], { type }));

/** @param {string} label @param {string | null | undefined} value @param {string} name @param {string} hint */
const colourField = (label, value, name, hint) => new Field(label, el("input", { type: "text", autocomplete: "off", placeholder: "#005A9C" }), {
  parse: text => /^#?[\da-f]{6}$/i.test(text) ? `#${text.replace("#", "").toUpperCase()}` : undefined,
  format: String,
  expected: "Bitte einen Farbwert wie #005A9C, wie er in Ihrem Gestaltungshandbuch steht.",
}, { value, name, hint });

/** A letter's head in small. Colours are set as properties, which the content policy allows. @param {Api.LookFragment} look */
function miniature({ palette, logo, footerLines }) {
  const title = el("strong", {}, "Preisblatt");
  const tile = el("p", {}, "So sehen Überschriften und Flächen aus.");
  title.style.color = palette.text;
  Object.assign(tile.style, { background: palette.tint, borderColor: palette.accent });
  return el("div", { class: "miniature", role: "group", "aria-label": "Muster" },
    logo && el("img", { src: logo.png ? blobUrl(logo.png, "image/png") : logo.url, alt: logo.altText }),
    title,
    tile,
    footerLines.map(line => small(line)));
}

/** @param {Api.LookFragment} look @param {string | null} network */
function lookForm(look, network) {
  const file = el("input", { type: "file", accept: "image/png,image/jpeg" });
  const removeLogo = flagField("Logo entfernen");
  const altText = textField("Logo in Worten", { value: look.logo?.altText, name: "logoAltText", hint: "Für alle, die es nicht sehen können." });
  const colour = colourField("Hausfarbe", look.colour, "colour", "Für Überschriften und Tabellen.");
  const accent = colourField("Zweite Farbe", look.accentColour, "accentColour", "Für Linien und Diagramme.");
  const footer = longTextField("Fußzeilen", { value: look.footerLines.join("\n"), name: "footerLines", hint: "Etwa Registergericht und Bank." });
  const imprint = textField("Impressum", { value: look.imprintUrl, name: "imprintUrl", hint: "Die ganze Adresse, mit https://" });
  const privacy = textField("Datenschutzerklärung", { value: look.privacyUrl, name: "privacyUrl" });
  const accessibility = textField("Barrierefreiheit", { value: look.accessibilityUrl, name: "accessibilityUrl" });
  const input = () => ({
    network,
    expectedVersion: look.version,
    logo: file.files[0] ?? null,
    removeLogo: removeLogo.given,
    logoAltText: removeLogo.given ? null : altText.value,
    colour: colour.value ?? "",
    accentColour: accent.value ?? "",
    footerLines: footer.value?.split("\n").map(line => line.trim()).filter(Boolean) ?? [],
    imprintUrl: imprint.value ?? "",
    privacyUrl: privacy.value ?? "",
    accessibilityUrl: accessibility.value ?? "",
  });

  async function sample() {
    const pdf = (await mutate(sampling, { ...input(), dryRun: true })).look?.sample ?? "";
    return el("iframe", { class: "preview", title: "Preisblatt als Muster", src: `${blobUrl(pdf, "application/pdf")}#navpanes=0` });
  }
  return writeForm({
    fields: [
      group("Logo", field("Neues Logo (PNG oder JPEG)", file), grid(altText, look.logo && removeLogo)),
      group("Farben", grid(colour, accent)),
      group("Fuß der Schreiben", grid(footer)),
      group("Links auf den öffentlichen Seiten", grid(imprint, privacy, accessibility)),
    ],
    async preview() {
      const [{ look: next, warnings }, place] = [await mutate(setting, { ...input(), dryRun: true }), el("div")];
      return next && [
        paragraph("Neue Schreiben und die öffentlichen Seiten sehen dann so aus. Was schon ausgestellt ist, bleibt, wie es ist."),
        miniature(next),
        warningNote(warnings.map(warning => ({ ...warning, place: null }))),
        navigator.pdfViewerEnabled && [button("Als Preisblatt ansehen", place, sample), place],
      ];
    },
    async save(idempotencyKey) {
      await mutate(setting, { ...input(), idempotencyKey });
      return "Das Erscheinungsbild ist gespeichert.";
    },
  });
}

/** @param {Api.LookFragment} look @param {string | null} network */
const resetButton = (look, network) => writeButton("Zurücksetzen", () => ({
  title: "Erscheinungsbild zurücksetzen",
  confirm: "Zurücksetzen",
  preview: () => paragraph(network ? "Für dieses Netz gilt wieder das gemeinsame Erscheinungsbild." : "Logo, Farben, Fußzeilen und Links entfallen."),
  async save(idempotencyKey) {
    await mutate(resetting, { network, expectedVersion: look.version, idempotencyKey });
    return "Das Erscheinungsbild ist zurückgesetzt.";
  },
}));

/** @type {import("./all.js").View} */
export async function lookView({ netz }) {
  const options = await networkOptions();
  const network = options.find(([key]) => key === netz)?.[0] ?? null;
  const { look } = await query(lookQuery, { network });
  if (!look) {
    return null;
  }
  const isOwn = Boolean(look.changedAt) && (look.networkKey ?? null) === network;
  return [
    heading("Erscheinungsbild", {
      lead: isOwn && `Zuletzt geändert am ${time(look.changedAt ?? "")} von ${personName(look.changedBy ?? "")}.`,
      buttons: isOwn && resetButton(look, network),
    }),
    options.length > 1 && routeForm("erscheinungsbild",
      field("Gilt für", select({ name: "netz" }, [["", "alle Netze"], ...options], network)),
      el("button", { class: "plain" }, "Wechseln")),
    network && !isOwn && note("", "Dieses Netz hat das gemeinsame Erscheinungsbild. Wenn Sie hier speichern, erhält es ein eigenes."),
    miniature(look),
    lookForm(look, network),
  ];
}
