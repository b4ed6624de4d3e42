// The parts that every view is laid out with.
import { actions, el, fill } from "../dom.js";
import { failureNote } from "../feedback.js";

/** @import { Child } from "../dom.js" */

/**
 * A view's head. Each view has exactly one.
 * @param {string} title
 * @param {{ lead?: Child, back?: [href: string, label: string], buttons?: Child }} [parts]
 */
export const heading = (title, { lead, back, buttons } = {}) => el("header", { class: "head" },
  el("div", {},
    back && el("a", { class: "back", href: back[0] }, back[1]),
    el("h1", {}, title),
    lead && el("p", { class: "lead" }, lead)),
  buttons && actions(buttons));

/** @param {string} title @param {...Child} children */
export const section = (title, ...children) => el("section", {}, el("h2", {}, title), ...children);

/** @param {string} label @param {([href: string, label: string] | false)[]} targets @param {string} current The address of one of them. */
export const tabs = (label, targets, current) => el("nav", { class: "tabs", "aria-label": label },
  targets.filter(target => target !== false).map(([href, text]) => el("a", { href, "aria-current": href === current ? "true" : null }, text)));

/** Pairs of a name and a value. One without a value is left out. @param {[string, Child][]} pairs */
export const facts = pairs => el("dl", { class: "facts" },
  pairs.filter(([, value]) => value || value === 0).map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value))));

/** A few figures that matter most. @param {[name: string, value: string, remark?: Child][]} figures */
export const keyFigures = figures => el("dl", { class: "figures" },
  figures.map(([name, value, remark]) => el("div", {}, el("dt", {}, name), el("dd", {}, value, remark && el("small", {}, remark)))));

/** What stands in place of an empty list. @param {...Child} children */
export const nothing = (...children) => el("div", { class: "nothing" }, ...children);

/** @param {...Child} children */
export const small = (...children) => el("small", {}, ...children);

/** @param {...Child} children */
export const paragraph = (...children) => el("p", {}, ...children);

/** @param {string} title @param {...Child} children */
export const folded = (title, ...children) => el("details", {}, el("summary", {}, title), ...children);

export const loading = (text = "Wird geladen …") => el("p", { class: "loading", role: "status" }, text);

/** A part that takes longer, and so comes after the rest of its view. Its failure spares the rest. @param {() => Promise<Child>} load */
export function later(load) {
  const place = el("div", { "aria-busy": "true" }, loading());
  load().catch(failureNote).then(content => {
    fill(place, content);
    place.ariaBusy = null;
  });
  return place;
}

/** @param {string} name @param {string} text @param {string} type */
export function saveText(name, text, type) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Asks the server once typing has paused, and shows only the latest answer.
 * @template T
 * @param {() => Promise<T>} ask It must not fail.
 * @param {(answer: T) => void} show
 */
export function soon(ask, show) {
  let latest = 0;
  return () => {
    const own = ++latest;
    setTimeout(async () => {
      if (own === latest) {
        const answer = await ask();
        if (own === latest) {
          show(answer);
        }
      }
    }, 300);
  };
}
