// --max-depth. Replaces recursive productions by copies that are not recursive. Each copy
// represents a production together with how many more times each member of its cycle may be
// entered.

import { budgets, overBudget } from "../budgets.js";
import { anyDepth, classifyRecursion } from "../compile/recursion.js";
import { GaveUp, outcomeOf } from "../gave-up.js";
import { groupsOf } from "../syntax/dependencies.js";
import {
  type Expression,
  type Grammar,
  mapLeaves,
  type Production,
  qualified,
  referencesIn,
} from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";

/** Restricts a grammar to the texts in which no production is nested more than `maxDepth` deep. */
export function cutDepth(grammar: Grammar, { maxDepth }: ReadingOptions): Grammar {
  if (maxDepth === undefined) return grammar;
  const result = new Map(grammar);
  const cut = new Set<string>();
  // Cutting the depth of B would make `A - B` accept more, so B keeps the original productions.
  const original = (node: Expression): Expression =>
    mapLeaves(node, (leaf) =>
      leaf.kind === "reference" && cut.has(leaf.name)
        ? { ...leaf, name: qualified(leaf.name, anyDepth) }
        : leaf,
    );
  const guarded = (node: Expression): Expression => {
    if ("item" in node) return { ...node, item: guarded(node.item) };
    if (!("items" in node)) return node;
    const isSubtracted = (index: number): boolean => node.kind === "difference" && index > 0;
    return {
      ...node,
      items: node.items.map((item, at) => (isSubtracted(at) ? original : guarded)(item)),
    };
  };

  for (const group of groupsOf(grammar, grammar.keys())) {
    const recursion = classifyRecursion(group);
    const nests = recursion && "referrer" in recursion && !recursion.isEndless;
    const used = group.flatMap(({ expression }) => referencesIn(expression));
    if (!nests && !used.some(({ name }) => cut.has(name))) continue;
    for (const { name } of group) cut.add(name);
    for (const one of group) {
      const name = qualified(one.name, anyDepth);
      result.set(name, { ...one, name, expression: original(one.expression) });
    }
    const members = group.map((one) => ({ ...one, maxDepth, expression: guarded(one.expression) }));
    for (const one of nests ? unrolled(members, maxDepth) : members) result.set(one.name, one);
  }
  return result;
}

/** The members of a cycle with their recursion unrolled, followed by the copies that they use. */
function unrolled(members: readonly Production[], maxDepth: number): Production[] {
  const indexes = new Map(members.map(({ name }, index) => [name, index]));
  const usedBy = members.map(({ expression }) => [
    ...new Set(referencesIn(expression).flatMap(({ name }) => indexes.get(name) ?? [])),
  ]);
  const depths = members.map(() => 0);
  const [visited, copies] = [new Map<string, Production>(), new Map<string, Production>()];

  /** The copy of a member for the present `depths`, unless it may not be entered again. */
  const copyOf = (index: number, level: number): Production | undefined => {
    if (depths[index] === maxDepth) return undefined;
    const visit = `${index} ${depths.join()}`;
    if (visited.has(visit)) return visited.get(visit);
    if (level > budgets.unrolledDepth)
      throw overBudget(budgets.unrolledDepth, "rules inside rules");
    if (visited.size * members.length > budgets.unrolledWork)
      throw overBudget(budgets.unrolledWork, "steps to unroll its recursion");
    depths[index]!++;
    const inner = new Map(
      usedBy[index]!.map((other) => [members[other]!.name, copyOf(other, level + 1)?.name]),
    );
    depths[index]!--;

    // Most copies are identical, so they are shared.
    const key = JSON.stringify([index, ...inner.values()]);
    if (!copies.has(key)) {
      const member = members[index]!;
      const expression = mapLeaves(member.expression, (leaf) => {
        if (leaf.kind !== "reference" || !inner.has(leaf.name)) return leaf;
        const { source, offset } = leaf;
        const name = inner.get(leaf.name);
        return name
          ? { ...leaf, name }
          : { kind: "class", source, offset, negated: false, ranges: [] };
      });
      copies.set(key, {
        ...member,
        name: qualified(member.name, `copy ${copies.size}`),
        expression,
      });
    }
    return visited.set(visit, copies.get(key)!).get(visit);
  };

  const outermost = outcomeOf(() =>
    members.map(({ name }, index) => ({ ...copyOf(index, 0)!, name })),
  );
  if (!(outermost instanceof GaveUp)) return [...outermost, ...copies.values()];
  return members.map((one) => {
    const { source, offset } = one;
    return {
      ...one,
      expression: { kind: "too-large", source, offset, exceeded: outermost.exceeded },
    };
  });
}
