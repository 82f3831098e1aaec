import { budgetOf } from "../automata/dfa.js";
import { Unfolding } from "../automata/regions.js";
import { findTwoSplits, type TwoSplits } from "../automata/splits.js";
import { type LimitExceeded, limits, unlessExceeded, withinLimits } from "../limits.js";
import type { Production } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { regionNfaOf } from "./limited.js";

interface Splits {
  /** A text that the production splits in two ways, if there is one. */
  readonly example: TwoSplits | undefined;
  /** Whether there would be one without its limits and subtractions. */
  readonly needsLimits: boolean;
}

/** A pass asks, and then the plan does. The search can take seconds. */
const known = new WeakMap<Production, Splits | LimitExceeded>();

/** For a compiled production with named parts. Throws if the search is too long. */
export function twoSplitsOf(compilation: Compilation, name: string): Splits {
  const production = compilation.grammar.get(name)!;
  const outcome = known.get(production) ?? withinLimits(() => search(production, compilation));
  known.set(production, outcome);
  return unlessExceeded(outcome);
}

function search({ name, expression }: Production, { languages, universes }: Compilation): Splits {
  const spend = budgetOf(limits.steps);
  const nfa = regionNfaOf(expression, { languages, universe: universes.get(name)!, spend }, true);
  // Unfolding a limit is costly, and few rules need theirs to be split in one way.
  const needsLimits = findTwoSplits(new Unfolding(nfa, () => false), spend) !== undefined;
  const example = needsLimits ? findTwoSplits(new Unfolding(nfa, () => true), spend) : undefined;
  return { example, needsLimits };
}
