// The reasons for a mismatch that say more than "found this, expected that".

import type { Cause, CauseFinder, MismatchPlace, Reader } from "./details.js";
import { stopIn } from "./explanation.js";
import {
  type CountedStop,
  type Counter,
  type CountingTable,
  deadlineOf,
  stopCounting,
} from "./counters.js";
import { accepts, columnAmong, move, rowOf, type Table } from "./table.js";
import { widthOf } from "./text.js";

export function readerOf(table: Table): Reader {
  return { table, read: (text) => stopIn(table, text) };
}

export function readerWithCounters(counting: CountingTable): Reader {
  return { table: counting.table, read: (text) => stopCounting(counting, text) };
}

/** The maximum whose counter stopped the text. */
export function stoppedByCounter(place: MismatchPlace & CountedStop): Cause | undefined {
  return (
    place.counter && limitCause(place, "too-long", place.counter.rule, place.counter.maxLength)
  );
}

/** Like `stoppedByCounter`, but names every alternative for which that character was one too many. */
export function stoppedByTie(counting: CountingTable): CauseFinder {
  return (place: MismatchPlace & CountedStop) => {
    const { counter, table, text, index, state } = place;
    if (!counter) return undefined;
    const row = rowOf(table, move(table, state, text.codePointAt(index)!));
    const isTied = (other: Counter): boolean =>
      other.maxLength === counter.maxLength &&
      deadlineOf(counting, other) === deadlineOf(counting, counter) &&
      other.fallsBackTo?.[row] !== undefined;
    const rules = new Set([...counting.counters.filter(isTied), counter].map(({ rule }) => rule));
    const cause = limitCause(place, "too-long", [...rules].join(" and its "), counter.maxLength);
    return { ...cause, rule: counter.rule };
  };
}

/**
 * The cells in which a table has 0 because of a limit that has no counter. Each entry is some rows
 * and some columns. Column 1, "accepts", is the end of the text.
 */
export type Cells = readonly {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}[];

/** A rule's minimum, which the table itself counts. */
export function minLengthIn(rule: string, limit: number, cells: Cells): CauseFinder {
  return (place) => {
    if (!failsIn(cells, place)) return undefined;
    // The table may fail here although the whole text is long enough. Its length is then not the cause.
    const isLongEnough = rule === place.production && codePointsIn(place.text) >= limit;
    return isLongEnough ? undefined : limitCause(place, "too-short", rule, limit);
  };
}

/** A rule's maximum, where one counter would not be enough and the table itself counts. */
export function maxLengthIn(rule: string, limit: number, cells: Cells): CauseFinder {
  return (place) =>
    failsIn(cells, place) ? limitCause(place, "too-long", rule, limit) : undefined;
}

function failsIn(cells: Cells, { table, text, index, state }: MismatchPlace): boolean {
  const codePoint = text.codePointAt(index);
  const row = rowOf(table, state);
  const column =
    codePoint === undefined ? 1 : table.columns[codePoint] || columnAmong(table.rest, codePoint);
  return cells.some(({ rows, columns }) => rows.includes(row) && columns.includes(column));
}

/** An exclusion is the cause if the table that the production would have `without` it gets further. */
export function exclusionOf(rule: string, detail: string, without: Reader): CauseFinder {
  return ({ text, index }) => {
    const stop = without.read(text);
    const goesOn =
      stop.index > index || (index === text.length && accepts(without.table, stop.state));
    return goesOn ? { reason: "excluded", rule, detail } : undefined;
  };
}

/**
 * A text that goes on past the production's greatest length, which is `limit`. The text may fail up to
 * `margin` characters sooner, if what has to follow a character no longer fits.
 */
export function greatestLength(limit: number, margin = 0): CauseFinder {
  return (place) =>
    codePointsIn(place.text, place.index) + margin >= limit && codePointsIn(place.text) > limit
      ? limitCause(place, "too-long", place.production, limit)
      : undefined;
}

/** A text that ends before the production's least length. */
export function leastLength(limit: number): CauseFinder {
  return (place) =>
    place.index === place.text.length && codePointsIn(place.text) < limit
      ? limitCause(place, "too-short", place.production, limit)
      : undefined;
}

function limitCause(
  place: MismatchPlace,
  reason: "too-long" | "too-short",
  rule: string,
  limit: number,
): Cause {
  const subject = rule === place.production ? "it" : `its ${rule}`;
  const amount = `${limit} ${limit === 1 ? "character" : "characters"}`;
  const detail =
    reason === "too-long"
      ? `${subject} may have at most ${amount}`
      : `${subject} needs at least ${amount}; ${place.detail}`;
  return { reason, rule, limit, detail };
}

/** How many code points a text has before the index `end`. */
function codePointsIn(text: string, end = text.length): number {
  let count = 0;
  for (let index = 0; index < end; count++) index += widthOf(text.codePointAt(index)!);
  return count;
}
