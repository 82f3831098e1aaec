// Which ways of matching suit a language. They follow from its automaton alone.

import type { CharSet } from "refa";
import { asciiRange, bmp, highSurrogates, lowSurrogates } from "../compile/language.js";
import { type Language, setOfRanges, surrogates } from "../compile/language.js";
import { LimitExceeded } from "../limits.js";
import { uFlag } from "../regex/dialect.js";
import { writeForModule } from "../regex/javascript.js";
import { sourceOf } from "../regex/source.js";
import type { Regex } from "../regex/tree.js";

export interface Shape {
  /**
   * Whether the fast loops of `matches` and `longestMatch` are safe. They read UTF-16 code units as if they were code
   * points.
   */
  readonly readsByUnit: boolean;
  /** Whether its strings tend to be long, so that a regex is faster than the table. */
  readonly suitsRegex: boolean;
  /** By the number of a table's row, the code units over which a scanner skips in that state. */
  readonly runs: ReadonlyMap<number, CharSet>;
}

/** Up to this length, the table is done before the call of a regex has paid off. */
const shortText = 12;
/** A loop over fewer code points, such as digits or spaces, seldom runs for long. */
const smallestRun = 32;
/** A longer regex would be more to review than its speed is worth. */
const longestRegex = 400;

export function shapeOf(language: Language, regex: () => Regex | LimitExceeded): Shape {
  const runs = endsWithMark(language) ? runsIn(language) : new Map<number, CharSet>();
  const isLong = runs.size > 0 || shortestLength(language) > shortText;
  return {
    readsByUnit: readsByUnit(language),
    suitsRegex: isLong && isShort(regex()),
    runs,
  };
}

/** Whether nothing can follow a match, as after the closing mark of a string or a comment. */
function endsWithMark(language: Language): boolean {
  return language.every(({ accepts, edges }) => !accepts || edges.length === 0);
}

function runsIn(language: Language): Map<number, CharSet> {
  const runs = new Map<number, CharSet>();
  language.forEach(({ edges }, state) => {
    const loop = edges.find(({ to }) => to === state)?.set;
    if (!loop) return;
    // The table reads whatever the regex leaves out, so a set of many ranges can be cut to ASCII.
    const [all, ascii] = [loop.intersect(bmp).without(surrogates), loop.intersect(asciiRange)];
    const units = all.ranges.length <= ascii.ranges.length + 2 ? all : ascii;
    if (units.size >= smallestRun) runs.set(state + 1, units);
  });
  return runs;
}

/** States are numbered breadth first, so each is met for the first time by a shortest path. */
function shortestLength(language: Language): number {
  const lengths = [0];
  language.forEach(({ edges }, state) => {
    for (const { to } of edges) lengths[to] ??= lengths[state]! + 1;
  });
  return lengths[language.findIndex(({ accepts }) => accepts)] ?? 0;
}

function isShort(regex: Regex | LimitExceeded): boolean {
  if (regex instanceof LimitExceeded) return false;
  return sourceOf(writeForModule(regex, uFlag)).length <= longestRegex;
}

/**
 * Whether a text that matches unit by unit also matches code point by code point. That is so if the
 * language has no lone surrogates, because a pair then never matches as two units. Otherwise, the
 * two halves of each pair must lead to the same state as the pair itself.
 */
function readsByUnit(language: Language): boolean {
  return language.every(({ edges }) =>
    edges.every((first) => {
      if (first.set.isDisjointWith(highSurrogates)) return true;
      return language[first.to]!.edges.every((second) => {
        const pairs = pairsBetween(first.set, second.set);
        return pairs.isEmpty || edges.some((e) => e.to === second.to && pairs.isSubsetOf(e.set));
      });
    }),
  );
}

/**
 * A range that holds every code point whose high surrogate is in one set and whose low one is in
 * the other.
 */
function pairsBetween(first: CharSet, second: CharSet): CharSet {
  const [highs, lows] = [first.intersect(highSurrogates), second.intersect(lowSurrogates)];
  if (lows.isEmpty) return lows;
  const pair = (...units: number[]): number => String.fromCharCode(...units).codePointAt(0)!;
  const min = pair(highs.ranges[0]!.min, lows.ranges[0]!.min);
  return setOfRanges([{ min, max: pair(highs.ranges.at(-1)!.max, lows.ranges.at(-1)!.max) }]);
}
