// Typed queries and mutations. An operation's name finds its types, which are generated from the schema.
import { ask, refusalOf, upload } from "../api.js";

/**
 * @template {string} Source
 * @typedef {Source extends `${"query" | "mutation"} ${infer Name}${"(" | " {"}${string}`
 *   ? Api.Operations[Name & keyof Api.Operations] : never} Operation
 */

/**
 * @template {string} Source
 * @typedef {Operation<Source>["result"][keyof Operation<Source>["result"]]} Payload
 */

/**
 * @template T
 * @typedef {{ nodes?: T[] | null, pageInfo: Api.PageFragment } | null | undefined} Page
 */

/** @type {Map<string, string>} */
const fragments = new Map();

/** The latest entry of the audit log when the view was loaded. The server refuses to overwrite what was changed after it. */
let seenChange = 0;

/** Makes a fragment known to every operation that spreads it. @param {string} source */
export function fragment(source) {
  fragments.set(source.split(" ")[1], source);
}

fragment(`fragment Problem on UserError {
  code message messageCode citation parameters { name value text } place { file sheet line column field }
}`);
fragment(`fragment Page on PageInfo { hasNextPage endCursor }`);

/** @param {string} source */
function withFragments(source) {
  // A set's loop also visits what is added during it.
  const parts = new Set([source]);
  for (const part of parts) {
    for (const [, name] of part.matchAll(/\.\.\.(\w+)/g)) {
      parts.add(fragments.get(name) ?? "");
    }
  }
  return [...parts].join("\n");
}

/**
 * @template {string} Source
 * @param {Source} source
 * @param {Operation<Source>["variables"]} variables
 * @returns {Promise<Operation<Source>["result"]>}
 */
export const query = (source, variables) => ask(withFragments(source), variables);

/**
 * Runs a mutation that has the one variable $input and selects errors { ...Problem }. It throws those errors.
 * @template {string} Source
 * @param {Source} source
 * @param {Operation<Source>["variables"] extends { input: infer Input } ? Input : never} input Files go under "file", "files" or "logo".
 * @returns {Promise<Payload<Source>>}
 */
export async function mutate(source, input) {
  const given = /** @type {Record<string, unknown>} */ (input);
  const [text, headers] = [withFragments(source), { "HeatGraph-Seen-Change": String(seenChange) }];
  const hasFiles = given.file || given.files || given.logo;
  const [payload] = Object.values(await (hasFiles ? upload(text, given, headers) : ask(text, { input }, headers)));
  if (payload.errors.length > 0) {
    throw refusalOf(payload.errors);
  }
  return payload;
}

/** Counts all that is stored by now as seen. */
export async function catchUp() {
  const { auditLog } = await query(`query LatestChange { auditLog(first: 1) { nodes { number } } }`, {});
  seenChange = auditLog?.nodes?.[0]?.number ?? 0;
}

/**
 * Every page of a list that is known to be short.
 * @template T
 * @param {(after: string | null) => Promise<Page<T>>} load
 */
export async function everyPage(load) {
  let page = await load(null);
  const items = [...page?.nodes ?? []];
  while (page?.pageInfo.hasNextPage) {
    page = await load(page.pageInfo.endCursor ?? null);
    items.push(...page?.nodes ?? []);
  }
  return items;
}

/** @param {{ parameters?: { name: string, value: string }[] }} problem @param {string} name */
export const parameterOf = (problem, name) => problem.parameters?.find(parameter => parameter.name === name)?.value;
