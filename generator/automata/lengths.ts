// How long the strings of a language are, in code points.

import { append } from "../lists.js";
import type { Language } from "./language.js";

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
  const incoming = new Map<number, number[]>();
  language.forEach(({ edges }, from) => edges.forEach(({ to }) => append(incoming, to, from)));
  const distances = language.map(({ accepts }) => (accepts ? 0 : Infinity));
  const queue = [...language.keys()].filter((state) => distances[state] === 0);
  for (const state of queue) {
    for (const from of incoming.get(state) ?? []) {
      if (distances[from] !== Infinity) continue;
      distances[from] = distances[state]! + 1;
      queue.push(from);
    }
  }
  return distances;
}

/** The length of the longest string, which is `Infinity` if the automaton has a cycle. */
export function maxLengthOf(language: Language): number {
  const waiting = language.map(() => 0);
  for (const { edges } of language) for (const { to } of edges) waiting[to]!++;
  // A state is visited once all that lead to it have been, so the last one is the farthest.
  const depths = new Map(waiting[0] === 0 ? [[0, 0]] : []);
  for (const [state, depth] of depths) {
    for (const { to } of language[state]!.edges)
      if (--waiting[to]! === 0) depths.set(to, depth + 1);
  }
  return depths.size < language.length ? Infinity : [...depths.values()].at(-1)!;
}
