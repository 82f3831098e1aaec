// What one build of the generator makes of some files.

import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Gives a function from some paths to `{ error, strict, notes, rules }`. */
export async function readerOf(folder) {
  const moduleAt = (path) => import(pathToFileURL(join(folder, "dist", path)));
  const { generate, list, GrammarError } = await moduleAt("index.js");
  const { load } = await moduleAt("files/load.js");
  const { compile } = await moduleAt("compile/compile.js");
  const { keyOfLanguage } = await moduleAt("compile/language.js");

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
