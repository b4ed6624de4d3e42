// Signs in through the OpenID Connect provider: the authorization code flow with PKCE (RFC 7636), as a public client.
import { Refusal } from "./api.js";
import { keepToken, site } from "./session.js";

const key = `heatgraph${site.root}.sign-in`;
const redirectUri = `${location.origin}${site.root}/workbench`;

/** @param {Uint8Array} bytes */
const base64Url = bytes => btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
const random = () => base64Url(crypto.getRandomValues(new Uint8Array(32)));

// Starts the state of a sign-in in a second tab. That tab has no verifier, and only hands the provider's answer to the first.
const aside = "aside.";

export async function leaveForProvider() {
  const pending = { state: random(), verifier: random(), view: location.hash };
  sessionStorage.setItem(key, JSON.stringify(pending));
  location.assign(await addressFor(pending));
}

/** Signs in without leaving this tab, which holds what was typed. @param {(signingIn: Promise<void>) => void} answered */
export async function visitProvider(answered) {
  const pending = { state: aside + random(), verifier: random() };
  if (!open(await addressFor(pending))) {
    throw new Refusal("Bitte erlauben Sie dieser Seite, ein Fenster zu öffnen. So bleiben Ihre Eingaben erhalten.");
  }
  const channel = new BroadcastChannel(pending.state);
  channel.onmessage = ({ data }) => {
    channel.close();
    answered(accept(new URLSearchParams(data), pending));
  };
}

async function addressFor(pending) {
  if (!isSecureContext) {
    throw new Refusal("Diese Anmeldung geht nur über https.");
  }
  const challenge = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pending.verifier));
  const address = new URL(site.authorizationEndpoint);
  Object.entries({
    response_type: "code",
    client_id: site.clientId,
    redirect_uri: redirectUri,
    scope: site.scope,
    state: pending.state,
    code_challenge: base64Url(new Uint8Array(challenge)),
    code_challenge_method: "S256",
  }).forEach(([name, value]) => address.searchParams.set(name, value));
  return address;
}

/** Redeems the code, if the provider has just sent the browser back. */
export async function returnFromProvider() {
  const answer = new URLSearchParams(location.search);
  if (!answer.has("code") && !answer.has("error")) {
    return;
  }
  if (answer.get("state")?.startsWith(aside)) {
    new BroadcastChannel(answer.get("state")).postMessage(location.search);
    history.replaceState(null, "", location.pathname);
    close();
    throw new Refusal("Bitte schließen Sie dieses Fenster, und arbeiten Sie im vorigen weiter.");
  }
  const pending = JSON.parse(sessionStorage.getItem(key));
  sessionStorage.removeItem(key);
  history.replaceState(null, "", location.pathname + (pending?.view ?? ""));
  await accept(answer, pending);
}

async function accept(answer, pending) {
  if (!pending || pending.state !== answer.get("state") || !site.tokenEndpoint) {
    throw new Refusal("Diese Anmeldung wurde nicht hier begonnen oder ist abgelaufen. Bitte melden Sie sich neu an.");
  }
  const granted = answer.has("error") ? Object.fromEntries(answer) : await redeem(answer.get("code"), pending.verifier);
  if (granted.error || !granted.access_token) {
    const reason = granted.error_description ?? granted.error;
    throw new Refusal("Der Anmeldedienst hat die Anmeldung nicht bestätigt.", reason ? [{ message: reason }] : []);
  }
  keepToken(granted.access_token);
}

/** @param {string} code @param {string} verifier */
async function redeem(code, verifier) {
  const body = new URLSearchParams({
    grant_type: "authorization_code", code, code_verifier: verifier, client_id: site.clientId, redirect_uri: redirectUri,
  });
  try {
    return await (await fetch(site.tokenEndpoint, { method: "POST", body })).json();
  } catch (failure) {
    return { error: failure.message };
  }
}
