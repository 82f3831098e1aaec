// Whether the named parts of a rule split each text in only one way.

import { budgetOf } from "../automata/dfa.js";
import { type Region, Unfolding } from "../automata/limits/regions.js";
import { findTwoSplits, type TwoSplits } from "../automata/splits.js";
import { budgets } from "../budgets.js";
import { memoize } from "../memo.js";
import type { Production } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { regionNfaOf } from "./limited.js";

/** The limits and subtractions that are taken into account. The others are ignored. */
export interface Checks {
  readonly subtractionsAndMinimums: boolean;
  /** A `maxLength` counts if it is no higher than this. */
  readonly maximumsUpTo: number;
}

export const allChecks: Checks = { subtractionsAndMinimums: true, maximumsUpTo: Infinity };

interface Splits {
  /** A text that the production splits in two ways, if there is one. */
  readonly example?: TwoSplits;
  /** The checks that are enough to leave one split. */
  readonly needed: Checks;
}

/**
 * For a compiled production with named parts. Gives up if the search is too long. The result is cached,
 * because both `rejectAmbiguousParts` and the regex for `parseP` need it, and it can take seconds.
 *
 * A check only takes matches away, so a rule that has one split without it has one with it. A maximum
 * costs the search a state for each count, so the maximums are added last, from the lowest up.
 */
export const twoSplitsOf = memoize(
  ({ name, expression }: Production, { languages, universes }: Compilation): Splits => {
    const scope = { languages, universe: universes.get(name)!, spend: budgetOf(budgets.steps) };
    const nfa = regionNfaOf(expression, scope, true);
    const maximums = nfa.regions
      .flat()
      .flatMap((one) => (one.kind === "limit" && one.limit.kind === "max" ? one.limit.length : []));
    const fewestFirst: Checks[] = [
      { subtractionsAndMinimums: false, maximumsUpTo: -1 },
      ...[...new Set([-1, ...maximums])]
        .sort((a, b) => a - b)
        .map((maximumsUpTo) => ({ subtractionsAndMinimums: true, maximumsUpTo })),
    ];
    let example: TwoSplits | undefined;
    for (const checks of fewestFirst) {
      const unfolding = new Unfolding(nfa, (region) => isChecked(region, checks));
      example = findTwoSplits(unfolding, budgetOf(budgets.steps));
      if (!example) return { needed: checks };
    }
    return { example: example!, needed: allChecks };
  },
);

function isChecked(region: Region, checks: Checks): boolean {
  return region.kind === "limit" && region.limit.kind === "max"
    ? region.limit.length <= checks.maximumsUpTo
    : checks.subtractionsAndMinimums;
}
