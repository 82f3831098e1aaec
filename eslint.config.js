import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/**
 * Forbids a stage to import from the folders that come after it, or to reach the file system.
 *
 * @param {string} folder
 * @param {string[]} later
 */
function flowsOneWay(folder, later) {
  const group = [...later.map((name) => `../**/${name}/*`), "node:fs*", "node:process"];
  return {
    files: [`generator/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group }] }] },
  };
}

const pure = ["runtime", "toolkit", "report", "read", "compile", "regex", "plan", "emit"];
const outer = ["files", "api", "cli"];

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["generator/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreVoidReturningFunctions: true },
      ],
      // With noUncheckedIndexedAccess, `!` is how code says that an index is in range.
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowNumber: true, allowBoolean: true },
      ],
    },
  },
  // The file explains its `text + ""`. A comment that turned the rule off would be carried along.
  {
    files: ["generator/runtime/text.ts"],
    rules: { "@typescript-eslint/no-unnecessary-type-conversion": "off" },
  },
  // The DOM's rules allow control characters in names.
  {
    files: ["generated/*.ts"],
    extends: [tseslint.configs.recommended],
    rules: { "no-control-regex": "off" },
  },
  pure.map((folder, index) => flowsOneWay(folder, [...pure.slice(index + 1), ...outer])),
  {
    files: ["generator/files/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["../api/*", "../cli/*"] }] },
  },
);
