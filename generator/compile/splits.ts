import { budgetOf } from "../automata/dfa.js";
import { Unfolding } from "../automata/regions.js";
import { findTwoSplits, type TwoSplits } from "../automata/splits.js";
import { limits } from "../limits.js";
import type { Compilation } from "./compile.js";
import { regionNfaOf } from "./limited.js";

/**
 * An `example` of a text that a compiled production with named parts splits in two ways, if there is
 * one. `needsLimits` is set if there would be one without its limits and subtractions. Throws if the
 * search is too long.
 */
export function twoSplitsOf(
  { grammar, languages, universes }: Compilation,
  name: string,
): { example: TwoSplits | undefined; needsLimits: boolean } {
  const spend = budgetOf(limits.steps);
  const scope = { languages, universe: universes.get(name)!, spend };
  const nfa = regionNfaOf(grammar.get(name)!.expression, scope, true);
  // Unfolding a limit is costly, and few rules need theirs to be split in one way.
  const needsLimits = findTwoSplits(new Unfolding(nfa, () => false), spend) !== undefined;
  const example = needsLimits ? findTwoSplits(new Unfolding(nfa, () => true), spend) : undefined;
  return { example, needsLimits };
}
