import type { CodePointRange } from "./text.js";

/** Which column of a table each character has. */
export type Alphabet = {
  /** The number of columns. */
  width: number;
  /** The column of each code point up to a limit, but 0 for a surrogate: it may be half a character. */
  columns: ArrayLike<number>;
  /** The few ranges that `columns` does not cover. */
  rest: { first: number; last: number; column: number }[];
};

/**
 * Gives each set of code points a column, from column 2 on. All other code points have column 0.
 * Those below `limit` are looked up directly. An array for all of them would take a megabyte.
 */
export function alphabetOf(limit: number, sets: (readonly CodePointRange[])[]): Alphabet {
  const width = sets.length + 2;
  const columns = width <= 256 ? new Uint8Array(limit) : new Uint16Array(limit);
  const rest: Alphabet["rest"] = [];
  sets.forEach((set, index) => {
    const column = index + 2;
    for (const [first, last] of set) {
      columns.fill(column, first, last + 1);
      // The surrogates run from U+D800 up to U+E000.
      if (last >= limit || (last >= 0xd800 && first < 0xe000)) rest.push({ first, last, column });
    }
  });
  columns.fill(0, 0xd800, 0xe000);
  return { width, columns, rest };
}
