// The words of a rule that lists them, for its `PValues`.

import type { Grammar } from "../../syntax/tree.js";

/**
 * In the grammar's order and without repeats. The rule has to be a choice of two or more
 * case-sensitive literals, directly or through other rules.
 */
export function valuesOf(grammar: Grammar, name: string): string[] | undefined {
  const values = new Set<string>();
  const seen = new Set([name]);
  // A stack, because a chain of rules can be deeper than the call stack.
  const pending = [grammar.get(name)!.expression];
  for (let node; (node = pending.pop());) {
    if (node.kind === "literal") values.add(node.value);
    else if (node.kind === "choice") for (const item of node.items.toReversed()) pending.push(item);
    else if (node.kind !== "reference") return undefined;
    else if (!seen.has(node.name)) {
      seen.add(node.name);
      pending.push(grammar.get(node.name)!.expression);
    }
  }
  return values.size > 1 ? [...values] : undefined;
}
