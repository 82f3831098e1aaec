// A scanner always walks the state table. Inside a token that ends with a closing delimiter, it skips
// each run of ordinary characters with a regex.

import type { CharSet } from "refa";
import { asciiRange, bmp, type Language, surrogates } from "../../automata/language.js";

/** By the number of a table's row, the code units over which a scanner skips in that state. */
export type Runs = ReadonlyMap<number, CharSet>;

/** A loop over fewer code points, such as digits or spaces, seldom runs for long. */
const minRunSize = 32;

/** Whether nothing can follow a match, as after the closing delimiter of a string or a comment. */
function endsWithDelimiter(language: Language): boolean {
  return language.every(({ accepts, edges }) => !accepts || edges.length === 0);
}

export function runsOf(language: Language): Runs {
  const runs = new Map<number, CharSet>();
  if (!endsWithDelimiter(language)) return runs;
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
