// How large a production's regex would be, without the cost of deriving it.

import type { Language } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { groupsOf } from "../syntax/dependencies.js";
import { type Expression, referencesIn } from "../syntax/tree.js";

const estimates = new WeakMap<Language, number>();

/**
 * About how many classes the regex has: one for each in the rule and in those that it names, or one
 * for each edge of the automaton if those are fewer. Rewrites save some of them. But most classes
 * take several characters, so the source of the regex is still longer than this.
 */
export function estimatedTerms({ grammar, languages }: Compilation, name: string): number {
  const termsIn = (node: Expression): number => {
    if (node.kind === "reference") return estimates.get(languages.get(node.name)!) ?? Infinity;
    if (node.kind === "literal") return node.value.replace(/(.)\1+/gs, "$1").length;
    if (node.kind === "repeat") return termsIn(node.item);
    return "items" in node ? node.items.reduce((sum, item) => sum + termsIn(item), 0) : 1;
  };
  const { expression } = grammar.get(name)!;
  const isReady = referencesIn(expression).every((used) =>
    estimates.has(languages.get(used.name)!),
  );
  for (const one of isReady ? [{ name, expression }] : groupsOf(grammar, [name]).flat()) {
    const language = languages.get(one.name)!;
    if (estimates.has(language)) continue;
    const edges = language.reduce((sum, state) => sum + state.edges.length, 0);
    estimates.set(language, Math.min(edges, termsIn(one.expression)));
  }
  return estimates.get(languages.get(name)!)!;
}
