// One step of a DFA with counters.

import { type CountingDfa, noState } from "./add-counters.js";

/** A state, and the count of each counter. The count is 0 while its rule is not being read. */
export interface Configuration {
  readonly state: number;
  readonly counts: readonly number[];
}

export const failed: Configuration = { state: noState, counts: [] };

export function startOf({ counters }: CountingDfa): Configuration {
  return { state: 0, counts: counters.map(() => 0) };
}

/** The configuration after a character whose edge leads to the state `to`. */
export function advance(
  { states, counters }: CountingDfa,
  from: Configuration,
  to: number,
): Configuration {
  if (to === noState) return failed;
  const counts = from.counts.map((count, n) => (states[to]!.begins.includes(n) ? 1 : count + 1));
  let state = to;
  for (const [counter, { length }] of counters.entries()) {
    if (counts[counter]! > length) state = states[state]!.whenTooLong[counter]!;
    if (state === noState) return failed;
  }
  const { whenTooLong } = states[state]!;
  return { state, counts: counts.map((count, n) => (whenTooLong[n] === state ? 0 : count)) };
}
