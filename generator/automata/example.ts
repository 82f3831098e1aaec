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

/** A shortest string that `left` accepts and `right` does not, as code points, if there is one. */
export function shortestOnlyIn(left: Language, right: Language): number[] | undefined {
  const visits: Visit[] = [{ left: 0, right: 0 }];
  const keyOf = (leftState: number, rightState: number): number =>
    leftState * (right.length + 1) + rightState + 1;
  const seen = new Set([keyOf(0, 0)]);
  return searchProduct(
    visits,
    (visit) => [left[visit.left]!, right[visit.right]],
    (visit, set, leftTo, rightTo) => {
      if (seen.has(keyOf(leftTo, rightTo))) return;
      seen.add(keyOf(leftTo, rightTo));
      visits.push({ left: leftTo, right: rightTo, from: { visit, set } });
    },
  );
}

/**
 * Runs two automata side by side, breadth first, until the left one accepts and the right one does
 * not. Returns the text that leads there. `step` is called for each pair of edges, and adds a visit to
 * the `queue` if it is new. Where the right automaton has no edge, `rightTo` is -1.
 */
export function searchProduct<OneVisit extends Trail>(
  queue: readonly OneVisit[],
  statesOf: (visit: OneVisit) => [left: State, right: State | undefined],
  step: (visit: OneVisit, set: CharSet, leftTo: number, rightTo: number) => void,
): number[] | undefined {
  for (const visit of queue) {
    const [here, there] = statesOf(visit);
    if (here.accepts && !there?.accepts) return pathTo(visit);
    if (queue.length > budgets.statePairs)
      throw overBudget(budgets.statePairs, "pairs of states in a comparison");
    for (const edge of here.edges) {
      let rest = edge.set;
      for (const other of there?.edges ?? []) {
        if (rest.isDisjointWith(other.set)) continue;
        step(visit, rest.intersect(other.set), edge.to, other.to);
        rest = rest.without(other.set);
      }
      if (!rest.isEmpty) step(visit, rest, edge.to, -1);
    }
  }
  return undefined;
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
function pathTo(end: Trail): number[] {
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
