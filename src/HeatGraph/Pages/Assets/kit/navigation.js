// Moving between views without losing what was typed.
import { el, note } from "../dom.js";
import { address } from "../routes.js";

/** @import { Child } from "../dom.js" */
/** @typedef {Record<string, string | number | null | undefined>} Choices */

/** @type {Child} */
let news = null;

/** @type {{ hash: string, owner: string, nodes: Node[] } | null} */
let setAside = null;

/**
 * The address of one thing, such as #/kunden/K-0001. Its view gets the choice "id".
 * @param {string} view
 * @param {string} id
 * @param {Choices} [choices]
 */
export const addressOf = (view, id, choices) => address(`${view}/${encodeURIComponent(id)}`, choices);

/** @param {string} href @param {...Child} children */
export const link = (href, ...children) => el("a", { href }, ...children);

/** A link to the next step, which looks like a button. @param {string} href @param {string} label @param {{ isMain?: boolean }} [options] */
export const linkButton = (href, label, { isMain } = {}) => el("a", { href, class: isMain ? "button" : "button plain" }, label);

/** Loads the view anew, or another, with a message at its top. @param {Child} message @param {string} [target] @param {Child} [more] */
export function finish(message, target = location.hash, more = null) {
  news = el("div", { role: "status" }, note("good", message), more);
  document.querySelectorAll("[data-unsaved]").forEach(form => form.removeAttribute("data-unsaved"));
  if (target === location.hash) {
    dispatchEvent(new Event("view-outdated"));
  } else {
    location.hash = target;
  }
}

export function takeNews() {
  const taken = news;
  news = null;
  return taken;
}

const hasUnsaved = () => document.querySelector("[data-unsaved]") !== null;

/** Asks before what was typed is left behind, and puts the address back if it is not to be. @param {HashChangeEvent} event */
export function mayLeave(event) {
  if (!hasUnsaved() || confirm("Ihre Eingaben sind noch nicht gespeichert. Seite trotzdem verlassen?")) {
    return true;
  }
  history.replaceState(null, "", event.oldURL);
  return false;
}

/** Keeps a half-filled view while its owner signs in again. @param {HTMLElement} main @param {string | undefined} owner */
export function keepUnsaved(main, owner) {
  if (owner && hasUnsaved()) {
    setAside = { hash: location.hash, owner, nodes: [...main.childNodes] };
  }
}

export const hasSetAside = () => setAside !== null;

/** @param {string} owner */
export function takeUnsaved(owner) {
  const kept = setAside;
  setAside = null;
  return kept?.hash === location.hash && kept.owner === owner ? kept.nodes : null;
}

/** Takes the focus to the field that a link named, or back into a dialog that was open. @param {HTMLElement} main @param {string} [name] */
export function settle(main, name) {
  for (const dialog of main.querySelectorAll("dialog")) {
    dialog.removeAttribute("open");
    dialog.showModal();
  }

  // A name may leave out what it belongs to: "AP" finds "standard/AP".
  const target = name ? main.querySelector(`[data-name="${CSS.escape(name)}"], [data-name$="/${CSS.escape(name)}"]`) : null;
  if (target) {
    target.closest("details")?.setAttribute("open", "");
    target.classList.add("is-sought");
    /** @type {HTMLElement | null} */ (target.querySelector("input, select, textarea, button"))?.focus({ preventScroll: true });
    target.scrollIntoView({ block: "center" });
  }
}

addEventListener("beforeunload", event => {
  if (hasUnsaved()) {
    event.preventDefault();
  }
});
