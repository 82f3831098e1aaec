import { type Expression, type Production, type Reference, referencesIn } from "../syntax/tree.js";

/**
 * Productions that refer to each other, with every such reference first in its rule, or every one
 * last. Such a cycle is only a loop, and has an automaton.
 */
export interface Cycle {
  readonly members: readonly Production[];
  readonly end: "first" | "last";
}

/** A reference that makes a cycle truly recursive, such as the `A` in `A ::= '(' A ')'`. */
export interface Nesting {
  readonly reference: Reference;
  /** The production that contains it. */
  readonly referrer: string;
  /** Whether the cycle has no base case. It would match nothing, which is surely a mistake. */
  readonly isEndless: boolean;
}

/** Qualifies the name of a production that --max-depth has left as it was. */
export const anyDepth = "at any depth";

/** How a group from `groupsOf` refers to itself, if it does. */
export function classifyRecursion(members: readonly Production[]): Cycle | Nesting | undefined {
  const names = new Set(members.map(({ name }) => name));
  const recursive = members.flatMap(({ name: referrer, expression }) =>
    referencesIn(expression)
      .filter(({ name }) => names.has(name))
      .map((reference) => ({ referrer, reference })),
  );
  if (recursive.length === 0) return undefined;
  const countAt = (index: 0 | -1): number =>
    members.reduce((sum, { expression }) => sum + countAtEnd(expression, index, names), 0);
  const end =
    countAt(-1) === recursive.length ? "last" : countAt(0) === recursive.length && "first";
  const isEndless = !members.some(({ expression }) => canAvoid(expression, names));
  if (end && !isEndless) return { members, end };
  return { ...recursive.findLast((use) => use.reference.name === members[0]!.name)!, isEndless };
}

/** How many references to `names` come first (index 0) or last (index -1) in an expression. */
function countAtEnd(node: Expression, index: 0 | -1, names: ReadonlySet<string>): number {
  const inside = (item: Expression): number => countAtEnd(item, index, names);
  if (node.kind === "reference") return names.has(node.name) ? 1 : 0;
  if (node.kind === "choice") return node.items.reduce((sum, item) => sum + inside(item), 0);
  if (node.kind === "sequence") return inside(node.items.at(index)!);
  return node.kind === "repeat" && node.max === 1 ? inside(node.item) : 0;
}

/** Whether an expression can match without any of `names`. */
function canAvoid(node: Expression, names: ReadonlySet<string>): boolean {
  if (node.kind === "reference") return !names.has(node.name);
  if (node.kind === "repeat") return node.min === 0 || canAvoid(node.item, names);
  if (node.kind === "choice") return node.items.some((item) => canAvoid(item, names));
  return !("items" in node) || node.items.every((item) => canAvoid(item, names));
}
