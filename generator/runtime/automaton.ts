import { move, type Table } from "./table.js";
import { codePointAt, lengthOf, widthOf } from "./text.js";

/** A table, with the words that messages about it need. Every state can lead to a match. */
export type Automaton = {
  readonly production: string;
  readonly table: Table;
  /** What may come next, and the numbers of the states in which that is so. */
  readonly expected: readonly (readonly [string, ...number[]])[];
};

/** The state after all of `text`. */
export function moveOver(table: Table, state: number, text: string): number {
  for (let index = 0, length = lengthOf(text); index < length;) {
    const codePoint = codePointAt(text, index);
    state = move(table, state, codePoint);
    index += widthOf(codePoint);
  }
  return state;
}
