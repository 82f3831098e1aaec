// The named parts of a rule, such as the `env` of `env:Env`.

import { descendants, type Expression, hasParts } from "./tree.js";

/** In the order in which the rule first has them. */
export function partNamesIn(expression: Expression): string[] {
  return [...new Set(descendants(expression).flatMap(({ parts }) => parts ?? []))];
}

/** The terms that have a name. There are several if it is used in several alternatives. */
export function termsNamed(name: string, expression: Expression): Expression[] {
  return descendants(expression).filter(({ parts }) => parts?.includes(name));
}

/** Whether a part takes part in every match. */
export function isAlwaysSet(name: string, node: Expression): boolean {
  const inside = (item: Expression): boolean => isAlwaysSet(name, item);
  if (node.parts?.includes(name)) return true;
  if ("item" in node) return (node.kind === "limit" || node.min > 0) && inside(node.item);
  return (
    "items" in node && (node.kind === "choice" ? node.items.every(inside) : node.items.some(inside))
  );
}

/** An expression without the names of its parts. */
export function withoutParts(node: Expression): Expression {
  if (!hasParts(node)) return node;
  const copy = { ...node, parts: undefined };
  if ("item" in copy) return { ...copy, item: withoutParts(copy.item) };
  return "items" in copy ? { ...copy, items: copy.items.map(withoutParts) } : copy;
}
