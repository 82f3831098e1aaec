import { unitAt } from "./text.js";

/** `next[state + letters[code]]` is the next state, or negative. No member is above `last`. */
export type Table = { letters: Uint8Array | Uint16Array; last: number; next: Int32Array };

/** Gives a code point the column of the last set that holds it. Its end stands for all above. */
export function alphabetOf(letters: Table["letters"], ...sets: number[][]): Table["letters"] {
  sets.forEach((set, n) => {
    for (let at = 0; at < set.length; at += 2) letters.fill(n + 2, set[at], set[at + 1]! + 1);
  });
  return letters;
}

/** Each `n` cells are a state, from 1: 0, whether it accepts, and the state after each set, or 0. */
export function tableOf(letters: Table["letters"], last: number, n: number, rows: number[]): Table {
  return { letters, last, next: new Int32Array(rows.map((to) => (to - 1) * n)) };
}

/** Whether the table takes all of the text. */
export function matches({ letters, last, next }: Table, text: string, length: number): boolean {
  let state = 0;
  for (let index = 0; index < length; index++) {
    let code = unitAt(text, index);
    // UTF-16: the top six bits mark a high or a low surrogate, and the other ten are its share.
    if (code >> 10 === 0x36 && index + 1 < length && unitAt(text, index + 1) >> 10 === 0x37) {
      code = 0x10000 + ((code & 0x3ff) << 10) + (unitAt(text, ++index) & 0x3ff);
      if (code > last) return false;
      code = Math.min(code, letters.length - 1);
    }
    if ((state = next[state + letters[code]!]!) < 0) return false;
  }
  return next[state + 1]! >= 0;
}

/** The state after a code point. It is negative if no match is possible any more. */
export const move = ({ letters, last, next }: Table, state: number, codePoint: number): number =>
  state < 0 || codePoint > last
    ? -1
    : next[state + letters[Math.min(codePoint, letters.length - 1)]!]!;

/** Whether a text may end in this state. */
export const accepts = ({ next }: Table, state: number): boolean =>
  state >= 0 && next[state + 1]! >= 0;

/** A state's number in the rows. The first cell of a table holds minus the width of a row. */
export const numberOf = ({ next }: Table, state: number): number => (1 - state / next[0]!) | 0;
