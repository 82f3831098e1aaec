import { lengthOf, unitAt } from "./text.js";

/**
 * A state machine, which reads a text one character at a time. It stands in for a regex because it
 * is faster on short text, and cannot run out of stack on long text.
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
export type Table = Omit<Alphabet, "width"> & { start: number; cells: Int32Array };

/** The column of each code point up to `last`, for tables whose rows have `width` cells. */
export type Alphabet = { columns: Uint8Array | Uint16Array; last: number; width: number };

/**
 * Gives each set of code points a column, from the third column on. A set is a list of inclusive
 * ranges, so `[0x30,0x39, 0x5f,0x5f]` is the digits and `_`. `last` is the highest code point in
 * any of them.
 */
export function alphabetOf(last: number, ...sets: number[][]): Alphabet {
  // The highest range may span a million code points. So `columns` ends with the first of them, and
  // that entry stands for the rest.
  const top = Math.max(0xffff, ...sets.map((set) => set[set.length - 2]!));
  const columns = new (sets.length < 255 ? Uint8Array : Uint16Array)(top + 1);
  for (const [n, set] of sets.entries())
    for (let at = 0; at < set.length; at += 2) columns.fill(n + 2, set[at], set[at + 1]! + 1);
  return { columns, last, width: sets.length + 2 };
}

/** Lays out the rows in memory, with each state's number turned into the index of its row. */
export function tableOf({ columns, last, width }: Alphabet, rows: number[]): Table {
  return { columns, last, start: width, cells: new Int32Array(rows.map((to) => to * width)) };
}

/**
 * Whether all of `text` matches. Most texts are valid, and this loop is fast on those because it
 * tests for nothing on the way. But it takes the two halves of a character above U+FFFF for two
 * characters that are not allowed. So only its yes is final, and a no gets a second look.
 */
export function matches(table: Table, text: string): boolean {
  let state = table.start;
  for (let at = 0, length = lengthOf(text); at < length; at++)
    state = table.cells[state + table.columns[unitAt(text, at)]!]!;
  return table.cells[state + 1] !== 0 || matchesByCodePoint(table, text);
}

/** Whether all of `text` matches. This reads whole code points, and stops at the first wrong one. */
export function matchesByCodePoint({ columns, last, start, cells }: Table, text: string): boolean {
  let state = start;
  for (let at = 0, length = lengthOf(text); at < length && state !== 0; at++) {
    let code = unitAt(text, at);
    // U+D800 to U+DBFF may be the first half of a character above U+FFFF.
    if (code >> 10 === 0x36 && (code = text.codePointAt(at)!) > 0xffff) at++;
    state = code > last ? 0 : cells[state + columns[Math.min(code, columns.length - 1)]!]!;
  }
  return cells[state + 1] !== 0;
}

/** The state that a code point leads to. */
export const move = ({ columns, last, cells }: Table, state: number, codePoint: number): number =>
  codePoint > last ? 0 : cells[state + columns[Math.min(codePoint, columns.length - 1)]!]!;

/** Whether a text may end in this state. */
export const accepts = ({ cells }: Table, state: number): boolean => cells[state + 1] !== 0;

/** The number that a state has in the rows of its table. */
export const numberOf = ({ start }: Table, state: number): number => (state / start) | 0;

/**
 * The rows of a table that is too large to be read, and so is packed. Each column ends with `;`, and
 * is written as its differences from an earlier one. `4 0=7 2=a;` is a copy of column 4 in which
 * row 0 holds 7, and the row two further down holds 10. The numbers are in base 36.
 */
export function unpack(height: number, packed: string): number[] {
  const columns = packed.split(";").slice(0, -1);
  const width = columns.length;
  const rows = new Array<number>(height * width).fill(0);
  columns.forEach((text, column) => {
    const [model = 0, ...changes] = text
      .trim()
      .split(/[\s=]+/)
      .map((word) => parseInt(word, 36));
    for (let at = 0; at < rows.length; at += width) rows[at + column] = rows[at + model]!;
    for (let n = 0, row = 0; n < changes.length; n += 2) {
      row += changes[n]!;
      rows[row * width + column] = changes[n + 1]!;
    }
  });
  return rows;
}
