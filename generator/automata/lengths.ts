// How long the strings of a language are, in code points.

import { type Language, successorsIn } from "./language.js";
import { distancesTo } from "./reachability.js";

/** No string is shorter than `min`, or longer than `max`. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export function repeatedBounds(item: Bounds, count: Bounds): Bounds {
  // Infinity times 0 is NaN.
  return { min: item.min * count.min || 0, max: item.max * count.max || 0 };
}

export function joinedBounds(kind: "sequence" | "choice", items: readonly Bounds[]): Bounds {
  return kind === "sequence"
    ? items.reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 })
    : items.reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
}

/** For each state, the length of the shortest text that leads from it to a match. */
export function distancesToEnd(language: Language): number[] {
  const accepting = [...language.keys()].filter((state) => language[state]!.accepts);
  return distancesTo(accepting, successorsIn(language));
}

/** The length of the longest string, which is `Infinity` if the automaton has a cycle. */
export function maxLengthOf(language: Language): number {
  const waiting = language.map(() => 0);
  for (const { edges } of language) for (const { to } of edges) waiting[to]!++;
  // States are visited in topological order, so the last one is the farthest from the start.
  const depths = new Map(waiting[0] === 0 ? [[0, 0]] : []);
  for (const [state, depth] of depths) {
    for (const { to } of language[state]!.edges)
      if (--waiting[to]! === 0) depths.set(to, depth + 1);
  }
  return depths.size < language.length ? Infinity : [...depths.values()].at(-1)!;
}
