import type { Table } from "./table.js";

/** How far a table can read a text, and the state that it is in there. */
export type Stop = { readonly index: number; readonly state: number };

/** A production's table, with what is needed to explain why a text does not match. */
export type Automaton = {
  readonly production: string;
  readonly table: Table;
  /**
   * Each entry describes what may come next, followed by the rows of the table that it applies to.
   */
  readonly expected: readonly (readonly [string, ...number[]])[];
};

/**
 * The `expected` of a packed table. `packed` gives each row the number of its description, or 0 if
 * it has none. In `1 2*9`, row 1 has the first description, and the next nine rows have the second.
 */
export function unpackExpected(descriptions: string[], packed: string): Automaton["expected"] {
  const entries = descriptions.map((description): [string, ...number[]] => [description]);
  let row = 1;
  for (const run of packed.trim().split(/\s+/)) {
    const numbers = run.split("*");
    const entry = entries[Number(numbers[0]) - 1];
    for (let count = Number(numbers[1] ?? 1); count > 0; count--, row++) entry?.push(row);
  }
  return entries;
}
