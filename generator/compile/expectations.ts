import type { CharSet } from "refa";
import {
  type Edge,
  keyOfSet,
  type Language,
  noCodePoints,
  setOfRanges,
  unionOf,
} from "../automata/language.js";
import { append } from "../lists.js";
import { plainNameOf } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { describeSet } from "./describe.js";

const maxDelimiters = 4;
const alphanumerics = setOfRanges([
  { min: 0x30, max: 0x39 },
  { min: 0x41, max: 0x5a },
  { min: 0x61, max: 0x7a },
]);

/**
 * What may come next in each state of a production, in words: `["NameChar or the end", 2]` is about
 * state 2. This becomes `expected` in runtime/automaton.ts. It names only classes that the
 * production itself uses, so a message does not depend on what else a module holds.
 */
export function expectationsOf(
  { grammar, languages, classesIn }: Compilation,
  name: string,
): [string, ...number[]][] {
  const texts = new Map<string, string>();
  const rows = new Map<string, number[]>();
  // "Not a valid Hex: expected Hex" would say nothing.
  const classes = classesIn.get(name)!.filter((one) => one.name !== plainNameOf(grammar, name));
  const language = languages.get(name)!;
  const delimitersAt = delimiterFinder(language);
  language.forEach(({ accepts, edges }, state) => {
    const [set, delimiters] = [unionOf(edges.map((edge) => edge.set)), delimitersAt(state)];
    const key = `${accepts} ${keyOfSet(set)} ${keyOfSet(delimiters)}`;
    if (!texts.has(key))
      texts.set(key, describeSet(set, classes, accepts ? ["the end"] : [], delimiters));
    append(rows, texts.get(key)!, state + 1);
  });
  return Array.from(rows, ([text, list]) => [text, ...list]);
}

/**
 * Returns a function for the few characters that lead on from a state to the next part of a text,
 * such as the `}` of `'{' [^{}]* '}'`. They bring the end nearer, or leave a run for good.
 */
function delimiterFinder(language: Language): (state: number) => CharSet {
  const distances = distancesToEnd(language);
  const reaches = (from: number, to: number): boolean => {
    const seen = new Set([from]);
    for (const state of seen) {
      if (state === to) return true;
      for (const edge of language[state]!.edges) seen.add(edge.to);
    }
    return false;
  };
  const few = (edges: readonly Edge[]): CharSet => {
    const set = unionOf(edges.map((edge) => edge.set));
    return set.size <= maxDelimiters ? set : noCodePoints;
  };
  return (state) => {
    const { accepts, edges } = language[state]!;
    // Nothing is missing from a text that can end here.
    if (accepts) return noCodePoints;
    const nearer = edges.filter(({ to }) => distances[to]! < distances[state]!);
    const isRun = edges.some(({ to }) => to === state);
    const exits = edges.filter(
      ({ set, to }) => isRun && set.size <= maxDelimiters && !reaches(to, state),
    );
    const all = few(nearer).union(few(exits));
    // Outside a run, a letter is more likely the rest of a keyword.
    return isRun ? all : all.without(alphanumerics);
  };
}

/** For each state, the length of the shortest text that leads from it to a match. */
function distancesToEnd(language: Language): number[] {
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
