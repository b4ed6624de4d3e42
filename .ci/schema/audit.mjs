// Runs the GraphQL-over-HTTP audit suite against the server at the given address.
import { auditServer } from "graphql-http";

// An optional audit that HotChocolate does not meet.
const excused = "4763";

const results = await auditServer({ url: process.argv[2] });
const unmet = results.filter((result) => result.status !== "ok");

unmet.forEach((result) => console.log(`${result.id} ${result.name}: ${result.reason}`));
console.log(`graphql-http audits met: ${results.length - unmet.length} of ${results.length}`);
process.exitCode = results.length >= 61 && unmet.every((result) => result.id === excused) ? 0 : 1;
