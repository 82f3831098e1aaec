// The texts that an audit tries. They come from the production's automaton.

import type { CharSet } from "refa";
import { sampleIn, textOf } from "../automata/example.js";
import {
  asciiRange,
  boundsOf,
  type Language,
  maxCodePoint,
  setsIn,
  unionOf,
} from "../automata/language.js";
import { distancesToEnd } from "../automata/lengths.js";
import { type AnyLanguage, searchOnlyIn } from "../automata/limits/limited-language.js";
import { type Compilation, compile } from "../compile/compile.js";
import { attempt } from "../gave-up.js";
import type { Limit, Production } from "../syntax/tree.js";

/** One state of the automaton, at which each code point is tried. */
export interface Probe {
  /** A shortest text that leads to the state. */
  readonly before: string;
  /** The code points that the production allows there. */
  readonly allowed: CharSet;
  /** For each edge of the state, a shortest text that goes on from its target to a match, or `""`. */
  readonly ways: readonly { readonly set: CharSet; readonly after: string }[];
}

/** One for each state, the nearest first. The ways of each are sorted, the widest first. */
export function probesOf(language: Language): Probe[] {
  const charIn = (set: CharSet): string => String.fromCodePoint(sampleIn(set));
  const distances = distancesToEnd(language);
  const continuations = language.map((start) => {
    let [text, { edges }] = ["", start];
    while (edges.length > 0) {
      const { set, to } = edges.reduce((a, b) => (distances[b.to]! < distances[a.to]! ? b : a));
      if (distances[to] === Infinity) break;
      text += charIn(set);
      edges = distances[to] === 0 ? [] : language[to]!.edges;
    }
    return text;
  });

  const prefixes = new Map([[0, ""]]);
  for (const [state, before] of prefixes) {
    for (const { set, to } of language[state]!.edges)
      if (!prefixes.has(to)) prefixes.set(to, before + charIn(set));
  }
  return Array.from(prefixes, ([state, before]) => {
    const edges = language[state]!.edges.toSorted((a, b) => b.set.size - a.set.size);
    const ways = edges.map(({ set, to }) => ({ set, after: continuations[to]! }));
    return { before, allowed: unionOf(edges.map(({ set }) => set)), ways };
  });
}

/** In ascending order: ASCII, both sides of each end of a range, and the characters of the probes. */
export function telltalesOf(language: Language): number[] {
  const bounds = setsIn(language).flatMap(({ ranges }) => boundsOf(ranges));
  const ascii = Array.from({ length: asciiRange.max + 1 }, (_, codePoint) => codePoint);
  const all = new Set([
    ...ascii,
    ...setsIn(language).map(sampleIn),
    ...bounds.flatMap((bound) => [bound - 1, bound]),
    maxCodePoint,
  ]);
  return [...all].filter((one) => one >= 0 && one <= maxCodePoint).sort((a, b) => a - b);
}

/**
 * For each limit that a production has or uses, a shortest text that breaks only that limit, and a
 * shortest text that just meets it. `untried` names the rules for which the search gave up.
 */
export function textsAtLimits(
  { grammar, languages }: Compilation,
  name: string,
): { texts: string[]; untried: string[] } {
  const own = languages.get(name)!;
  const changing = (rule: Production, expression: Limit): AnyLanguage => {
    const changed = new Map(grammar).set(rule.name, { ...rule, expression });
    return compile(changed, [name]).languages.get(name) ?? own;
  };
  const [texts, untried] = [[] as string[], [] as string[]];
  for (const rule of Array.from(languages.keys(), (used) => grammar.get(used)!)) {
    const limit = rule.expression;
    if (limit.kind !== "limit") continue;
    const { min, max } = limit;
    const lifted = [max < Infinity && { max: Infinity }, min > 0 && { min: 0 }];
    const tightened = [
      min < max && max < Infinity && { max: max - 1 },
      min < max && min > 0 && { min: min + 1 },
    ];
    const found = attempt(() => [
      ...lifted.map((bound) => bound && searchOnlyIn(changing(rule, { ...limit, ...bound }), own)),
      ...tightened.map(
        (bound) => bound && searchOnlyIn(own, changing(rule, { ...limit, ...bound })),
      ),
    ]);
    if (!found) untried.push(rule.plainName);
    for (const codePoints of found ?? []) if (codePoints) texts.push(textOf(codePoints));
  }
  return { texts, untried };
}
