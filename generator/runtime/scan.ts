import { accepts, move, numberOf, type Table } from "./table.js";
import { codePointAt, lengthOf, unitAt, widthOf } from "./text.js";

/** Sticky regexes, by the number of a state. */
export type Runs = { readonly [state: number]: RegExp | undefined };

/**
 * The end of the longest match that begins at `from`, or -1. This loop handles the usual token,
 * which has no character above U+FFFF and ends where the table can go no further. It hands any
 * other to the general function below.
 */
export function longestMatch(table: Table, text: string, from: number): number {
  const { bmp, start, cells } = table;
  const length = lengthOf(text);
  if (!liesWithin(length, from)) return -1;
  let state = start;
  let index = from;
  for (; index < length; index++) {
    const next = cells[state + bmp[unitAt(text, index)]!]!;
    if (next === 0) {
      // U+D800 to U+DFFF may be half of a character that the table does allow.
      if (unitAt(text, index) >> 11 === 0x1b) state = 0;
      break;
    }
    state = next;
  }
  return accepts(table, state) ? index : longestMatchByCodePoint(table, text, from);
}

/**
 * The end of the longest match that begins at `from`, or -1. A state that stays as it is on most
 * characters, such as the inside of a string, may have a regex in `runs` that skips over them.
 */
export function longestMatchByCodePoint(
  table: Table,
  text: string,
  from: number,
  runs?: Runs,
): number {
  const length = lengthOf(text);
  if (!liesWithin(length, from)) return -1;
  for (let state = table.start, index = from, end = -1; ;) {
    if (accepts(table, state)) end = index;
    if (index === length) return end;
    const codePoint = codePointAt(text, index);
    state = move(table, state, codePoint);
    if (state === 0) return end;
    index += widthOf(codePoint);
    const run = runs?.[numberOf(table, state)];
    if (run !== undefined) {
      run.lastIndex = index;
      run.test(text);
      index = run.lastIndex;
    }
  }
}

/** Whether `index` is a whole number from 0 to `length`. */
const liesWithin = (length: number, index: number): boolean =>
  index >>> 0 === index && index <= length;
