import type { CharSet } from "refa";
import { LimitExceeded, limits } from "../limits.js";
import { type Language, setOfRanges, type State } from "./language.js";

interface Visit {
  readonly left: number;
  /** -1 once the right side can no longer match. */
  readonly right: number;
  readonly from?: { readonly visit: Visit; readonly set: CharSet };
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
    if (set.isEmpty || visits.has(key)) return;
    visits.set(key, { left: leftTo, right: rightTo, from: { visit, set } });
  };

  for (const visit of visits.values()) {
    const [here, there] = [left[visit.left]!, right[visit.right] ?? nothing];
    if (here.accepts && !there.accepts) return pathTo(visit);
    if (visits.size > limits.statePairs) {
      throw new LimitExceeded(limits.statePairs, "pairs of states in a comparison");
    }
    for (const edge of here.edges) {
      let rest = edge.set;
      for (const other of there.edges) {
        if (rest.isDisjointWith(other.set)) continue;
        reach(visit, rest.intersect(other.set), edge.to, other.to);
        rest = rest.without(other.set);
      }
      reach(visit, rest, edge.to, -1);
    }
  }
  return undefined;
}

/** A shortest string of a language that is not empty. */
export function sampleOf(language: Language): number[] {
  return shortestOnlyIn(language, [nothing])!;
}

function pathTo(end: Visit): number[] {
  const codePoints: number[] = [];
  for (let { from } = end; from; from = from.visit.from) {
    const { set } = from;
    const readable = preferred.find((candidates) => !set.isDisjointWith(candidates));
    codePoints.push((readable ? set.intersect(readable) : set).ranges[0]!.min);
  }
  return codePoints.reverse();
}
