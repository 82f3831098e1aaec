import { type Characters, rangesOf } from "./ranges.js";

/** Which column of a table each character has. */
export type Alphabet = {
  /** The number of columns. */
  width: number;
  /**
   * The column of each code point below some `size`. A surrogate has 0, as it may be half of a pair.
   */
  columns: ArrayLike<number>;
  /** The few ranges that `columns` does not cover. */
  rest: { first: number; last: number; column: number }[];
};

/**
 * Assigns a column to each set of code points, starting at column 2. A later set takes its code
 * points away from earlier ones, and those in no set get column 0. Only those below `size` go into
 * an array, since one for all of Unicode would take a megabyte.
 */
export function alphabetOf(size: number, sets: Characters[]): Alphabet {
  const width = sets.length + 2;
  const columns = width <= 256 ? new Uint8Array(size) : new Uint16Array(size);
  const rest: Alphabet["rest"] = [];
  sets.forEach((set, index) => {
    const column = index + 2;
    for (const [first, last] of rangesOf(set)) {
      columns.fill(column, first, last + 1);
      // The surrogates, U+D800 to U+DFFF, go into `rest` too. Its first match counts.
      if (last >= size || (last >= 0xd800 && first < 0xe000)) rest.unshift({ first, last, column });
    }
  });
  columns.fill(0, 0xd800, 0xe000);
  return { width, columns, rest };
}
