import { move, numberOf, type Table } from "./table.js";
import { codePointAt, isHighSurrogate, lengthOf, unitAt, widthOf } from "./text.js";

/** Sticky regexes that pass over text on which a state stays as it is. */
export type Shortcuts = {
  /** How long a run has to be before the rest of it is worth the call of a regex. */
  readonly after: number;
  /** By the number of the state. */
  readonly runs: { readonly [state: number]: RegExp | undefined };
};

/** The end of the longest match that begins at `start`, or -1. */
export function longestMatch(
  table: Table,
  text: string,
  start: number,
  shortcuts?: Shortcuts,
): number {
  const length = lengthOf(text);
  if (start >>> 0 !== start || start > length) return -1;
  // Most tokens are short, have no surrogate, and end where the table stops. This loop is for them.
  const { letters, next } = table;
  const stop = shortcuts ? Math.min(length, start + shortcuts.after) : length;
  let state = 0;
  let index = start;
  for (; index < stop; index++) {
    const unit = unitAt(text, index);
    if (isHighSurrogate(unit)) break;
    const to = next[state + letters[unit]!]!;
    if (to >= 0) state = to;
    else if (next[state + 1]! >= 0) return index;
    else return lastMatch(table, text, start, index, 0);
  }
  const end = lastMatch(table, text, index, length, state, shortcuts);
  return end < 0 ? lastMatch(table, text, start, index, 0) : end;
}

/** Goes on from a state, and gives the last index up to `stop` at which it accepts, or -1. */
function lastMatch(
  table: Table,
  text: string,
  index: number,
  stop: number,
  state: number,
  shortcuts?: Shortcuts,
): number {
  const { letters, next } = table;
  for (let end = -1, entered = index; ;) {
    if (next[state + 1]! >= 0) end = index;
    if (index === stop) return end;
    const codePoint = codePointAt(text, index);
    const to =
      codePoint <= 0xffff ? next[state + letters[codePoint]!]! : move(table, state, codePoint);
    if (to < 0) return end;
    index += widthOf(codePoint);
    if (to !== state) entered = index;
    state = to;
    const isDue = shortcuts !== undefined && index - entered >= shortcuts.after;
    const run = isDue ? shortcuts.runs[numberOf(table, state)] : undefined;
    if (run !== undefined) {
      run.lastIndex = index;
      run.test(text);
      entered = index = run.lastIndex;
    }
  }
}
