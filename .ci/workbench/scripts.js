// Which scripts are checked. Those of release 0.1 are not: tsconfig.json lists them.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const here = fileURLToPath(new URL(".", import.meta.url));
export const root = resolve(here, "../..");

/** @type {{ exclude: string[] }} */
const config = JSON.parse(readFileSync(resolve(here, "tsconfig.json"), "utf8"));

/** From the repository's root. */
export const released = config.exclude.filter(path => !path.includes("*")).map(path => relative(root, resolve(here, path)));
