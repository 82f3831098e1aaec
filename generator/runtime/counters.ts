import type { Stop } from "./automaton.js";
import { liesWithin } from "./scan.js";
import { accepts, matchesByUnit, move, rowOf, type Table } from "./table.js";
import { lengthOf, requireString, unitAt, widthOf } from "./text.js";

/** A rule's greatest length in code points, and what that means for the rows of a table. */
export type Counter = {
  readonly rule: string;
  readonly maxLength: number;
  /** The rows that the first character of the rule leads to. The count starts there. */
  readonly beginsIn: readonly number[];
  /** The rows that lie inside the rule. A text fails there once the rule is too long. */
  readonly coversRows: readonly number[];
  /** The exceptions: for a row in which another alternative still matches, the row to go on from. */
  readonly fallsBackTo?: { readonly [row: number]: number | undefined };
};

/** How far a text could be read, and the counter that stopped it, if one did. */
export type CountedStop = Stop & { readonly counter?: Counter | undefined };

/** A table that ignores every maxLength, and the counters that enforce them. */
export type CountingTable = {
  readonly table: Table;
  readonly counters: readonly Counter[];
  /** No counter can pass its maximum within this many characters. */
  readonly smallestMax: number;
  /** Whether it may accept a surrogate, alone or in a pair. `matchesByUnit` never does. */
  readonly hasSurrogates: boolean;
  /** While a text is read: for each state, how many characters had been read when it was last entered. */
  readonly enteredAt: Int32Array;
};

export function withCounters(table: Table, counters: readonly Counter[]): CountingTable {
  return {
    table,
    counters,
    smallestMax: Math.min(...counters.map(({ maxLength }) => maxLength)),
    hasSurrogates: table.rest.length > 0 || table.columns.length > 0x10000,
    enteredAt: new Int32Array(table.cells.length),
  };
}

/** Whether all of `text` matches. A short text needs no counting. */
export function matchesCounting(counting: CountingTable, text: string): boolean {
  const { table, smallestMax } = counting;
  const length = lengthOf(text);
  // `matchesByUnit` gives up on a text of over 4096 code units.
  if (length <= smallestMax && length <= 4096) {
    if (matchesByUnit(table, text)) return true;
    if (!counting.hasSurrogates) return false;
  }
  const { index, state } = stopCounting(counting, text);
  return index === length && accepts(table, state);
}

/** How far a table with counters can read a text. */
export function stopCounting(counting: CountingTable, text: string): CountedStop {
  return readCounting(counting, text, 0, false);
}

/** The end of the longest match that begins at `from`, or -1. */
export function longestMatchCounting(counting: CountingTable, text: string, from: number): number {
  requireString(text);
  return liesWithin(lengthOf(text), from) ? readCounting(counting, text, from, true).matchEnd : -1;
}

/**
 * Reads a text until it ends, or until a character or a counter rules out a match. With `isScan`,
 * `matchEnd` is the end of the longest match.
 *
 * Counting at each character would halve the speed. So this only records when it enters a state, and
 * looks at the counters only when one of them may have passed its maximum.
 */
function readCounting(
  counting: CountingTable,
  text: string,
  from: number,
  isScan: boolean,
): CountedStop & { matchEnd: number } {
  const { table, counters, enteredAt } = counting;
  const { columns, cells } = table;
  const length = lengthOf(text);
  for (const { beginsIn } of counters) for (const row of beginsIn) enteredAt[row * table.width] = 0;

  let state = table.start;
  let matchEnd = accepts(table, state) ? from : -1;
  let due = counting.smallestMax + 1;
  let index = from;
  let counter: Counter | undefined;
  for (let count = 1; index < length; count++) {
    // The fast path, which stops at a surrogate. The character after it takes the full step below.
    for (; !isScan && count < due && index < length - 1; index++, count++) {
      const next = cells[state + columns[unitAt(text, index)]!]!;
      if (next === 0) break;
      enteredAt[next] = count;
      state = next;
    }
    const codePoint = text.codePointAt(index)!;
    let next = move(table, state, codePoint);
    enteredAt[next] = count;
    if (count === due) {
      due = count + 1 + counting.smallestMax;
      for (const one of counters) {
        const deadline = deadlineOf(counting, one);
        if (deadline > count) due = Math.min(due, deadline);
        if (deadline !== count || next === 0) continue;
        const row = rowOf(table, next);
        const { coversRows, fallsBackTo = {} } = one;
        if (coversRows.includes(row)) next = (fallsBackTo[row] || 0) * table.width;
        if (next === 0) counter = one;
      }
    }
    if (next === 0) break;
    state = next;
    index += widthOf(codePoint);
    if (accepts(table, state)) matchEnd = index;
  }
  return { index, state, counter, matchEnd };
}

/** The count of characters at which a rule becomes too long, unless it ends or begins again. */
export function deadlineOf(
  { table, enteredAt }: CountingTable,
  { beginsIn, maxLength }: Counter,
): number {
  let began = 0;
  for (const row of beginsIn) began = Math.max(began, enteredAt[row * table.width]!);
  return began + maxLength;
}
