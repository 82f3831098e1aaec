import type { Table } from "./table.js";

/** A table, and how to `read` a text with it if it has counters. */
export type Reader = { readonly table: Table; readonly read?: (text: string) => Stop };

/** How far a table can read a text, and the state that it is in there. */
export type Stop = {
  readonly index: number;
  readonly state: number;
  /** The counter that stopped it, if one did. */
  readonly counter?: { readonly rule: string; readonly maxLength: number } | undefined;
};

/** A production's table, with what is needed to explain why a text does not match. */
export type Automaton = Reader & {
  readonly production: string;
  /**
   * Each entry describes what may come next, followed by the rows of the table that it applies to.
   */
  readonly expected: readonly (readonly [string, ...number[]])[];
  /** What is expected, with the words that may stand there. */
  readonly words?: (place: WordPlace) => string;
  /** The limits and exclusions. The first that is to blame gives the message. */
  readonly causes?: readonly CauseFinder[];
};

/** Where a text fails, and the single characters that are expected there. */
export type WordPlace = { table: Table; text: string; index: number; characters: string };

/** Where a text fails. `detail` says what was found there, and what was expected. */
export type MismatchPlace = Stop & {
  readonly production: string;
  readonly table: Table;
  readonly text: string;
  readonly codePoint: number | undefined;
  readonly detail: string;
};

/** Why a text fails. `detail` is the end of the message. */
export type Cause = {
  readonly reason: "too-long" | "too-short" | "excluded";
  readonly rule: string;
  readonly limit?: number;
  readonly detail: string;
};

export type CauseFinder = (place: MismatchPlace) => Cause | undefined;

/**
 * The `expected` of a packed table. `packed` gives each row the number of its description, or 0 if
 * it has none. In `1 2*9`, row 1 has the first description, and the next nine rows have the second.
 */
export function unpackExpected(descriptions: string[], packed: string): Automaton["expected"] {
  const entries = descriptions.map((description): [string, ...number[]] => [description]);
  let row = 1;
  for (const run of packed.trim().split(/\s+/)) {
    const parts = run.split("*");
    const entry = entries[Number(parts[0]) - 1];
    for (let count = Number(parts[1] ?? 1); count > 0; count--, row++) entry?.push(row);
  }
  return entries;
}
