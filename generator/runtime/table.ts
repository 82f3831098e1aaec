import { lengthOf, unitAt } from "./text.js";

/** What `tableOf` builds. */
export type Table = { bmp: ArrayLike<number>; rest: number[][]; start: number; cells: Int32Array };

/**
 * Gives each set of code points a column, from the third column on. A set is a list of inclusive
 * ranges, so `[0x30,0x39, 0x5f,0x5f]` is the digits and `_`.
 *
 * `bmp` has the column of each code point up to U+FFFF, but 0 for a surrogate, which may be half of
 * a character. An array for all code points would take a megabyte. So for the rare ones from U+D800
 * on, `rest` keeps the ranges of each column, from the second.
 */
export function alphabetOf(...sets: number[][]): Omit<Table, "cells"> {
  const bmp = new (sets.length < 255 ? Uint8Array : Uint16Array)(0x10000);
  for (const [n, set] of sets.entries())
    for (let at = 0; at < set.length; at += 2) bmp.fill(n + 2, set[at], set[at + 1]! + 1);
  // `at | 1` is the index of the last code point of a range.
  const rest = [[], ...sets].map((set) => set.filter((_, at) => set[at | 1]! >= 0xd800));
  return { bmp: bmp.fill(0, 0xd800, 0xe000), rest, start: sets.length + 2 };
}

/**
 * Builds a state machine, which reads a text one character at a time. It stands in for a regex
 * because it is faster on short text, and cannot run out of stack on long text.
 *
 * Its table has one row for each state, and one column for each set of characters that it treats
 * alike. Reading begins in state 1. Each character leads to the state that the current row has in
 * that character's column, and state 0 means that the text can no longer match. Every table begins
 * with the same two columns:
 *
 * - "other" is for the characters that are never allowed, so it always holds 0.
 * - "accepts" is for no character. It holds 1 if the text may end in that state.
 *
 * In memory the rows lie end to end in `cells`, and a state is the index at which its row begins.
 * So `start` is where row 1 begins, and one step is `cells[state + column]`.
 */
export function tableOf({ bmp, rest, start }: Omit<Table, "cells">, rows: number[]): Table {
  return { bmp, rest, start, cells: new Int32Array(rows.map((to) => to * start)) };
}

/**
 * Whether all of `text` matches. Most texts are valid, and this loop is fast on those because it
 * tests for nothing on the way. But it takes the two halves of a character above U+FFFF for two
 * characters that are not allowed. So only its yes is final, and a no gets a second look. A very
 * long text, which may be wrong from its start, goes straight to that.
 */
export function matches(table: Table, text: string): boolean {
  const end = lengthOf(text);
  let state = table.start;
  if (end > 4096) state = 0;
  else for (let at = 0; at < end; at++) state = table.cells[state + table.bmp[unitAt(text, at)]!]!;
  return table.cells[state + 1] !== 0 || table.cells[moveOver(table, table.start, text) + 1] !== 0;
}

/** The state that a text leads to. This reads whole code points, and stops at the first wrong one. */
export function moveOver(table: Table, state: number, text: string): number {
  for (let at = 0, code; at < lengthOf(text) && state !== 0; at += code > 0xffff ? 2 : 1)
    state = move(table, state, (code = text.codePointAt(at)!));
  return state;
}

/** The state that a code point leads to. */
export const move = ({ bmp, rest, cells }: Table, state: number, code: number): number =>
  cells[state + (code < 0xd800 ? bmp[code]! : rest.findIndex((set) => holds(set, code)) + 1)]!;

/** Whether a code point is in one of the ranges of a set. */
const holds = (set: number[], code: number): boolean =>
  set.some((first, at) => at % 2 === 0 && first <= code && code <= set[at + 1]!);

/** Whether a text may end in this state. */
export const accepts = ({ cells }: Table, state: number): boolean => cells[state + 1] !== 0;

/** The number that a state has in the rows of its table. */
export const numberOf = ({ start }: Table, state: number): number => (state / start) | 0;

/**
 * Builds a state machine as `tableOf` does, from a table that is too large to be read, and so is
 * packed. Each column ends with `;`, and is written as its differences from an earlier one.
 * `4 0=7 2=a;` is a copy of column 4 in which row 0 holds 7, and the row two further down holds 10.
 * The numbers are in base 36.
 */
export function unpack(alphabet: Omit<Table, "cells">, height: number, packed: string): Table {
  const width = alphabet.start;
  const table = { ...tableOf(alphabet, []), cells: new Int32Array(height * width) };
  const { cells } = table;
  packed.split(";", width).forEach((text, column) => {
    const words = text.match(/\w+/g)!;
    const model = parseInt(words[0], 36);
    for (let at = 0; model > 0 && at < cells.length; at += width)
      cells[at + column] = cells[at + model]!;
    for (let n = 1, at = column; n < words.length; n += 2) {
      at += parseInt(words[n]!, 36) * width;
      cells[at] = parseInt(words[n + 1]!, 36) * width;
    }
  });
  return table;
}
