import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of generator/, lowest first. Each may import only from those before it. */
const pure = [
  ...["runtime", "toolkit", "report", "automata", "syntax", "parse", "documents", "resolve"],
  ...["compile", "passes", "diagnose", "audit", "regex", "plan", "emit"],
];
const layers = [...pure, "files", "update", "api", "cli", "scripts"];
const io = ["node:fs*", "node:process", "node:child_process"];

/**
 * @param {string} files
 * @param {string[]} folders
 * @param {string[]} others
 */
function forbidImports(files, folders, others) {
  const patterns = [{ group: [...folders.map((name) => `**/${name}/*`), ...others] }];
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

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
  layers.slice(0, -1).map((folder, index) => {
    const others = pure.includes(folder) ? [...io, "**/pipeline.js"] : [];
    return forbidImports(`generator/${folder}/**`, layers.slice(index + 1), others);
  }),
  forbidImports("generator/pipeline.ts", layers.slice(pure.length), io),
);
