import { type Grammar, type Production, referencesIn } from "./tree.js";

interface Frame {
  readonly name: string;
  readonly uses: readonly string[];
  /** `depth` is its index in `unfinished`, and `lowest` the lowest such index that it can reach. */
  readonly depth: number;
  lowest: number;
  next: number;
}

/**
 * The roots and every production that they use, grouped so that productions which refer to each
 * other are in one group. Each group comes after those that it uses. This is Tarjan's algorithm for
 * strongly connected components. It keeps a stack of its own, because a chain of rules can be
 * deeper than the call stack.
 */
export function groupsOf(grammar: Grammar, roots: Iterable<string>): Production[][] {
  const groups: Production[][] = [];
  const unfinished: string[] = [];
  const depths = new Map<string, number>();
  const stack: Frame[] = [];
  const enter = (name: string): void => {
    const depth = unfinished.push(name) - 1;
    depths.set(name, depth);
    stack.push({ name, uses: namesUsedBy(grammar, name), depth, lowest: depth, next: 0 });
  };

  for (const root of roots) {
    if (!depths.has(root)) enter(root);
    for (let frame; (frame = stack.at(-1));) {
      const used = frame.uses[frame.next++];
      if (used === undefined) {
        stack.pop();
        const parent = stack.at(-1);
        if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
        if (frame.lowest < frame.depth) continue;
        const names = unfinished.splice(frame.depth);
        for (const name of names) depths.set(name, Infinity);
        groups.push(names.map((name) => grammar.get(name)!));
      } else if (depths.has(used)) frame.lowest = Math.min(frame.lowest, depths.get(used)!);
      else enter(used);
    }
  }
  return groups;
}

/**
 * Gives a function that works something out for a production, once, and first for all that it uses.
 * `found` has those results. In a cycle, it lacks those of the later members.
 */
export function bottomUp<Result>(
  grammar: Grammar,
  resultOf: (production: Production, found: ReadonlyMap<string, Result>) => Result,
): (name: string) => Result {
  const found = new Map<string, Result>();
  return (name) => {
    if (found.has(name)) return found.get(name)!;
    const isReady = namesUsedBy(grammar, name).every((used) => found.has(used));
    for (const one of isReady ? [grammar.get(name)!] : groupsOf(grammar, [name]).flat()) {
      if (!found.has(one.name)) found.set(one.name, resultOf(one, found));
    }
    return found.get(name)!;
  };
}

/** A shortest chain of references from one production to another. There has to be one. */
export function pathBetween(grammar: Grammar, from: string, to: string): string[] {
  const before = new Map<string, string | undefined>([[from, undefined]]);
  for (const name of before.keys()) {
    if (name === to) break;
    for (const used of namesUsedBy(grammar, name)) if (!before.has(used)) before.set(used, name);
  }
  const path: string[] = [];
  for (let name: string | undefined = to; name !== undefined; name = before.get(name)) {
    path.push(name);
  }
  return path.reverse();
}

function namesUsedBy(grammar: Grammar, name: string): string[] {
  return referencesIn(grammar.get(name)!.expression)
    .map((reference) => reference.name)
    .filter((used) => grammar.has(used));
}

/** For each of `roots`, the constraints that it carries, and those of the productions that it uses. */
export function constraintsOf(
  grammar: Grammar,
  roots: Iterable<string>,
): Map<string, readonly string[]> {
  const found = new Map<string, readonly string[]>();
  for (const group of groupsOf(grammar, roots)) {
    const own = group.flatMap(({ constraints }) => constraints);
    const used = group.flatMap(({ name }) => namesUsedBy(grammar, name));
    const all = [...new Set([...own, ...used.flatMap((name) => found.get(name) ?? [])])];
    for (const { name } of group) found.set(name, all);
  }
  return found;
}

/** Those of `names` that are among some rules, or use one of them. */
export function referrersOf(
  rules: readonly Production[],
  grammar: Grammar,
  names: readonly string[],
): string[] {
  const found = new Set(rules.map(({ name }) => name));
  const isFound = ({ name, expression }: Production): boolean =>
    found.has(name) || referencesIn(expression).some((used) => found.has(used.name));
  for (const group of rules[0] ? groupsOf(grammar, names) : []) {
    if (group.some(isFound)) for (const { name } of group) found.add(name);
  }
  return names.filter((name) => found.has(name));
}
