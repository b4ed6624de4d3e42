// A view and its choices stand in the address after the #, so that back, reload and bookmarks work.
import { el } from "./dom.js";

/** @param {string} view @param {Record<string, string | number | null | undefined>} [choices] */
export function address(view, choices = {}) {
  const query = String(new URLSearchParams(Object.entries(choices).filter(([, value]) => value)));
  return `#/${view}${query && `?${query}`}`;
}

/** @returns {{ view: string, choices: Record<string, string> }} */
export function currentRoute() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const [view, id] = path.split("/");
  return { view, choices: Object.fromEntries(new URLSearchParams([query, id && `id=${id}`].filter(Boolean).join("&"))) };
}

/** A form that leads to a view, with its fields as the choices. @param {string} view @param {...import("./dom.js").Child} children */
export const routeForm = (view, ...children) => el("form", {
  class: "fields",
  onsubmit: event => {
    event.preventDefault();
    location.hash = address(view, Object.fromEntries(new FormData(event.target)));
  },
}, ...children);
