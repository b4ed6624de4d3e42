import { el, field, fill, note } from "./dom.js";
import { button, failureNote } from "./feedback.js";
import { hasSetAside } from "./kit/navigation.js";
import { leaveForProvider, visitProvider } from "./oidc.js";
import { keepToken, site } from "./session.js";

/** @param {() => void} proceed Called once there is a token. @param {Error} [reason] Why the last one did not do. */
export function signInView(proceed, reason) {
  const status = el("div", {}, reason && failureNote(reason));
  const input = el("input", { type: "password", required: true, autocomplete: "off" });
  function submit(event) {
    event.preventDefault();
    keepToken(input.value);
    proceed();
  }
  const visit = () => visitProvider(signingIn => signingIn.then(proceed, failure => fill(status, failureNote(failure))));
  return [
    el("h1", {}, "Anmelden"),
    el("p", { class: "lead" }, "Im Arbeitsbereich erstellen Sie Dokumente, pflegen Vorlagen und laden Indexwerte."),
    status,
    hasSetAside() && note("", "Ihre Eingaben bleiben erhalten, solange Sie diese Seite nicht schließen oder neu laden."),
    site.clientId && (site.authorizationEndpoint
      ? el("p", {}, button("Mit Firmenkonto anmelden", status, hasSetAside() ? visit : leaveForProvider, { isMain: true }))
      : note("warning", "Der Anmeldedienst ist nicht erreichbar. Bitte laden Sie die Seite später neu.")),
    el("form", { class: "panel", onsubmit: submit },
      field("Zugangstoken", input),
      el("p", { class: "small" }, "Ein Token stellt Ihre IT mit ", el("code", {}, "heatgraph token --role legal"), " aus."),
      el("button", {}, "Mit Token anmelden")),
  ];
}
