import type { Expression, Production, Reference } from "../read/syntax.js";
import { referencesIn } from "../read/syntax.js";

/** Productions that all lead to each other, by references that all stand at one end of their rules. */
export interface Cycle {
  readonly members: readonly Production[];
  readonly end: "first" | "last";
}

/** Why some productions that all lead to each other have no automaton. */
export interface Irregularity {
  readonly reference: Reference;
  /** The production that it stands in. */
  readonly user: string;
}

export function classifyRecursion(members: readonly Production[]): Cycle | Irregularity {
  const names = new Set(members.map(({ name }) => name));
  const recursive = members.flatMap(({ name: user, expression }) => {
    const [first, last] = [atEnd(expression, 0), atEnd(expression, -1)];
    return referencesIn(expression)
      .filter(({ name }) => names.has(name))
      .map((reference) => {
        return { user, reference, first: first.has(reference), last: last.has(reference) };
      });
  });
  const end = (["last", "first"] as const).find((side) => recursive.every((use) => use[side]));
  // With no way out the rules would match nothing, which is a mistake and no language.
  const ends = members.some(({ expression }) => canAvoid(expression, names));
  if (end && ends) return { members, end };
  const { user, reference } = recursive.findLast((use) => use.reference.name === members[0]!.name)!;
  return { user, reference };
}

/** The nodes that nothing can come before (0) or after (-1) in a match. */
function atEnd(node: Expression, index: 0 | -1, found = new Set<Expression>()): Set<Expression> {
  found.add(node);
  if (node.kind === "choice") for (const item of node.items) atEnd(item, index, found);
  if (node.kind === "sequence") atEnd(node.items.at(index)!, index, found);
  if (node.kind === "repeat" && node.mark === "?") atEnd(node.item, index, found);
  return found;
}

function canAvoid(node: Expression, names: ReadonlySet<string>): boolean {
  if (node.kind === "reference") return !names.has(node.name);
  if (node.kind === "repeat") return node.mark !== "+" || canAvoid(node.item, names);
  if (node.kind === "choice") return node.items.some((item) => canAvoid(item, names));
  return !("items" in node) || node.items.every((item) => canAvoid(item, names));
}
