import { type CodePointRange, lengthOf, unitAt } from "./text.js";

/** One byte of flags for each code point in `table`, and a list for the few ranges above it. */
export type Lookup = { table: Uint8Array; rest: [first: number, last: number, flags: number][] };

/**
 * Gives each set of code points its flags. Those of a later set replace those of an earlier one.
 * `size` limits the table, since one for all of Unicode would take a megabyte.
 */
export function lookupOf(size: number, sets: [number, readonly CodePointRange[]][]): Lookup {
  const table = new Uint8Array(size);
  const rest: Lookup["rest"] = [];
  for (const [flags, ranges] of sets) {
    for (const [first, last] of ranges) {
      table.fill(flags, first, last + 1);
      if (last >= size) rest.unshift([first, last, flags]);
    }
  }
  return { table, rest };
}

/** Whether the first character of `text` has the flag `start`, and all others have `follow`. */
export const hasFlags = (lookup: Lookup, text: string, start: number, follow: number): boolean => {
  const { table, rest } = lookup;
  const length = lengthOf(text);
  if (length === 0) return false;

  // The fast path reads UTF-16 code units, and keeps `follow` only if they all have it. Its loop
  // never stops early, so a long text skips it.
  if (length <= 4096 && table[unitAt(text, 0)]! & start) {
    let shared = follow;
    for (let index = 1; index < length; index++) shared &= table[unitAt(text, index)]!;
    if (shared) return true;
  }

  // A character above U+FFFF is two units and may have failed above, so check by code point.
  for (let index = 0; index < length; index++) {
    const codePoint = text.codePointAt(index)!;
    const flags = table[codePoint] ?? flagsAmong(rest, codePoint);
    if (!(flags & (index === 0 ? start : follow))) return false;
    if (codePoint > 0xffff) index++;
  }
  return true;
};

const flagsAmong = (ranges: Lookup["rest"], codePoint: number): number => {
  for (const [first, last, flags] of ranges) {
    if (first <= codePoint && codePoint <= last) return flags;
  }
  return 0;
};
