import type { Alphabet } from "./alphabet.js";
import { lengthOf, unitAt, widthOf } from "./text.js";

/**
 * A state machine, which reads a text one character at a time. Unlike a regex, it is fast on a short
 * text and cannot run out of stack on a long one.
 *
 * The rows of its table are stored one after another in `cells`, and a state is the index at which
 * its row begins. So one step is `cells[state + column]`, with no multiplication. State 0 means that
 * the text can no longer match, and `start` is the index of row 1.
 */
export type Table = Alphabet & { start: number; cells: Int32Array };

/**
 * Builds a state machine from a table. That has one row for each state, and one column for each set
 * of characters that are treated alike. A cell holds the next row, or 0 if the text can no longer
 * match. Matching starts in row 1. The first two columns are special:
 *
 * - "other" is for the characters that are never allowed, so it always holds 0.
 * - "accepts" holds 1 if the text may end in that row.
 */
export function tableOf(alphabet: Alphabet, rows: number[]): Table {
  const cells = new Int32Array(rows.map((row) => row * alphabet.width));
  return { ...alphabet, start: alphabet.width, cells };
}

/** Whether all of `text` matches. */
export function matches(table: Table, text: string): boolean {
  return matchesByUnit(table, text) || accepts(table, moveOver(table, table.start, text));
}

/**
 * The fast path, for a short text with no character above U+FFFF. Surrogates always fail here, so a
 * `false` has to be checked again.
 */
export const matchesByUnit = (table: Table, text: string): boolean => {
  const { columns, cells } = table;
  const length = lengthOf(text);
  // The loop does not stop at an invalid character, which would waste time on a long text.
  if (length > 4096) return false;
  let state = table.start;
  for (let index = 0; index < length; index++)
    state = cells[state + columns[unitAt(text, index)]!]!;
  return accepts(table, state);
};

/**
 * The state after reading `text`. This reads whole code points, and stops at the first invalid one.
 */
export function moveOver(table: Table, state: number, text: string): number {
  const length = lengthOf(text);
  for (let index = 0; index < length && state !== 0;) {
    const codePoint = text.codePointAt(index)!;
    state = move(table, state, codePoint);
    index += widthOf(codePoint);
  }
  return state;
}

/** The state after reading one code point. Its column is in `columns`, or else in `rest`. */
export const move = ({ columns, rest, cells }: Table, state: number, codePoint: number): number => {
  const direct = codePoint < columns.length ? columns[codePoint]! : 0;
  return cells[state + (direct !== 0 ? direct : columnAmong(rest, codePoint))]!;
};

export const columnAmong = (ranges: Alphabet["rest"], codePoint: number): number => {
  for (const { first, last, column } of ranges)
    if (first <= codePoint && codePoint <= last) return column;
  return 0;
};

/** Whether a text may end in this state. Column 1 is "accepts". */
export const accepts = ({ cells }: Table, state: number): boolean => cells[state + 1] !== 0;

/** The number of a state's row. `| 0` tells the engine that it is an integer. */
export const rowOf = ({ width }: Table, state: number): number => (state / width) | 0;

/**
 * Builds a state machine from a table that is packed because it is too large to read. Each column
 * ends with `;`, and is written as its differences from an earlier column. `4 0=7 2=a;` is a copy of
 * column 4 in which row 0 leads to row 7, and the row two further down to row 10. The numbers are in
 * base 36.
 */
export function unpack(alphabet: Alphabet, height: number, packed: string): Table {
  const { width } = alphabet;
  const cells = new Int32Array(height * width);
  packed.split(";", width).forEach((text, column) => {
    const numbers = text.match(/\w+/g)!;
    const model = parseInt(numbers[0], 36);
    // Column 0 holds only zeros, so there is nothing to copy from it.
    if (model > 0) {
      for (let state = 0; state < cells.length; state += width)
        cells[state + column] = cells[state + model]!;
    }
    let state = 0;
    for (let index = 1; index < numbers.length; index += 2) {
      state += parseInt(numbers[index]!, 36) * width;
      cells[state + column] = parseInt(numbers[index + 1]!, 36) * width;
    }
  });
  return { ...alphabet, start: width, cells };
}
