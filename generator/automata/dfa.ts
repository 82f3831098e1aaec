// From an NFA to a DFA, by the subset construction. Its inputs are numbered equivalence classes,
// and not sets of code points. refa has this algorithm too, but it is many times slower, and its
// work cannot be counted against our budgets.

import { Buffer } from "node:buffer";
import type { CharSet } from "refa";
import { budgets, overBudget } from "../budgets.js";
import { append } from "../lists.js";
import { partitionOf } from "./equivalence-classes.js";
import type { Language } from "./language.js";
import { type Dfa, minimize } from "./minimize.js";
import { Nfa, requireRoom } from "./nfa.js";

/** Counts steps of work against a budget, and throws once the budget is used up. */
export type Spend = (steps: number) => void;

/** Which strings of an NFA are meant: those that lead from `start` to `end`, and not to `unless`. */
export interface Goal {
  readonly start: number;
  readonly end: number;
  readonly unless?: number;
}

/**
 * The steps that are charged for sorting a subset and looking it up, on top of one for each member.
 */
const stepsPerSubset = 20;
/** The steps that are charged for storing a new state, and for minimizing it later. */
export const stepsPerState = 200;

export function budgetOf(steps: number): Spend {
  let left = steps;
  return (spent) => {
    if ((left -= spent) < 0) throw overBudget(steps, "steps to build its automaton");
  };
}

export function determinize(nfa: Nfa, { start, end, unless }: Goal, spend: Spend): Language {
  const sets = nfa.edges.flatMap((edges) => edges.map(({ set }) => set));
  spend(nfa.edges.length + sets.length);
  const { classes, classesIn } = partitionOf(sets, spend);
  const closureOf = closureFinder(nfa, (state) => state === end || state === unless, spend);

  const subsets: Uint16Array[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (states: number[]): number => {
    const subset = closureOf(states);
    // There are fewer than 65,536 states, so a subset can be used as a string, one unit for each
    // state.
    const key = Buffer.from(subset.buffer).toString("utf16le");
    const known = numbers.get(key);
    if (known !== undefined) return known;
    requireRoom(subsets.length);
    spend(stepsPerState);
    numbers.set(key, subsets.length);
    return subsets.push(subset) - 1;
  };

  const dfa: Dfa = { accepts: [], moves: [] };
  numberOf([start]);
  for (const subset of subsets) {
    const targets = new Map<number, number[]>();
    for (const state of subset) {
      for (const { set, to } of nfa.edges[state]!) {
        const taken = classesIn.get(set)!;
        spend(taken.length);
        for (const input of taken) append(targets, input, to);
      }
    }
    const moves: number[] = [];
    for (const [input, states] of targets) moves.push(input, numberOf(states));
    dfa.moves.push(moves);
    dfa.accepts.push(subset.includes(end) && !subset.includes(unless ?? -1));
  }
  return minimize(dfa, classes);
}

/**
 * Gives a function for the epsilon closure of some states: all the states that they reach without
 * reading anything, sorted. A state that has no edges and is no goal is left out, so that more
 * subsets are equal.
 */
function closureFinder(
  { edges, epsilons }: Nfa,
  isGoal: (state: number) => boolean,
  spend: Spend,
): (states: number[]) => Uint16Array {
  const seenIn = new Int32Array(edges.length);
  const found = new Uint16Array(edges.length);
  let generation = 0;
  return (pending) => {
    generation++;
    let [count, steps] = [0, stepsPerSubset];
    for (let state; (state = pending.pop()) !== undefined; steps++) {
      if (seenIn[state] === generation) continue;
      seenIn[state] = generation;
      if (edges[state]!.length > 0 || isGoal(state)) found[count++] = state;
      for (const next of epsilons[state]!) pending.push(next);
    }
    spend(steps);
    return found.slice(0, count).sort();
  };
}

export function subtract(minuend: Language, subtrahend: Language, spend: Spend): Language {
  const nfa = new Nfa();
  const [start, end, unless] = [nfa.addState(), nfa.addState(), nfa.addState()];
  nfa.embed(minuend, start, end);
  nfa.embed(subtrahend, start, unless);
  return determinize(nfa, { start, end, unless }, spend);
}

/** The strings of a language that have no code point outside a set. */
export function restrict(language: Language, within: CharSet): Language {
  const nfa = new Nfa();
  const [start, end] = [nfa.addState(), nfa.addState()];
  const kept = new Map<CharSet, CharSet>();
  const restricted = (set: CharSet): CharSet =>
    kept.get(set) ?? kept.set(set, set.intersect(within)).get(set)!;
  const states = language.map(({ accepts, edges }) => {
    return { accepts, edges: edges.map(({ set, to }) => ({ set: restricted(set), to })) };
  });
  nfa.embed(states, start, end);
  return determinize(nfa, { start, end }, budgetOf(budgets.steps));
}

/** The language with every string reversed, if that takes no more than `steps`. */
export function reverse(language: Language, steps: number): Language {
  const nfa = new Nfa();
  const states = language.map(() => nfa.addState());
  const start = nfa.addState();
  language.forEach(({ accepts, edges }, index) => {
    if (accepts) nfa.addEpsilon(start, states[index]!);
    for (const { set, to } of edges) nfa.link(states[to]!, states[index]!, set);
  });
  return determinize(nfa, { start, end: states[0]! }, budgetOf(steps));
}
