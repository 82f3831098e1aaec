import { move, type Table } from "./table.js";
import { codePointAt, lengthOf, widthOf } from "./text.js";

/** A production's table, with the words that are needed to explain why a text does not match. */
export type Automaton = {
  readonly production: string;
  readonly table: Table;
  /** Each entry says what may come next, and then lists the states in which that is so. */
  readonly expected: readonly (readonly [string, ...number[]])[];
};

/** The state that all of `text` leads to. */
export function moveOver(table: Table, state: number, text: string): number {
  for (let index = 0, length = lengthOf(text); index < length && state !== 0;) {
    const codePoint = codePointAt(text, index);
    state = move(table, state, codePoint);
    index += widthOf(codePoint);
  }
  return state;
}
