import js from "@eslint/js";
import globals from "globals";
import { released } from "./scripts.js";

export default [
  { ignores: ["**/bin/", "**/obj/", ".ci/schema/generated/", ...released] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-nested-ternary": "error",
      "no-var": "error",
      "prefer-const": "error",
      "max-lines": ["error", 250],
    },
  },
  { files: ["src/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
];
