// Fails if a program written against the last release's schema could stop working.
import { readFileSync } from "node:fs";
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from "graphql";

const read = (name) => buildSchema(readFileSync(new URL(`../../schema/${name}`, import.meta.url), "utf8"));
const [released, current] = [read("released.graphql"), read("schema.graphql")];
const breaks = [
  ...findBreakingChanges(released, current),
  ...findDangerousChanges(released, current).filter((change) => change.type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE),
];

breaks.forEach((change) => console.error(change.description));
console.log(`${breaks.length} breaking changes against schema/released.graphql`);
process.exitCode = breaks.length === 0 ? 0 : 1;
