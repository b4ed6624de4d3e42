// The only way to the server: the GraphQL API and its downloads, with the bearer token.
import { site, token } from "./session.js";

/**
 * @typedef {object} Problem
 * @property {string} message
 * @property {string} [code]
 * @property {string | null} [citation]
 * @property {{ file?: string, sheet?: string, line?: number, column?: number, field?: string } | null} [place]
 */

/** Something that the user can act on: a German sentence, and the API's reasons. */
export class Refusal extends Error {
  /** @param {string} message @param {Problem[]} [problems] */
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

const summaries = {
  NOT_COMPLIANT: "Für eine Endfassung fehlen Pflichtangaben. Ein Entwurf zeigt die Lücken.",
  NOT_FOUND: "Das wurde nicht gefunden.",
  UNAUTHENTICATED: "Die Anmeldung ist abgelaufen oder ungültig.",
  FORBIDDEN: "Dafür reicht Ihre Rolle nicht.",
  CONFLICT: "Das widerspricht dem, was gespeichert ist.",
  LIMIT_EXCEEDED: "Das überschreitet eine Grenze des Servers.",
  AMBIGUOUS: "Eine Angabe lässt sich auf zwei Arten lesen.",
  PRICE_UNAVAILABLE: "Ein benötigter Preis liegt nicht vor.",
  MISSING_READING: "Ein Zählerstand fehlt.",
  PDF_UNAVAILABLE: "Der Server kann kein PDF erzeugen. Bitte nehmen Sie die Word-Datei.",
  STORE_UNAVAILABLE: "Die Datenbank ist nicht erreichbar. Bitte versuchen Sie es noch einmal.",
};

export const problemFields = "code message citation place { file sheet line column field }";

/** @param {any[]} errors GraphQL errors, or those of a mutation's payload. */
export function refusalOf(errors) {
  const problems = errors.flatMap(error => error.extensions?.problems ?? { ...error.extensions, ...error });
  return new Refusal(summaries[problems[0]?.code] ?? "Das hat nicht geklappt.", problems);
}

/** @param {string} path @param {RequestInit} [request] */
async function send(path, request = {}) {
  let response;
  try {
    const headers = { ...request.headers, "Accept-Language": "de", Authorization: `Bearer ${token()}` };
    response = await fetch(location.origin + path, { ...request, headers });
  } catch {
    throw new Refusal("Der Server ist nicht erreichbar. Bitte versuchen Sie es noch einmal.");
  }
  if (response.status === 401) {
    dispatchEvent(new Event("token-refused"));
  }
  if (!response.ok) {
    const reply = await response.json().catch(() => ({}));
    throw refusalOf(reply.errors ?? [{ message: `HTTP ${response.status}` }]);
  }
  return response;
}

/** @param {BodyInit} body @param {Record<string, string>} headers */
async function post(body, headers) {
  const reply = await (await send(`${site.root}/graphql`, { method: "POST", body, headers })).json();
  if (reply.errors) {
    throw refusalOf(reply.errors);
  }
  return reply.data;
}

/** @param {string} query @param {object} [variables] @returns {Promise<any>} */
export const ask = (query, variables, headers = {}) => post(JSON.stringify({ query, variables }), { ...headers, "Content-Type": "application/json" });

/**
 * Runs a mutation, and throws its errors.
 * @param {string} name
 * @param {Record<string, any>} input Files go under "file" or "files".
 * @param {string} fields What to read of the payload.
 */
export async function change(name, input, fields) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const problems = `errors { ${problemFields} } warnings { ${problemFields} }`;
  const query = `mutation($input: ${type}!) { payload: ${name}(input: $input) { ${fields} ${problems} } }`;
  const { payload } = await (input.file || input.files ? upload(query, input) : ask(query, { input }));
  if (payload.errors.length > 0) {
    throw refusalOf(payload.errors);
  }
  return payload;
}

/** Follows the GraphQL multipart request specification. @param {string} query @param {Record<string, any>} input */
export function upload(query, input, headers = {}) {
  const single = input.logo ? "logo" : "file";
  const files = input.files ?? [input[single]];
  const paths = files.map((_, i) => [i, [input.files ? `variables.input.files.${i}` : `variables.input.${single}`]]);
  const form = new FormData();
  form.append("operations", JSON.stringify({ query, variables: { input } }, (_, value) => value instanceof Blob ? null : value));
  form.append("map", JSON.stringify(Object.fromEntries(paths)));
  files.forEach((file, i) => form.append(String(i), file));
  return post(form, { ...headers, "GraphQL-Preflight": "1" });
}

/** Only the link's path and query are used, so the token never leaves this server. @param {string} url From the API. */
export const fetchFile = async url => (await send(new URL(url).pathname + new URL(url).search)).blob();

/** A plain link could not carry the token. @param {string} url @param {string} name */
export async function download(url, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await fetchFile(url)), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
