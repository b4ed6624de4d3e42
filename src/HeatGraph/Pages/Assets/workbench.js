// The workbench's entry: signs in, and shows the view that the address names.
import { ask, Refusal } from "./api.js";
import { el, fill, note, reveal } from "./dom.js";
import { failureNote } from "./feedback.js";
import { catchUp } from "./kit/graph.js";
import { menuOf } from "./kit/menu.js";
import { forgetNames } from "./kit/names.js";
import { keepUnsaved, mayLeave, settle, takeNews, takeUnsaved } from "./kit/navigation.js";
import { may, roleName, setViewer } from "./kit/viewer.js";
import { returnFromProvider } from "./oidc.js";
import { currentRoute } from "./routes.js";
import { forgetToken, takeTokenFromAddress, token } from "./session.js";
import { signInView } from "./sign-in.js";
import { views } from "./views/all.js";

/** @typedef {{ name: string, roles: string[] }} Viewer */
/** @typedef {(choices: Record<string, string>, viewer: Viewer) => Promise<import("./dom.js").Child>} View */

const [main, menu] = [document.querySelector("main"), document.querySelector("#menu")];

/** @type {Viewer | null} */
let viewer = null;

// Counts the views asked for, so that a slow answer cannot replace a later one.
let turn = 0;

/** @param {import("./dom.js").Child} content @param {string} [view] */
function show(content, view) {
  fill(main, content);
  menu.hidden = !viewer;
  fill(menu, viewer && menuOf(viewer, view, () => signOut()));
  main.ariaBusy = null;
  const heading = main.querySelector("h1");
  const news = takeNews();
  (heading.closest("header") ?? heading).after(news ?? "");
  document.title = `${heading.textContent} – Arbeitsbereich`;
  reveal(heading);
  scrollTo(0, 0);
  settle(main, news ? undefined : currentRoute().choices.feld);
}

/** @param {Error} [reason] */
function signOut(reason) {
  keepUnsaved(main, reason && viewer?.name);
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
  const view = Object.hasOwn(views, asked) ? asked : "start";
  main.ariaBusy = "true";
  let content;
  try {
    viewer ??= (await ask("{ viewer { name roles } }")).viewer;
    if (!viewer.roles.some(role => role === "CLERK" || role === "LEGAL" || role === "ADMIN")) {
      return signOut(new Refusal("Der Arbeitsbereich braucht die Rolle clerk, legal oder admin."));
    }
    setViewer(viewer);
    content = takeUnsaved(viewer.name) ?? await load(views[view], choices);
  } catch (failure) {
    content = [el("h1", {}, "Diese Ansicht lässt sich nicht laden"), failureNote(failure)];
  }
  if (own === turn) {
    show(content, view);
  }
}

async function load({ view, role, menu: title }, choices) {
  if (role && !may(role)) {
    return [el("h1", {}, title ?? "Nicht für Ihre Rolle"), note("", `Dafür braucht es die Rolle „${roleName(role)}“.`)];
  }
  forgetNames();
  await catchUp();
  return view(choices, viewer);
}

addEventListener("hashchange", event => mayLeave(event) && navigate());
addEventListener("view-outdated", navigate);
addEventListener("token-refused", () => signOut(new Refusal("Das Token ist abgelaufen oder ungültig. Bitte melden Sie sich neu an.")));

// The address after the # names the view, so the skip link must leave it alone.
document.querySelector(".skip").addEventListener("click", event => {
  event.preventDefault();
  main.focus();
});

takeTokenFromAddress();
returnFromProvider().then(navigate, signOut);
