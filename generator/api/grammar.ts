import { type Compilation, compile } from "../compile/compile.js";
import { requireProduction } from "../diagnose/choices.js";
import { requireCompiled, review } from "../diagnose/diagnose.js";
import { type GrammarOptions, readInput } from "../files/read/load.js";
import { grammarOf } from "../pipeline.js";
import type { Diagnostic } from "../report/diagnostic.js";
import type { Sources } from "../resolve/sources.js";

/** Reads the files of a grammar, and resolves its names. */
export async function loadGrammar(options: GrammarOptions): Promise<Sources> {
  return grammarOf(await readInput(options));
}

/** Compiles the one production that a command names. `production` is its name in the grammar. */
export async function loadProduction(
  options: GrammarOptions & { readonly production: string },
): Promise<{ production: string; compilation: Compilation; notes: Diagnostic[] }> {
  const sources = await loadGrammar(options);
  const { name, notes } = requireProduction(options.production, sources);
  const compilation = compile(sources.grammar, [name]);
  requireCompiled(compilation, [name], sources);
  const onRules = review(compilation, sources, { run: [name] });
  return { production: name, compilation, notes: [...notes, ...onRules] };
}
