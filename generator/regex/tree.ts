import type { CharSet } from "refa";
import { noCodePoints } from "../automata/language.js";
import { copiesOf } from "../automata/nfa.js";
import { budgets, overBudget } from "../budgets.js";

/** A test of the next character, which reads nothing. */
export interface LookAhead {
  readonly set: CharSet;
  readonly negated: boolean;
}

interface Measures {
  /** How many classes it has. A count does not multiply them. */
  readonly size: number;
  /** How deep its groups nest. */
  readonly depth: number;
  readonly matchesEmpty: boolean;
}

/** From `min` to `max` iterations. `max` may be `Infinity`. */
export interface Repeat extends Measures {
  readonly kind: "repeat";
  readonly item: Regex;
  readonly min: number;
  readonly max: number;
  /**
   * Set if the loop never backtracks. Each iteration then ends with `lookAhead`, if there is one.
   */
  readonly possessive?: { readonly lookAhead?: LookAhead };
}

export type GroupRole =
  /** The regex of another production, which is written as its name. The rewrites leave it whole. */
  | { readonly kind: "production"; readonly name: string }
  /** A capturing group for a named part. */
  | { readonly kind: "capture"; readonly name: string }
  /** A look-ahead reads nothing. The rewrites treat it like an unknown character, so they keep it. */
  | { readonly kind: "look-ahead"; readonly negated: boolean };

export interface Group extends Measures {
  readonly kind: "group";
  readonly item: Regex;
  readonly role: GroupRole;
}

export type Regex =
  | (Measures & { readonly kind: "class"; readonly set: CharSet })
  | (Measures & { readonly kind: "sequence"; readonly items: readonly Regex[] })
  | (Measures & { readonly kind: "choice"; readonly items: readonly Regex[] })
  | Repeat
  | Group;

/** Matches the empty text. */
export const empty: Regex = { kind: "sequence", items: [], size: 0, depth: 0, matchesEmpty: true };

/** Matches no text at all. The functions below keep it out of any larger regex. */
export const nothing: Regex = { ...empty, kind: "class", set: noCodePoints, matchesEmpty: false };

export function characters(set: CharSet): Regex {
  return set.isEmpty ? nothing : { kind: "class", set, size: 1, depth: 0, matchesEmpty: false };
}

export function repeat(item: Regex, min: number, max: number): Regex {
  if (item === nothing) return min === 0 ? empty : nothing;
  if (item.size === 0 || max === 0) return empty;
  if (max === 1 && (min === 1 || item.matchesEmpty)) return item;
  if (item.kind === "repeat" && hasShorthand(item) && hasShorthand({ min, max })) {
    return repeat(item.item, item.min * min, item.max * max);
  }
  const depth = item.depth + (item.kind === "class" || item.kind === "choice" ? 0 : 1);
  const matchesEmpty = min === 0 || item.matchesEmpty;
  return { kind: "repeat", item, min, max, size: item.size, depth, matchesEmpty };
}

export function named(name: string, item: Regex): Regex {
  return item.size === 0 ? item : group({ kind: "production", name }, item);
}

export function captured(name: string, item: Regex): Regex {
  return group({ kind: "capture", name }, item);
}

export function lookAhead(item: Regex, negated?: "negated"): Regex {
  return group({ kind: "look-ahead", negated: negated !== undefined }, item);
}

function group(role: GroupRole, item: Regex): Regex {
  const isLookAhead = role.kind === "look-ahead";
  if (item === nothing) return isLookAhead && role.negated ? empty : nothing;
  const [size, depth] = [Math.max(item.size, 1), item.depth + 1];
  return {
    kind: "group",
    role,
    item,
    size,
    depth,
    matchesEmpty: item.matchesEmpty && !isLookAhead,
  };
}

/** The production whose name a regex is written as, if it is one. */
export function productionOf(regex: Regex): string | undefined {
  return regex.kind === "group" && regex.role.kind === "production" ? regex.role.name : undefined;
}

/** Whether a regex has no look-ahead and no capture. Any other regex for its language can replace it. */
export function isPlain(regex: Regex): boolean {
  return regex.kind === "group"
    ? regex.role.kind === "production"
    : childrenOf(regex).every(isPlain);
}

/** The direct children of a regex. */
export function childrenOf(regex: Regex): readonly Regex[] {
  return "items" in regex ? regex.items : "item" in regex ? [regex.item] : [];
}

/** Whether a count is one of `?`, `*` and `+`. */
export function hasShorthand({ min, max }: Pick<Repeat, "min" | "max">): boolean {
  return max === Infinity ? min <= 1 : min === 0 && max === 1;
}

export function isStar(regex: Regex): regex is Repeat & { readonly min: 0 } {
  return regex.kind === "repeat" && regex.min === 0 && regex.max === Infinity;
}

