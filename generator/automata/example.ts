import type { CharSet } from "refa";
import { budgets, overBudget } from "../budgets.js";
import { outcomeOf } from "../gave-up.js";
import { accepts, type Language, setOfRanges, type State } from "./language.js";

/** A step of a search, with the step before it and the characters that lead from there. */
export interface Trail {
  readonly from?: { readonly visit: Trail; readonly set: CharSet };
}

interface Visit extends Trail {
  readonly left: number;
  /** -1 once the right side can no longer match. */
  readonly right: number;
}

/** An example takes each character from the first of these ranges that has a fitting one. */
const preferred = [
  { min: 0x61, max: 0x7a },
  { min: 0x21, max: 0x7e },
  { min: 0xa1, max: 0xd7ff },
  { min: 0xe000, max: 0x10ffff },
].map((range) => setOfRanges([range]));

const nothing: State = { accepts: false, edges: [] };

/**
 * A shortest string that `left` accepts and `right` does not, as code points, if there is one. It
 * runs both automata side by side, breadth first.
 */
export function shortestOnlyIn(left: Language, right: Language): number[] | undefined {
  const visits = new Map<number, Visit>([[1, { left: 0, right: 0 }]]);
  const reach = (visit: Visit, set: CharSet, leftTo: number, rightTo: number): void => {
    const key = leftTo * (right.length + 1) + rightTo + 1;
    if (visits.has(key)) return;
    visits.set(key, { left: leftTo, right: rightTo, from: { visit, set } });
  };

  for (const visit of visits.values()) {
    const [here, there] = [left[visit.left]!, right[visit.right] ?? nothing];
    if (here.accepts && !there.accepts) return pathTo(visit);
    if (visits.size > budgets.statePairs) {
      throw overBudget(budgets.statePairs, "pairs of states in a comparison");
    }
    forEachPair(here, there, (set, leftTo, rightTo) => reach(visit, set, leftTo, rightTo));
  }
  return undefined;
}

/** Visits each edge of `here`, cut by the edges of `there`. Where that has none, its target is -1. */
export function forEachPair(
  here: State,
  there: State | undefined,
  visit: (set: CharSet, leftTo: number, rightTo: number) => void,
): void {
  for (const edge of here.edges) {
    let rest = edge.set;
    for (const other of there?.edges ?? []) {
      if (rest.isDisjointWith(other.set)) continue;
      visit(rest.intersect(other.set), edge.to, other.to);
      rest = rest.without(other.set);
    }
    if (!rest.isEmpty) visit(rest, edge.to, -1);
  }
}

/** If the comparison is too large the answer is no. */
export function isSubset(inner: Language, outer: Language): boolean {
  const sample = inner === outer ? undefined : shortestOnlyIn(inner, [nothing]);
  if (!sample) return true;
  return accepts(outer, sample) && outcomeOf(() => shortestOnlyIn(inner, outer)) === undefined;
}

/** A shortest string of a language that is not empty. */
export function sampleOf(language: Language): number[] {
  return shortestOnlyIn(language, [nothing])!;
}

/** The text that leads to a step. */
export function pathTo(end: Trail): number[] {
  const codePoints: number[] = [];
  for (let { from } = end; from; from = from.visit.from) codePoints.push(sampleIn(from.set));
  return codePoints.reverse();
}

/** A member of a set that is not empty, and a readable one if there is any. */
export function sampleIn(set: CharSet): number {
  const readable = preferred.find((candidates) => !set.isDisjointWith(candidates));
  return (readable ? set.intersect(readable) : set).ranges[0]!.min;
}

/** Spreading a long list into `String.fromCodePoint` would overflow the stack. */
export function textOf(codePoints: readonly number[]): string {
  return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join("");
}
