import {
  type CodePointRange,
  inSurrogateBlock,
  lengthOf,
  requireString,
  maxRegexLength,
  minRegexLength,
  unitAt,
  wholeNumber,
} from "./text.js";

/** One byte of flags for each code point in `table`, and a list for the few ranges above it. */
export type Lookup = { table: Uint8Array; rest: [first: number, last: number, flags: number][] };

/**
 * Gives each set of code points its flags. Those of a later set replace those of an earlier one.
 * The table ends at `size`, since one for all of Unicode would take a megabyte.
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

/**
 * Whether the first character of `text` has the flag `start`, and all others have `follow`.
 * `inAscii` is a regex for those of the matching texts that are ASCII.
 */
export const hasFlags = (
  lookup: Lookup,
  text: string,
  start: number,
  follow: number,
  inAscii?: RegExp,
): boolean => {
  const { table } = lookup;
  const length = lengthOf(text);
  if (length === 0) return false;
  if (length < minRegexLength) {
    if (table[unitAt(text, 0)]! & start) {
      // This reads UTF-16 code units without a branch, and keeps `follow` only if they all have it.
      let shared = follow;
      for (let index = 1; index < length; index++) shared &= table[unitAt(text, index)]!;
      if (shared) return true;
    }
  } else if (inAscii && length <= maxRegexLength && inAscii.test(text)) return true;
  // The text may still match, since a character above U+FFFF fails both of those tests.
  return endOfRun(lookup, text, 0, start, follow) === length;
};

/**
 * The end of the longest text at `from` whose first character has the flag `start`, and whose others
 * have `follow`. The result is -1 if there is no such text.
 */
export const longestWithFlags = (
  lookup: Lookup,
  text: string,
  from: number,
  start: number,
  follow: number,
): number => {
  requireString(text);
  const { table } = lookup;
  const length = lengthOf(text);
  if (!wholeNumber(from) || from >= length) return -1;
  let end = from;
  let unit = unitAt(text, end);
  if (table[unit]! & start) {
    for (end++; end < length; end++) {
      unit = unitAt(text, end);
      if (!(table[unit]! & follow)) break;
    }
  }
  // A surrogate may be half of a character that does have the flag.
  if (inSurrogateBlock(unit)) end = endOfRun(lookup, text, from, start, follow);
  return end > from ? end : -1;
};

/** The index of the first character from `from` on that lacks its flag. */
const endOfRun = (
  lookup: Lookup,
  text: string,
  from: number,
  start: number,
  follow: number,
): number => {
  const { table } = lookup;
  const length = lengthOf(text);
  let index = from;
  for (let flag = start; index < length; index++, flag = follow) {
    if (table[unitAt(text, index)]! & flag) continue;
    // This code unit may be the first half of a character that does have the flag.
    if (!(flagsAt(lookup, text.codePointAt(index)!) & flag)) break;
    index++;
  }
  return index;
};

const flagsAt = ({ table, rest }: Lookup, codePoint: number): number => {
  if (codePoint < table.length) return table[codePoint]!;
  for (const [first, last, flags] of rest) {
    if (first <= codePoint && codePoint <= last) return flags;
  }
  return 0;
};
