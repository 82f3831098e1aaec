import type { Table } from "./table.js";

/** A production's table, with what is needed to explain why a text does not match. */
export type Automaton = {
  readonly production: string;
  readonly table: Table;
  /**
   * Each entry describes what may come next, followed by the rows of the table that it applies to.
   */
  readonly expected: readonly (readonly [string, ...number[]])[];
};
