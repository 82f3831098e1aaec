import type { CharSet } from "refa";
import {
  alphanumerics,
  type Edge,
  keyOfSet,
  type Language,
  noCodePoints,
  setOfCodePoints,
  unionOf,
} from "../automata/language.js";
import { distancesToEnd } from "../automata/lengths.js";
import { isLimited, tableStatesOf } from "../automata/limits/limited-language.js";
import { append } from "../lists.js";
import type { WordGroup } from "../runtime/words.js";
import { plainNameOf } from "../syntax/tree.js";
import { type Cause, causesOf } from "./causes.js";
import type { Compilation } from "./compile.js";
import { describeSet, isLarge } from "./describe.js";
import { locateWords, type Occurrence } from "./words.js";

const maxDelimiters = 4;

/** All that a production's messages are made from. It becomes an `Automaton` of runtime/. */
export interface Messages {
  /** `["NameChar or the end", 2]` says what row 2 expects, apart from words. */
  readonly expected: readonly [string, ...number[]][];
  readonly words: readonly WordGroup[];
  readonly causes: readonly Cause[];
}

/**
 * A message names only classes that the production itself uses, so it does not depend on what else
 * a module holds.
 */
export function messagesOf(compilation: Compilation, name: string): Messages {
  const { grammar, languages, classesIn } = compilation;
  // "Not a valid Hex: expected Hex" would say nothing.
  const named = classesIn
    .get(name)!
    .filter((one) => isLarge(one) && one.name !== plainNameOf(grammar, name));
  const whole = languages.get(name)!;
  const language = tableStatesOf(whole);
  const delimiters = [...language.keys()].map(delimiterFinder(language));
  const { occurrences = [], singles, classes } = locateWords(compilation, name) ?? {};
  // A word is not offered if the classes already cover it, unless it ends a run, as `-->` does.
  const offered = occurrences.filter(
    ({ start, steps }) =>
      delimiters[start]!.has(steps[0]![1]) ||
      steps.some(([state, codePoint]) => !singles![state]!.has(codePoint)),
  );
  for (const [state, codePoint] of offered.flatMap(({ steps }) => steps)) {
    if (delimiters[state]!.has(codePoint))
      delimiters[state] = delimiters[state]!.without(setOfCodePoints([codePoint]));
  }

  const texts = new Map<string, string>();
  const rows = new Map<string, number[]>();
  language.forEach(({ accepts, edges }, state) => {
    // An unfolded maximum can leave a state with no edge that does not accept. Such a state expects the
    // characters that the maximum rejects, as it would if the maximum had a counter.
    const breaches = isLimited(whole) ? whole.dfa.states[state]!.breaches : [];
    const beyond = breaches.filter(({ limit }) => limit.kind === "max" && !accepts && !edges[0]);
    const set =
      (edges[0] && singles?.[state]) ?? unionOf([...edges, ...beyond].map((one) => one.set));
    // Only words can follow.
    if (set.isEmpty && !accepts && edges.length > 0) return;
    const here = named.filter((one) => classes?.[state]!.has(one) ?? true);
    const key = [
      accepts,
      keyOfSet(set),
      keyOfSet(delimiters[state]!),
      ...here.map((one) => one.name),
    ].join(" ");
    if (!texts.has(key))
      texts.set(key, describeSet(set, here, accepts ? ["the end"] : [], delimiters[state]));
    append(rows, texts.get(key)!, state + 1);
  });
  return {
    expected: Array.from(rows, ([text, list]) => [text, ...list]),
    words: groupsOfWords(offered),
    causes: causesOf(compilation, name),
  };
}

/** Words that can start in the same rows form a group, so that each word is written once. */
function groupsOfWords(occurrences: readonly Occurrence[]): WordGroup[] {
  const byWord = new Map<string, Occurrence[]>();
  for (const one of occurrences) append(byWord, `${one.word.ignoreCase} ${one.word.text}`, one);
  const groups = new Map<string, WordGroup & { words: string[] }>();
  for (const all of byWord.values()) {
    const { text, ignoreCase } = all[0]!.word;
    const rows = [...new Set(all.map(({ start }) => start + 1))].sort((a, b) => a - b);
    const key = `${ignoreCase} ${rows.join()}`;
    if (!groups.has(key)) groups.set(key, { rows, words: [], ignoreCase });
    groups.get(key)!.words.push(text);
  }
  return [...groups.values()];
}

/**
 * Returns a function for the few characters that lead on from a state to the next section of a text,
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
