// A real OpenID Connect provider on loopback, for RealProviderTests. It prints its issuer, and ends when its input closes.
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

/** @import { IncomingMessage, ServerResponse } from "node:http" */

// The workbench's client has the API's name, as is usual with Entra. Its ID tokens therefore have the right audience.
const audience = "heatgraph";

/** @type {Record<string, Record<string, unknown>>} */
const claimsOf = {
  sachbearbeitung: { groups: ["Vertrieb", "admin"] },
  hausverwaltung: { groups: ["Kunden"], customer: ["K-0001", "K-0003"] },
};

const server = createServer((request, response) => serve(request, response)).listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
let provider = withNewKey();
console.log(issuer);
process.stdin.resume().on("end", () => process.exit());

function withNewKey() {
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });
  return new Provider(issuer, {
    jwks: { keys: [key] },
    cookies: { keys: [randomUUID()] },
    clients: [
      // A native client may come back to any port of loopback.
      { client_id: audience, application_type: "native", token_endpoint_auth_method: "none", redirect_uris: ["http://127.0.0.1/workbench"] },
      { client_id: "hausverwaltung", client_secret: "secret", grant_types: ["client_credentials"], response_types: [] },
    ],
    pkce: { required: () => true },
    clientBasedCORS: () => true,
    claims: { openid: ["sub", "groups"] },
    conformIdTokenClaims: false,
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...claimsOf[sub] }) }),
    extraTokenClaims: (_, token) => claimsOf["accountId" in token ? token.accountId : token.clientId ?? ""],
    ttl: { AccessToken: 600, ClientCredentials: 600, IdToken: 600, Grant: 600, Interaction: 600, Session: 600 },

    // The provider's own pages would load a font from the internet.
    renderError: (context, error) => void (context.body = error),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: () => "urn:heatgraph",
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ audience, scope: "api", accessTokenFormat: "jwt" }),
      },
    },
  });
}

/** @param {IncomingMessage} request @param {ServerResponse} response */
async function serve(request, response) {
  const address = new URL(request.url ?? "", issuer);
  const accountId = address.searchParams.get("account");
  if (address.pathname === "/replace-key") {
    provider = withNewKey();
    response.end();
  } else if (!address.pathname.startsWith("/interaction/")) {
    await provider.callback()(request, response);
  } else if (accountId === null) {
    response.setHeader("Content-Type", "text/html").end("<form><label>Konto<input name=account></label><button>Weiter</button></form>");
  } else {
    const grant = new provider.Grant({ accountId, clientId: audience });
    grant.addOIDCScope("openid");
    await provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
  }
}
