// From a DFA with counters to an ordinary DFA, which has a state for each count.

import { overBudget } from "../../budgets.js";
import { advance, type Configuration, failed, startOf } from "./configurations.js";
import type { CountingDfa } from "./add-counters.js";
import { partitionOf } from "../equivalence-classes.js";
import { type Language, setsIn } from "../language.js";
import { type Dfa, minimize } from "../minimize.js";
import { requireRoom } from "../nfa.js";

/** The minimal DFA. Gives up if there are more than `maxStates` states before minimizing. */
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
