// Checks the workbench's operations against the schema, and writes what tsc needs into generated/.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { codegen } from "@graphql-codegen/core";
import * as schemaTypes from "@graphql-codegen/typescript";
import * as operationTypes from "@graphql-codegen/typescript-operations";
import { buildSchema, concatAST, Kind, parse, Source, validate } from "graphql";
import ts from "typescript";
import { here, released, root } from "./scripts.js";

const assets = join(root, "src/HeatGraph/Pages/Assets");
const generated = join(here, "generated");
const sdl = readFileSync(join(root, "schema/schema.graphql"), "utf8");

/** Every template literal that begins like a named operation or a fragment. */
function operationsOfScripts() {
  const files = readdirSync(assets, { recursive: true, encoding: "utf8" }).filter(name => name.endsWith(".js"));
  return concatAST(files.flatMap(name => {
    const literals = readFileSync(join(assets, name), "utf8").matchAll(/`((?:query|mutation|fragment) [A-Z][^`]*)`/g);
    return [...literals].map(([, text]) => parse(new Source(text, name)));
  }));
}

/** The namespace Api: the schema's types, each operation's, and the operations by name. @param {import("graphql").DocumentNode} document */
async function writeApi(document) {
  const scalars = Object.fromEntries([...sdl.matchAll(/^scalar (\w+)/gm)].map(([, name]) => [name, name === "Upload" ? "Blob" : "string"]));
  const types = await codegen({
    filename: "api.d.ts",
    schema: parse(sdl),
    documents: [{ document }],
    config: { scalars, enumsAsTypes: true, skipTypename: true, namingConvention: "keep", disableDescriptions: true },
    plugins: [{ schemaTypes: {} }, { operationTypes: {} }],
    pluginMap: { schemaTypes, operationTypes },
  });
  const operations = document.definitions.filter(definition => definition.kind === Kind.OPERATION_DEFINITION).map(({ name, operation }) => {
    const type = `${name?.value}${operation === "query" ? "Query" : "Mutation"}`;
    return `${name?.value}: { result: ${type}; variables: ${type}Variables };`;
  });
  writeFileSync(join(generated, "api.d.ts"), `declare namespace Api {\n${types}\nexport interface Operations {\n${operations.join("\n")}\n}\n}\n`);
}

/** With these, tsc knows what a released script exports, and does not look into it. */
function writeDeclarationsOfReleased() {
  const program = ts.createProgram(released.map(path => join(root, path)), {
    allowJs: true,
    noCheck: true,
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    target: ts.ScriptTarget.ES2023,
    types: [],
    rootDir: root,
    outDir: join(generated, "released"),
  });
  program.getSourceFiles().filter(file => released.includes(relative(root, file.fileName))).forEach(file => program.emit(file));
}

const document = operationsOfScripts();
const mistakes = validate(buildSchema(sdl), document);
if (mistakes.length > 0) {
  console.error(mistakes.map(String).join("\n\n"));
  process.exit(1);
}

rmSync(generated, { recursive: true, force: true });
mkdirSync(generated);
await writeApi(document);
writeDeclarationsOfReleased();
console.log(`${document.definitions.length} operations and fragments fit the schema`);