export function sequence(nodes: readonly Regex[]): Regex {
  if (nodes.includes(nothing)) return nothing;
  const items: Regex[] = [];
  for (const item of flatten(nodes, itemsOf)) {
    const previous = items.at(-1);
    if (previous?.kind === "class" && isStar(item) && isSame(previous, item.item)) {
      items[items.length - 1] = repeat(previous, 1, Infinity);
    } else items.push(item);
  }
  if (items.length === 1) return items[0]!;
  const matchesEmpty = items.every((item) => item.matchesEmpty);
  return { kind: "sequence", items, ...measure(items, 0), matchesEmpty };
}

/** An empty alternative makes the whole choice optional. */
export function choice(nodes: readonly Regex[]): Regex {
  const all = flatten(nodes, alternativesOf).filter((item) => item !== nothing);
  const items = all.filter((item) => item.size > 0);
  const matchesEmpty = items.some((item) => item.matchesEmpty);
  const either: Regex =
    items.length > 1
      ? { kind: "choice", items, ...measure(items, 1), matchesEmpty }
      : (items[0] ?? nothing);
  return items.length < all.length ? repeat(either, 0, 1) : either;
}

export function itemsOf(regex: Regex): readonly Regex[] {
  return regex.kind === "sequence" ? regex.items : [regex];
}

/** The alternatives of a regex. Those of `a?` are `a` and the empty text. */
export function alternativesOf(regex: Regex): readonly Regex[] {
  if (regex.kind === "repeat" && regex.max === 1) return [...alternativesOf(regex.item), empty];
  return regex.kind === "choice" ? regex.items : [regex];
}

/** A copy of a regex in which each direct child has gone through `rewrite`. */
export function mapChildren(regex: Regex, rewrite: (node: Regex) => Regex): Regex {
  if (regex.kind === "class") return regex;
  if (regex.kind === "group")
    return regex.role.kind === "production" ? regex : group(regex.role, rewrite(regex.item));
  if (regex.kind === "repeat") return repeat(rewrite(regex.item), regex.min, regex.max);
  return (regex.kind === "choice" ? choice : sequence)(regex.items.map((item) => rewrite(item)));
}

/** Whether two regexes are written alike. */
export function isSame(a: Regex, b: Regex): boolean {
  if (a === b) return true;
  if (a.size !== b.size) return false;
  if (a.kind === "class") return b.kind === "class" && a.set.equals(b.set);
  if (a.kind === "group")
    return productionOf(a) !== undefined && productionOf(a) === productionOf(b);
  if (a.kind !== "repeat") return b.kind === a.kind && areSame(a.items, b.items);
  return b.kind === "repeat" && a.min === b.min && a.max === b.max && isSame(a.item, b.item);
}

export function areSame(a: readonly Regex[], b: readonly Regex[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]!));
}

/**
 * The most iterations of groups that a backtracking engine has to remember at once. Each takes
 * stack. A run of one class takes none, and nor does a finished iteration of a possessive loop.
 */
export function iterationsOf(regex: Regex): number {
  if (regex.kind === "class") return 0;
  if (regex.kind === "repeat") {
    const { item, max, possessive } = regex;
    return possessive || max === 1 || item.kind === "class"
      ? iterationsOf(item)
      : max * (1 + iterationsOf(item));
  }
  const join = regex.kind === "choice" ? Math.max : (a: number, b: number): number => a + b;
  return childrenOf(regex).reduce((iterations, item) => join(iterations, iterationsOf(item)), 0);
}

/** How many classes a regex has in an engine that compiles a copy of a group for each iteration. */
export function expandedSizeOf(regex: Regex): number {
  if (regex.kind === "class") return 1;
  const size = childrenOf(regex).reduce((sum, item) => sum + expandedSizeOf(item), 0);
  const isCountedGroup = regex.kind === "repeat" && regex.item.kind !== "class";
  return isCountedGroup ? size * copiesOf(regex.min, regex.max) : size;
}

/** So few iterations are no burden on the stack of any engine. */
export const fewIterations = 32;

/** Throws unless a regex may have this size and this depth. */
export function requireWithinBudget(
  size: number,
  depth: number,
  maxTerms: number = budgets.regexTerms,
): void {
  if (size > maxTerms) throw overBudget(maxTerms, "terms in its regex");
  if (depth > budgets.nesting) {
    throw overBudget(budgets.nesting, "levels of nesting in its regex");
  }
}

/** `flatMap`, which in V8 is several times as slow. State elimination spends most of its time here. */
function flatten(nodes: readonly Regex[], open: (node: Regex) => readonly Regex[]): Regex[] {
  const all: Regex[] = [];
  for (const node of nodes) for (const item of open(node)) all.push(item);
  return all;
}

function measure(items: readonly Regex[], ownDepth: number): { size: number; depth: number } {
  const size = items.reduce((sum, item) => sum + item.size, 0);
  return {
    size,
    depth: items.reduce((deepest, item) => Math.max(deepest, item.depth), 0) + ownDepth,
  };
}
