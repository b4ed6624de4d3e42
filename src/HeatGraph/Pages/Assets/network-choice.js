import { ask } from "./api.js";

/** @returns {Promise<[key: string, name: string][]>} Every network, for a select. */
export async function networkOptions() {
  const options = [];
  for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage;) {
    const { networks } = await ask(
      "query($after: String) { networks(orderBy: NAME, first: 100, after: $after) { nodes { key name } pageInfo { hasNextPage endCursor } } }",
      { after: page.endCursor });
    options.push(...networks.nodes.map(network => [network.key, network.name]));
    page = networks.pageInfo;
  }
  return options;
}
