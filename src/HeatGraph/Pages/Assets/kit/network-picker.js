import { el, field, select } from "../dom.js";
import { networkOptions } from "../network-choice.js";
import { routeForm } from "../routes.js";

/**
 * The network that a view is about, which is the first unless the address names one, and a form to choose another.
 * @param {string} view
 * @param {string | undefined} asked
 * @param {Record<string, string | undefined>} [kept] The view's other choices.
 * @returns {Promise<{ key: string | undefined, picker: HTMLElement | false }>}
 */
export async function pickNetwork(view, asked, kept = {}) {
  const options = await networkOptions();
  const key = (options.find(([own]) => own === asked) ?? options[0])?.[0];
  const picker = options.length > 1 && routeForm(view,
    Object.entries(kept).map(([name, value]) => el("input", { type: "hidden", name, value })),
    field("Netz", select({ name: "netz" }, options, key)),
    el("button", { class: "plain" }, "Wechseln"));
  return { key, picker };
}
