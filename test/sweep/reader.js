// What one build of the generator makes of some files.

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Gives a function from some paths to `{ error, strict, notes, rules }`. */
export async function readerOf(folder) {
  // Up to 25b79bb the folders had other names, so some modules have two paths.
  const moduleAt = (...paths) =>
    import(pathToFileURL(paths.map((path) => join(folder, "dist", path)).find(existsSync)));
  const { generate, list, GrammarError } = await moduleAt("index.js");
  const { loadGrammar, load = loadGrammar } = await moduleAt("api/grammar.js", "files/load.js");
  const { compile } = await moduleAt("compile/compile.js");
  const { keyOfLanguage } = await moduleAt("automata/language.js", "compile/language.js");

  const refusal = (error) => {
    if (!(error instanceof GrammarError)) throw error;
    return { error: error.message.split("\n")[0] };
  };

  return async (files) => {
    const { error, productions = [], notes = [] } = await list({ files }).catch(refusal);
    if (error) return { error, strict: false, notes, rules: {} };
    const names = productions.map(({ name }) => name);
    const { languages } = compile((await load({ files })).grammar, names);
    const hashOf = (name) =>
      createHash("sha256")
        .update(keyOfLanguage(languages.get(name)))
        .digest("hex");
    const rules = productions.map(({ name, kind, reason }) => [
      name,
      reason === undefined ? { kind, language: hashOf(name) } : { kind, reason },
    ]);
    // `list` is quicker, and fails on most of what `generate` would.
    const strictly = (command) => command({ files, strict: true }).catch(refusal);
    const strict = !(await strictly(list)).error && !(await strictly(generate)).error;
    return { strict, notes, rules: Object.fromEntries(rules) };
  };
}
