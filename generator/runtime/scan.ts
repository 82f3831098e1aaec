import { accepts, move, rowOf, type Table } from "./table.js";
import {
  codePointAt,
  inSurrogateBlock,
  lengthOf,
  requireString,
  unitAt,
  wholeNumber,
  widthOf,
} from "./text.js";

/** For some rows of a table, a sticky regex for the characters that stay in that row. */
export type Runs = { readonly [row: number]: RegExp | undefined };

/**
 * The end of the longest match that begins at `from`, or -1. This is the fast path, for a token
 * that has no character above U+FFFF and needs no backtracking. Any other goes to the function
 * below.
 */
export function longestMatch(table: Table, text: string, from: number): number {
  requireString(text);
  const { columns, cells } = table;
  const length = lengthOf(text);
  if (!liesWithin(length, from)) return -1;
  let state = table.start;
  let index = from;
  for (; index < length; index++) {
    const next = cells[state + columns[unitAt(text, index)]!]!;
    if (next === 0) break;
    state = next;
  }
  // A surrogate may be half of a character that the table does allow.
  if (index < length && inSurrogateBlock(unitAt(text, index)))
    return longestMatchByCodePoint(table, text, from);
  // If the token cannot end here, it may have ended earlier.
  return accepts(table, state) ? index : longestMatchByCodePoint(table, text, from);
}

/**
 * The end of the longest match that begins at `from`, or -1. A state that loops on most characters,
 * such as the inside of a string, may have a regex in `runs` that skips over them.
 */
export function longestMatchByCodePoint(
  table: Table,
  text: string,
  from: number,
  runs?: Runs,
): number {
  requireString(text);
  const length = lengthOf(text);
  if (!liesWithin(length, from)) return -1;
  let state = table.start;
  let end = accepts(table, state) ? from : -1;
  for (let index = from; index < length;) {
    const codePoint = codePointAt(text, index);
    state = move(table, state, codePoint);
    if (state === 0) break;
    index += widthOf(codePoint);
    const run = runs && runs[rowOf(table, state)];
    if (run !== undefined) {
      run.lastIndex = index;
      run.test(text);
      index = run.lastIndex;
    }
    if (accepts(table, state)) end = index;
  }
  return end;
}

/** Whether `index` is a whole number from 0 to `length`. */
export const liesWithin = (length: number, index: number): boolean =>
  wholeNumber(index) && index <= length;
