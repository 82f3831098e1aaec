// Runs DFAs with counters on all texts at once: to compare two, or to make an exact DFA of one.

import { budgets, overBudget } from "../budgets.js";
import { append } from "../lists.js";
import { type CountingDfa, dropsAlternative, noState } from "./counters.js";
import { partitionOf } from "./equivalence-classes.js";
import { forEachPair, pathTo, type Trail } from "./example.js";
import { type Language, setsIn } from "./language.js";
import { type Dfa, minimize } from "./minimize.js";
import { requireRoom } from "./nfa.js";

/** A state, and the count of each counter. One whose rule is not being read has 0. */
interface Configuration {
  readonly state: number;
  readonly counts: readonly number[];
}

interface Visit extends Trail {
  readonly left: Configuration;
  readonly right: Configuration;
  /** The one counter of the right side that is kept once any would be fatal. */
  readonly watched: number;
}

const failed: Configuration = { state: noState, counts: [] };

function startOf({ counters }: CountingDfa): Configuration {
  return { state: 0, counts: counters.map(() => 0) };
}

/** The configuration after a character whose edge leads to the state `to`. */
function advance(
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

/** The minimal DFA, which has a state for each count. Throws if it has over `maxStates` on the way. */
export function withoutCounters(counting: CountingDfa, maxStates = Infinity): Language {
  const { classes, classesIn } = partitionOf(setsIn(counting.states));
  const all: Configuration[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (one: Configuration): number => {
    const key = `${one.state} ${one.counts.join()}`;
    if (!numbers.has(key)) numbers.set(key, all.push(one) - 1);
    if (all.length > maxStates) throw overBudget(maxStates, "states");
    requireRoom(all.length);
    return numbers.get(key)!;
  };
  const dfa: Dfa = { accepts: [], moves: [] };
  numberOf(startOf(counting));
  for (const from of all) {
    const { accepts, edges } = counting.states[from.state]!;
    const moves = edges.flatMap(({ set, to }) => {
      const next = advance(counting, from, to);
      const target = next === failed ? undefined : numberOf(next);
      return target === undefined ? [] : classesIn.get(set)!.flatMap((input) => [input, target]);
    });
    dfa.accepts.push(accepts);
    dfa.moves.push(moves);
  }
  return minimize(dfa, classes);
}

/**
 * A shortest string that `left` accepts and `right` does not, if there is one. An email address has
 * millions of configurations, so the search leaves out two kinds:
 *
 * - On the left, one whose counts are all as high as those of an earlier one. It allows no more.
 * - On the right, all counters but one, from where each of them would make the text fail. The search
 *   then goes on separately for each.
 */
export function shortestOnlyInCounting(
  left: CountingDfa,
  right: CountingDfa,
): number[] | undefined {
  const isSplit = splittingStatesOf(right);
  const queue: Visit[] = [];
  const seen = new Map<string, Configuration["counts"][]>();
  const reach = (visit: Visit): void => {
    const { left: here, right: there, watched } = visit;
    const counts = there.counts.map((count, n) =>
      isSplit(there.state) || n === watched ? count : 0,
    );
    const key = `${here.state} ${there.state} ${counts.join()} ${watched}`;
    const allowsAsMuch = (other: readonly number[]): boolean =>
      other.every((count, n) => count <= here.counts[n]!);
    if (here === failed || seen.get(key)?.some(allowsAsMuch)) return;
    append(seen, key, here.counts);
    if (queue.push({ ...visit, right: { ...there, counts } }) > budgets.statePairs)
      throw overBudget(budgets.statePairs, "pairs of states in a comparison");
  };

  for (let watched = 0; watched < Math.max(1, right.counters.length); watched++)
    reach({ left: startOf(left), right: startOf(right), watched });
  for (const visit of queue) {
    const [here, there] = [left.states[visit.left.state]!, right.states[visit.right.state]];
    if (here.accepts && !there?.accepts) return pathTo(visit);
    forEachPair(here, there, (set, leftTo, rightTo) =>
      reach({
        left: advance(left, visit.left, leftTo),
        right: advance(right, visit.right, rightTo),
        watched: visit.watched,
        from: { visit, set },
      }),
    );
  }
  return undefined;
}

/** Tells the states from which a counter may yet drop one alternative and leave another. */
function splittingStatesOf({ states }: CountingDfa): (state: number) => boolean {
  const sources = new Map<number, number[]>();
  const found = new Set<number>();
  states.forEach((one, state) => {
    for (const { to } of one.edges) append(sources, to, state);
    if (dropsAlternative(one, state)) found.add(state);
  });
  for (const state of found) for (const source of sources.get(state) ?? []) found.add(source);
  return (state) => found.has(state);
}
