import { type GrammarOptions, readInput } from "../files/load.js";
import { grammarOf } from "../pipeline.js";
import type { Sources } from "../resolve/sources.js";

/** Reads the files of a grammar, and resolves its names. */
export async function loadGrammar(options: GrammarOptions): Promise<Sources> {
  return grammarOf(await readInput(options));
}
