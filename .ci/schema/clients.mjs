// Drives a server that has the examples with Apollo Client and graphql-ws, set up as their manuals say.
// Usage: node clients.mjs URL CUSTOMER_TOKEN ADMIN_TOKEN
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { createClient } from "graphql-ws";
import { firstValueFrom } from "rxjs";
import WebSocket from "ws";

const [uri, customerToken, adminToken] = process.argv.slice(2);
const text = readFileSync(new URL("../../schema/operations/dashboard.graphql", import.meta.url), "utf8");
const dashboard = gql(text);
const viewer = gql`query Viewer { viewer { customerNumber } }`;
const patience = { timeout: 120_000 };

/** @param {string} token */
const bearer = (token) => ({ authorization: `Bearer ${token}` });

/** @param {string} query */
const sha256 = (query) => createHash("sha256").update(query).digest("hex");

/** @param {ApolloLink[]} links */
const clientOf = (...links) => new ApolloClient({ link: ApolloLink.from(links), cache: new InMemoryCache() });

/** @param {string} token */
const socketOf = (token) =>
  createClient({ url: uri.replace("http", "ws"), webSocketImpl: WebSocket, connectionParams: bearer(token), retryAttempts: 0 });

/** The options of an HTTP link, and the requests that it sends. @param {string} token */
function overHttp(token) {
  /** @type {RequestInit[]} */
  const sent = [];
  /** @type {typeof fetch} */
  const noting = (url, request = {}) => {
    sent.push(request);
    return fetch(url, request);
  };
  return { sent, options: { uri, headers: bearer(token), fetch: noting } };
}

const plain = clientOf(new HttpLink(overHttp(customerToken).options));
const { data: expected } = await plain.query({ query: dashboard });

test("the dashboard is answered whole, and the cache can give it back", () => {
  assert.match(JSON.stringify(expected), /"yearSoFar":.*"gross":"\d+\.\d+".*"lastYearKwh":"\d+"/);
  assert.deepEqual(plain.readQuery({ query: dashboard }), expected);
});

test("a persisted query is taught once, and then goes by GET without its text", async () => {
  const { sent, options } = overHttp(customerToken);
  const client = clientOf(new PersistedQueryLink({ sha256, useGETForHashedQueries: true }), new HttpLink(options));
  const query = gql(text.replace("query Dashboard", "query NotSeenBefore"));

  for (let round = 0; round < 2; round++) {
    assert.deepEqual((await client.query({ query, fetchPolicy: "no-cache" })).data, expected);
  }
  assert.deepEqual(sent.map((request) => request.method), ["GET", "POST", "GET"]);
});

test("queries that start together travel as one batch, persisted ones too", async () => {
  for (const links of [[], [new PersistedQueryLink({ sha256 })]]) {
    const { sent, options } = overHttp(customerToken);
    const client = clientOf(...links, new BatchHttpLink(options));

    const [first, second] = await Promise.all([client.query({ query: dashboard }), client.query({ query: viewer })]);

    assert.deepEqual([first.data, second.data], [expected, { viewer: { __typename: "Viewer", customerNumber: "K-0001" } }]);
    assert.deepEqual(sent.map((request) => JSON.parse(String(request.body)).length), [2]);
  }
});

test("a socket takes the token, answers the dashboard and reports a change of prices", patience, async () => {
  const socket = socketOf(customerToken);
  const client = clientOf(new GraphQLWsLink(socket));
  const moved = firstValueFrom(client.subscribe({ query: gql`subscription { pricesChanged { networkKey } }` }));

  assert.deepEqual((await client.query({ query: dashboard })).data, expected);
  const mutation = gql`mutation { recordIndexValues(input: { index: "egix", values: [{ period: "2021-Q2", value: "22" }] }) { errors { code } } }`;
  await clientOf(new HttpLink(overHttp(adminToken).options)).mutate({ mutation });

  assert.match(JSON.stringify((await moved).data), /luebeck-gruendungsviertel/);
  await socket.dispose();
});

test("a socket with a bad token is refused", patience, () =>
  assert.rejects(socketOf(`${customerToken}x`).iterate({ query: "{ __typename }" }).next(), { code: 4403 }));

test("the queries that Relay compiled page a meter's readings and an index's values", async () => {
  /** @param {string} name @param {object} variables */
  async function run(name, variables) {
    const { default: compiled } = await import(`./generated/relay/${name}.graphql.js`);
    const headers = { ...bearer(customerToken), "content-type": "application/json" };
    const response = await fetch(uri, { method: "POST", headers, body: JSON.stringify({ query: compiled.params.text, variables }) });
    return (await response.json()).data;
  }

  const first = await run("portalQuery", {});
  const [meter, series] = [first.contract.meters[0], first.index.series[0]];
  const earlier = await run("portalReadingsQuery", { id: meter.id, count: 1, cursor: meter.readings.pageInfo.endCursor });
  const before = await run("portalValuesQuery", { id: series.id, count: 1, cursor: series.values.pageInfo.startCursor });

  assert.deepEqual([meter.readings.edges[0].node.on, earlier.node.readings.edges[0].node.on], ["2025-12-31", "2025-11-30"]);
  assert.ok(before.node.values.edges[0].node.period < series.values.edges[0].node.period);
});
