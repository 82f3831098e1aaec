// How a production is matched. This follows from its language and its regex, and never from its
// name.
//
// A predicate is just its regex if that is short, uses only ASCII and needs no stack. Any other has
// a table: a lookup table if it is one character followed by a run, and otherwise a state machine.
// It has a short regex as well only if its values can have a long run, as a comment, a quoted
// string and base64 do. A regex is several times as fast on those, and the table takes over where
// the regex could run out of stack.
//
// A scanner always walks the state machine. Inside a token that ends with a closing delimiter, it
// skips each run of ordinary characters.

import type { CharSet } from "refa";
import {
  asciiRange,
  bmp,
  type Language,
  setsIn,
  surrogates,
  unionOf,
} from "../../automata/language.js";
import type { Compilation } from "../../compile/compile.js";
import { LimitExceeded } from "../../limits.js";
import { uFlag } from "../../regex/dialect.js";
import { estimatedTerms } from "../../regex/estimate.js";
import { moduleRegexOf, writeForModule } from "../../regex/javascript.js";
import { sourceOf } from "../../regex/source.js";
import { fewIterations, type Regex } from "../../regex/tree.js";
import { type StartAndRun, startAndRunOf } from "./lookups.js";

export interface Shape {
  readonly predicate: "regex" | "regex, then table" | "table" | "ES5 regex";
  /** Set if the predicate's table is a lookup table, and not the state machine. */
  readonly lookup?: StartAndRun | undefined;
  /** By the number of a table's row, the code units over which a scanner skips in that state. */
  readonly runs: ReadonlyMap<number, CharSet>;
}

/** Up to this length, the table is done before the call of a regex has paid off. */
const shortText = 12;
/** A loop over fewer code points, such as digits or spaces, seldom runs for long. */
const minRunSize = 32;
/** A long run is this many characters in a row, each of which is free text or one of base64's 64. */
const [longRun, minAlphabetSize] = [100, 64];
/** A longer regex would be more to review than it is worth: in place of a table, and beside one. */
const [maxLengthAlone, maxLengthWithTable] = [1000, 400];

/** Deriving a regex can take seconds, so that is only done if `hasPredicate`, and if it may be run. */
export function shapeOf(compilation: Compilation, name: string, hasPredicate: boolean): Shape {
  const language = compilation.languages.get(name)!;
  const runs = endsWithDelimiter(language) ? runsIn(language) : new Map<number, CharSet>();
  const used = unionOf(setsIn(language));
  const isAscii = used.isSubsetOf(asciiRange);
  // A name is one short word, in any script and with no closing delimiter.
  const isName =
    !used.isSubsetOf({ min: 0, max: 0xff }) &&
    runs.size === 0 &&
    !hasSentences(language) &&
    shortestLength(language) <= shortText;
  const table = { predicate: "table", lookup: startAndRunOf(language), runs } as const;
  if (!hasPredicate || isName) return table;
  const mayHaveBoth = hasLongRun(language);
  const maxLength = isAscii ? maxLengthAlone : mayHaveBoth ? maxLengthWithTable : 0;
  if (estimatedTerms(compilation, name) > maxLength) return table;

  const regex = moduleRegexOf(compilation, name);
  if (regex instanceof LimitExceeded) return table;
  const { length } = sourceOf(writeForModule(regex, uFlag));
  if (isAscii && length <= maxLengthAlone && !needsStack(regex))
    return { predicate: "regex", runs };
  return mayHaveBoth && length <= maxLengthWithTable
    ? { ...table, predicate: "regex, then table" }
    : table;
}

/** V8 needs none for a run of one class, or for a group that is repeated a few times and has no run. */
function needsStack(regex: Regex, isRepeated = false): boolean {
  if (regex.kind === "class") return false;
  if (regex.kind !== "repeat") return regex.items.some((item) => needsStack(item, isRepeated));
  if (regex.item.kind === "class") return isRepeated && regex.max === Infinity;
  return regex.max > fewIterations || needsStack(regex.item, isRepeated || regex.max > 1);
}

/** Digits, and the letters of a word or of a host name, are too few for a long run. */
function hasLongRun(language: Language): boolean {
  const isOrdinary = (set: CharSet): boolean => set.size >= minAlphabetSize || hasWords(set);
  const steps = language.map(({ edges }) => edges.filter(({ set }) => isOrdinary(set)));
  // The states in which a run of `length` such characters can end.
  let ends = new Set(language.keys());
  for (let length = 0; length < longRun; length++) {
    ends = new Set([...ends].flatMap((state) => steps[state]!.map(({ to }) => to)));
  }
  return ends.size > 0;
}

/** Whether it has a run of letters and spaces in any order. */
function hasSentences(language: Language): boolean {
  return language.some(({ edges }, state) =>
    edges.some(({ set, to }) => to === state && hasWords(set)),
  );
}

function hasWords(set: CharSet): boolean {
  return set.has(0x20) && set.has(0x61);
}

/** Whether nothing can follow a match, as after the closing delimiter of a string or a comment. */
function endsWithDelimiter(language: Language): boolean {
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
    if (units.size >= minRunSize) runs.set(state + 1, units);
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
