import type { Table } from "./table.js";

/** A production's table, with the words that are needed to explain why a text does not match. */
export type Automaton = {
  readonly production: string;
  readonly table: Table;
  /** Each entry says what may come next, and then lists the rows of the table in which that is so. */
  readonly expected: readonly (readonly [string, ...number[]])[];
};
