// How a production is matched. This follows from its language and its regex, and never from its name.
//
// A predicate is just its regex if that is short, names only ASCII and needs no stack. If a short
// regex does need stack, the predicate tries it up to a safe length and has the table for longer
// texts. That is for values, which may be long, and on which a regex is several times as fast. All
// else has the table alone: a production with no short regex, and a name, which is over before the
// call of a regex has paid off. A scanner always walks the table, and inside a token that ends with
// a closing mark it skips each run of ordinary characters.

import type { CharSet } from "refa";
import type { Compilation } from "../compile/compile.js";
import { asciiRange, bmp, type Language, setsIn, surrogates } from "../compile/language.js";
import { unionOf } from "../compile/language.js";
import { LimitExceeded } from "../limits.js";
import { uFlag } from "../regex/dialect.js";
import { estimatedTerms } from "../regex/estimate.js";
import { moduleRegexOf, writeForModule } from "../regex/javascript.js";
import { sourceOf } from "../regex/source.js";
import { fewTurns, type Regex } from "../regex/tree.js";

export interface Shape {
  readonly predicate: "regex" | "regex, then table" | "table";
  /** By the number of a table's row, the code units over which a scanner skips in that state. */
  readonly runs: ReadonlyMap<number, CharSet>;
}

/** Up to this length, the table is done before the call of a regex has paid off. */
const shortText = 12;
/** A loop over fewer code points, such as digits or spaces, seldom runs for long. */
const smallestRun = 32;
/** A longer regex would be more to review than it is worth: in place of a table, and beside one. */
const [longestAlone, longestBesideTable] = [1000, 400];

/** Deriving a regex can take seconds, so that is only done if `hasPredicate`, and if it may be run. */
export function shapeOf(compilation: Compilation, name: string, hasPredicate: boolean): Shape {
  const language = compilation.languages.get(name)!;
  const runs = endsWithMark(language) ? runsIn(language) : new Map<number, CharSet>();
  const used = unionOf(setsIn(language));
  const isAscii = used.isSubsetOf(asciiRange);
  // A name is one short word, in any script and with no closing mark.
  const isName =
    !used.isSubsetOf({ min: 0, max: 0xff }) &&
    runs.size === 0 &&
    !hasSentences(language) &&
    shortestLength(language) <= shortText;
  const longest = isAscii ? longestAlone : longestBesideTable;
  if (!hasPredicate || isName || estimatedTerms(compilation, name) > longest)
    return { predicate: "table", runs };

  const regex = moduleRegexOf(compilation, name);
  if (regex instanceof LimitExceeded) return { predicate: "table", runs };
  const { length } = sourceOf(writeForModule(regex, uFlag));
  if (isAscii && length <= longestAlone && !needsStack(regex)) return { predicate: "regex", runs };
  return { predicate: length > longestBesideTable ? "table" : "regex, then table", runs };
}

/** V8 needs none for a run of one class, or for a group that is repeated a few times and has no run. */
function needsStack(regex: Regex, isRepeated = false): boolean {
  if (regex.kind === "class") return false;
  if (regex.kind !== "repeat") return regex.items.some((item) => needsStack(item, isRepeated));
  if (regex.item.kind === "class") return isRepeated && regex.max === Infinity;
  return regex.max > fewTurns || needsStack(regex.item, isRepeated || regex.max > 1);
}

/** Whether it has a run of letters and spaces in any order. */
function hasSentences(language: Language): boolean {
  return language.some(({ edges }, state) =>
    edges.some(({ set, to }) => to === state && set.has(0x20) && set.has(0x61)),
  );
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
