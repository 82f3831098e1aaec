import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { check, diff, generate, GrammarError, list, pattern, update } from "../../dist/index.js";
import { es2020, es5 } from "../../dist/plan/module-target.js";
import { root } from "./shared.js";

export { check, diff, generate, GrammarError, list, pattern, update };

/** Options for grammars that are given as text or bytes. */
export const from = (...texts) => ({
  files: texts.map((text, index) => ({ name: `g${index || ""}.ebnf`, text })),
});

/** The options for a grammar that builds on XML's productions. */
export const onXml = (text) => ({ ...from(text), imports: ["xml-1.0-5e"] });

export function evaluate(commonJs) {
  const module = {};
  new Function("module", commonJs)(module);
  return module.exports;
}

/** Generates a module and loads it. Asking for CommonJS would also write its declarations. */
export async function moduleOf(grammar, options = {}) {
  const source = typeof grammar === "string" ? from(grammar) : grammar;
  const all = { ...source, ...options };
  const { eraseTypes } = await import("../../dist/emit/javascript.js");
  return evaluate(eraseTypes((await generate(all)).code, true, all.es5 ? es5 : es2020));
}

/** The productions whose languages differ between two grammars, or that cannot be compared. */
export async function differences(old, next, only) {
  const side = (grammar) => (grammar.files || grammar.edition ? grammar : from(grammar));
  const { changes } = await diff({ old: side(old), new: side(next), only });
  return changes.filter(({ change }) => change !== "same");
}

/** The problems for which a promise rejects, as `file:line:column: message`. */
export async function problemsOf(promise) {
  const outcome = await promise.then(
    () => new Error("no error"),
    (error) => error,
  );
  if (!(outcome instanceof GrammarError)) throw outcome;
  return outcome.problems.map((p) => `${p.file}:${p.line}:${p.column}: ${p.message}`);
}

export const command = join(root, "dist/cli/main.js");

// With this set, Node reads a file of certificates at every start.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: "" };

export function cli(args, options = {}) {
  return spawnSync(process.execPath, [command, ...args], { encoding: "utf8", env, ...options });
}
