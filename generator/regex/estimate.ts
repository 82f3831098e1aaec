// How large a production's regex would be, without the cost of deriving it.

import { upperBoundOf } from "../automata/limits/limited-language.js";
import type { Compilation } from "../compile/compile.js";
import { memoize } from "../memo.js";
import { bottomUp } from "../syntax/dependencies.js";
import type { Expression } from "../syntax/tree.js";

/**
 * About how many classes the regex has: one for each in the rule and in those that it names, or one
 * for each edge of the automaton if those are fewer. Rewrites save some of them. But most classes
 * take several characters, so the source of the regex is still longer than this.
 */
export function estimatedTerms(compilation: Compilation, name: string): number {
  return estimatorOf(compilation)(name);
}

const estimatorOf = memoize(({ grammar, languages }: Compilation) =>
  bottomUp<number>(grammar, ({ name, expression }, found) => {
    const termsIn = (node: Expression): number => {
      if (node.kind === "reference") return found.get(node.name) ?? Infinity;
      if (node.kind === "literal") return node.value.replace(/(.)\1+/gs, "$1").length;
      if ("item" in node) return termsIn(node.item);
      return "items" in node ? node.items.reduce((sum, item) => sum + termsIn(item), 0) : 1;
    };
    const edges = upperBoundOf(languages.get(name)!).reduce(
      (sum, state) => sum + state.edges.length,
      0,
    );
    return Math.min(edges, termsIn(expression));
  }),
);
