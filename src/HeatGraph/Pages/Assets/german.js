// The API's values in German.

export const kinds = {
  PRICE_SHEET: "Preisblatt",
  BILLING_INFORMATION: "Abrechnungsinformation",
  MONTHLY_INFORMATION: "Monatsinformation",
  PRICE_CHANGE_NOTICE: "Preisänderungsmitteilung",
};

export const modes = { FINAL: "Endfassung", DRAFT: "Entwurf" };

/** @param {string} day An ISO date. */
export const date = day => day.split("-").reverse().join(".");

/** @param {{ from: string, to: string | null }} days */
export const period = ({ from, to }) => !to ? `ab ${date(from)}` : to === from ? date(from) : `${date(from)} – ${date(to)}`;

/** @param {string} instant */
export const time = instant => new Date(instant).toLocaleString("de-DE", { dateStyle: "medium", timeStyle: "short", timeZone: "Europe/Berlin" });

/** Works on the digits, so that no price passes through floating point. @param {string | number} decimal */
export function number(decimal) {
  const [whole, fraction] = String(decimal).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ".").replace("-", "−") + (fraction ? `,${fraction}` : "");
}

const unitWords = { EUR: "€", year: "Jahr", month: "Monat", meter: "Zähler", flat: "Wohnung", m2: "m²", m3: "m³" };

/** @param {string} code Such as EUR/kW/year. */
export const unit = code => code.split("/").map(part => unitWords[part] ?? part).join("/");

/** @param {number} count @param {string} one @param {string} many */
export const counted = (count, one, many) => `${number(count)} ${count === 1 ? one : many}`;

/** @param {number | null} version */
export const templateName = version => version === null ? "mitgelieferte Vorlage" : `Vorlage Nr. ${version}`;
