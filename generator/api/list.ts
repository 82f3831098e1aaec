import { compile } from "../compile/compile.js";
import { kindOf } from "../compile/language.js";
import { complaintsOf } from "../compile/obstacles.js";
import { formatPlace } from "../report/place.js";
import { type GrammarOptions, load } from "./load.js";

export interface ListedProduction {
  readonly name: string;
  readonly kind: "class" | "string" | "recursive" | "unresolved";
  /** For the last two kinds, the cause and its place. */
  readonly reason?: string;
}

export interface ListResult {
  readonly productions: readonly ListedProduction[];
  readonly notes: readonly string[];
}

/** Every production of a grammar, and what it can become. */
export async function list(options: GrammarOptions = {}): Promise<ListResult> {
  const { grammar, notes } = await load(options);
  const { languages, obstacles } = compile(grammar, grammar.keys());
  const reasons = complaintsOf(grammar, obstacles);
  const productions = Array.from(grammar.keys(), (name): ListedProduction => {
    const obstacle = obstacles.get(name);
    if (!obstacle) return { name, kind: kindOf(languages.get(name)!) };
    const { place, message } = reasons.get(name)!;
    return { name, kind: obstacle.kind, reason: `${formatPlace(place)}: ${message}` };
  });
  return { productions, notes };
}
