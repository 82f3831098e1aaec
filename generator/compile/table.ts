// A language as the dense table that runtime/table.ts walks.

import type { CharSet } from "refa";
import { lettersOf } from "./letters.js";
import { type Language, setOfRanges, setsIn } from "./language.js";

/**
 * The columns for the tables of some languages: their code points, parted into the fewest sets such
 * that no state treats two members of a set differently.
 */
export function columnsOf(languages: readonly Language[]): CharSet[] {
  return lettersOf(languages.flatMap(setsIn)).letters.map(setOfRanges);
}

/** The rows that `tableOf` takes. Row 0 is the dead state, so state `n` of the language is row `n + 1`. */
export function rowsOf(language: Language, columns: readonly CharSet[]): number[][] {
  const columnsIn = new Map(
    setsIn(language).map((set) => [
      set,
      columns.flatMap((column, index) => (set.has(column.ranges[0]!.min) ? [index] : [])),
    ]),
  );
  return [{ accepts: false, edges: [] }, ...language].map(({ accepts, edges }) => {
    const targets = columns.map(() => 0);
    for (const { set, to } of edges) {
      for (const index of columnsIn.get(set)!) targets[index] = to + 1;
    }
    return [0, accepts ? 1 : 0, ...targets];
  });
}

/** A set as runtime/ takes it: the first and the last code point of each range, in one list. */
export function flatRanges(set: CharSet): number[] {
  return set.ranges.flatMap(({ min, max }) => [min, max]);
}
