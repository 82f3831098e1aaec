import type { Alphabet } from "./alphabet.js";
import { lengthOf, unitAt, widthOf } from "./text.js";

/** A state machine, as `tableOf` builds it. */
export type Table = Alphabet & { start: number; cells: Int32Array };

/**
 * Builds a state machine, which reads a text one character at a time. It stands in for a regex
 * because it is faster on short text, and cannot run out of stack on long text.
 *
 * Its table has one row for each state, and one column for each set of characters that it treats
 * alike. Reading begins in row 1. Each character leads to the row that the current row has in that
 * character's column, and row 0 means that the text can no longer match. Every table begins with
 * the same two columns:
 *
 * - "other" is for the characters that are never allowed, so it always holds 0.
 * - "accepts" is for no character. It holds 1 if the text may end in that row.
 *
 * In memory the rows lie end to end in `cells`, and a state is the index at which its row begins.
 * So one step is `cells[state + column]`, with nothing to multiply.
 */
export function tableOf(alphabet: Alphabet, rows: number[]): Table {
  const cells = new Int32Array(rows.map((row) => row * alphabet.width));
  // Row 1 begins one width into the cells.
  return { ...alphabet, start: alphabet.width, cells };
}

/** Whether all of `text` matches. */
export function matches(table: Table, text: string): boolean {
  return surelyMatches(table, text) || accepts(table, moveOver(table, table.start, text));
}

/**
 * A quick check for the usual text, which is valid, short, and has no character above U+FFFF. It
 * takes the two halves of such a character for two that are not allowed, so only its yes is final.
 */
const surelyMatches = (table: Table, text: string): boolean => {
  const { columns, cells } = table;
  const length = lengthOf(text);
  // The loop reads on behind a bad character, which on a long text would be a waste.
  if (length > 4096) return false;
  let state = table.start;
  for (let index = 0; index < length; index++)
    state = cells[state + columns[unitAt(text, index)]!]!;
  return accepts(table, state);
};

/** The state that a text leads to. This reads whole code points, and stops at the first wrong one. */
export function moveOver(table: Table, state: number, text: string): number {
  const length = lengthOf(text);
  for (let index = 0; index < length && state !== 0;) {
    const codePoint = text.codePointAt(index)!;
    state = move(table, state, codePoint);
    index += widthOf(codePoint);
  }
  return state;
}

/** The state that a code point leads to. One that has no column in `columns` may be in `rest`. */
export const move = ({ columns, rest, cells }: Table, state: number, codePoint: number): number => {
  const direct = codePoint < columns.length ? columns[codePoint]! : 0;
  return cells[state + (direct !== 0 ? direct : columnAmong(rest, codePoint))]!;
};

const columnAmong = (ranges: Alphabet["rest"], codePoint: number): number => {
  for (const { first, last, column } of ranges)
    if (first <= codePoint && codePoint <= last) return column;
  return 0;
};

/** Whether a text may end in this state. Column 1 is "accepts". */
export const accepts = ({ cells }: Table, state: number): boolean => cells[state + 1] !== 0;

/** The number of a state's row. `| 0` tells the engine that it is a whole number. */
export const rowOf = ({ width }: Table, state: number): number => (state / width) | 0;

/**
 * Builds a state machine as `tableOf` does, from a table that is too large to be read, and so is
 * packed. Each column ends with `;`, and is written as its differences from an earlier one.
 * `4 0=7 2=a;` is a copy of column 4 in which row 0 holds 7, and the row two further down holds 10.
 * The numbers are in base 36.
 */
export function unpack(alphabet: Alphabet, height: number, packed: string): Table {
  const { width } = alphabet;
  const rows = new Array<number>(height * width).fill(0);
  packed.split(";", width).forEach((text, column) => {
    const numbers = text.match(/\w+/g)!.map((digits) => parseInt(digits, 36));
    const model = numbers[0]!;
    // Column 0 holds only zeros, so there is nothing to copy from it.
    if (model > 0) {
      for (let row = 0; row < height; row++)
        rows[row * width + column] = rows[row * width + model]!;
    }
    let row = 0;
    for (let index = 1; index < numbers.length; index += 2) {
      row += numbers[index]!;
      rows[row * width + column] = numbers[index + 1]!;
    }
  });
  return tableOf(alphabet, rows);
}
