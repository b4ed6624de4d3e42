// The workbench's entry: signs in, and shows the view that the address names.
import { ask, Refusal } from "./api.js";
import { archiveView } from "./archive.js";
import { el, fill, reveal } from "./dom.js";
import { failureNote } from "./feedback.js";
import { generateView } from "./generate.js";
import { importView } from "./import.js";
import { networksView, networkView } from "./networks.js";
import { returnFromProvider } from "./oidc.js";
import { address, currentRoute } from "./routes.js";
import { forgetToken, takeTokenFromAddress, token } from "./session.js";
import { signInView } from "./sign-in.js";
import { templatesView } from "./templates.js";

/** @typedef {{ name: string, roles: string[] }} Viewer */
/** @typedef {(choices: Record<string, string>, viewer: Viewer) => Promise<import("./dom.js").Child>} View */

/** @type {Record<string, View>} */
const views = {
  netze: networksView, netz: networkView, erstellen: generateView, archiv: archiveView, vorlagen: templatesView, import: importView,
};
const menuItems = { netze: "Netze", erstellen: "Dokument erstellen", archiv: "Archiv", vorlagen: "Vorlagen", import: "Indexwerte laden" };
const [main, menu] = [document.querySelector("main"), document.querySelector("#menu")];

/** @type {Viewer | null} */
let viewer = null;

// Counts the views asked for, so that a slow answer cannot replace a later one.
let turn = 0;

/** @param {import("./dom.js").Child} content @param {string} [view] */
function show(content, view) {
  fill(main, content);
  menu.hidden = !viewer;
  fill(menu, viewer && [
    Object.entries(menuItems).map(([name, label]) => el("a", { href: address(name), "aria-current": name === view ? "page" : null }, label)),
    el("button", { type: "button", class: "plain", title: `Angemeldet als ${viewer.name}`, onclick: () => signOut() }, "Abmelden"),
  ]);
  const heading = main.querySelector("h1");
  document.title = `${heading.textContent} – Arbeitsbereich`;
  reveal(heading);
}

/** @param {Error} [reason] */
function signOut(reason) {
  forgetToken();
  viewer = null;
  turn++;
  show(signInView(navigate, reason));
}

async function navigate() {
  if (takeTokenFromAddress()) {
    viewer = null;
  }
  if (!token()) {
    return signOut();
  }
  const own = ++turn;
  const { view: asked, choices } = currentRoute();
  const view = Object.hasOwn(views, asked) ? asked : "netze";
  let content;
  try {
    viewer ??= (await ask("{ viewer { name roles } }")).viewer;
    if (!viewer.roles.some(role => role === "CLERK" || role === "LEGAL" || role === "ADMIN")) {
      return signOut(new Refusal("Der Arbeitsbereich braucht die Rolle clerk, legal oder admin."));
    }
    content = await views[view](choices, viewer);
  } catch (failure) {
    content = [el("h1", {}, "Diese Ansicht lässt sich nicht laden"), failureNote(failure)];
  }
  if (own === turn) {
    show(content, view === "netz" ? "netze" : view);
  }
}

addEventListener("hashchange", navigate);
addEventListener("token-refused", () => signOut(new Refusal("Das Token ist abgelaufen oder ungültig. Bitte melden Sie sich neu an.")));

// The address after the # names the view, so the skip link must leave it alone.
document.querySelector(".skip").addEventListener("click", event => {
  event.preventDefault();
  main.focus();
});

takeTokenFromAddress();
returnFromProvider().then(navigate, signOut);
