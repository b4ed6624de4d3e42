// The menu beside the view, with who is signed in. On a phone it folds away.
import { el } from "../dom.js";
import { address } from "../routes.js";
import { site } from "../session.js";
import { views } from "../views/all.js";
import { may, personName, roleName } from "./viewer.js";

/** @param {import("./viewer.js").Viewer} viewer @param {string} current The name of the view. @param {() => void} signOut */
export function menuOf(viewer, current, signOut) {
  const marked = views[current]?.under ?? current;
  const offered = Object.entries(views).filter(([, entry]) => entry.menu && (!entry.role || may(entry.role)));
  const groups = [...new Set(offered.map(([, entry]) => entry.group))].map(group => [
    group && el("p", { class: "menu-title" }, group),
    el("ul", {}, offered.filter(([, entry]) => entry.group === group).map(([name, entry]) =>
      el("li", {}, el("a", { href: address(name), "aria-current": name === marked ? "page" : null }, entry.menu)))),
  ]);
  const opener = el("button", {
    type: "button",
    class: "plain menu-opener",
    "aria-expanded": "false",
    onclick: () => opener.setAttribute("aria-expanded", String(opener.ariaExpanded !== "true")),
  }, "Menü");
  return [
    el("div", { class: "viewer" },
      el("small", {}, "Angemeldet als"),
      el("strong", {}, personName(viewer.name)),
      el("small", {}, viewer.roles.map(roleName).filter(Boolean).join(", "))),
    opener,
    el("div", { class: "menu-items" },
      groups,
      el("ul", { class: "menu-foot" },
        el("li", {}, el("a", { href: `${site.root}/handbuch`, target: "_blank" }, "Handbuch")),
        el("li", {}, el("button", { type: "button", onclick: signOut }, "Abmelden")))),
  ];
}
