// From an NFA with limits to a DFA with counters, by the subset construction.
//
// A maximum gets a counter, which starts when its rule begins. Once the count passes the maximum,
// the DFA goes on from the same subset without the states inside that rule. So `(Host '/')? Label`
// can drop one of its alternatives and keep the other.
//
// A rule may begin again while an earlier attempt to match it is still alive. If the later attempt is
// in every state that the earlier one is in, the counter can restart, since the later one is shorter.
// Otherwise each use of the rule gets a counter of its own. If that is not enough either, the use is
// unfolded into a state for each count, as every minimum is.

import type { CharSet } from "refa";
import { append } from "../../lists.js";
import { type Spend, stepsPerState } from "../dfa.js";
import { partitionOf } from "../equivalence-classes.js";
import { setOfRanges, type State } from "../language.js";
import { type Dfa, mergeStates } from "../minimize.js";
import { requireRoom } from "../nfa.js";
import { type LengthLimit, type Region, type RegionNfa, Unfolding } from "./regions.js";

/** The characters that a state rejects only because of a limit that was unfolded into states. */
export interface Breach {
  readonly limit: LengthLimit;
  readonly set: CharSet;
  /** Whether the text could end there without the limit. */
  readonly atEnd: boolean;
}

export interface CountingState extends State {
  /** The counters whose rules began with the last character. */
  readonly begins: readonly number[];
  /** For each counter, the state to go to when it passes its maximum, or `noState`. */
  readonly whenTooLong: readonly number[];
  readonly breaches: readonly Breach[];
}

/** A DFA whose edges ignore the maximums that its counters enforce. */
export interface CountingDfa {
  readonly states: readonly CountingState[];
  /** The maximum of each counter. */
  readonly counters: readonly LengthLimit[];
}

export const noState = -1;

/** Whether a counter that passes its maximum in a state drops one alternative and leaves another. */
export function dropsAlternative({ whenTooLong }: CountingState, state: number): boolean {
  return whenTooLong.some((to) => to !== state && to !== noState);
}

type Use = Extract<Region, { kind: "limit" }>;

/** The states that were reached by the last character, before any epsilon transition. */
interface Subset {
  readonly threads: readonly number[];
  readonly begins: readonly number[];
}

/** A thread in an epsilon closure. The path to it has not left the outermost `kept` of its regions. */
interface Reached {
  readonly thread: number;
  readonly kept: number;
}

export function countingDfaOf(nfa: RegionNfa, spend: Spend): CountingDfa {
  const counted = new Set(
    nfa.regions
      .flat()
      .filter((one): one is Use => one.kind === "limit")
      .filter(({ limit }) => limit.kind === "max" && limit.length > 0),
  );
  const apart = new Set<LengthLimit>();
  for (;;) {
    const counters = new Map<Use | LengthLimit, Use[]>();
    for (const use of counted) append(counters, apart.has(use.limit) ? use : use.limit, use);
    const result = determinizeWith([...counters.values()], nfa, spend);
    if ("states" in result) return result;
    if (result.length > 1) apart.add(result[0]!.limit);
    else counted.delete(result[0]!);
  }
}

/**
 * `counters` lists, for each counter, the uses of a rule that share it. If one counter would have to
 * count two attempts at once, this returns the uses of that counter in place of a DFA.
 */
function determinizeWith(
  counters: readonly (readonly Use[])[],
  regionNfa: RegionNfa,
  spend: Spend,
): CountingDfa | readonly Use[] {
  const counterOf = new Map<Region, number>(
    counters.flatMap((uses, counter) => uses.map((use) => [use, counter] as const)),
  );
  const unfolding = new Unfolding(regionNfa, (region) => !counterOf.has(region));
  const { nfa, waivers } = unfolding.complete();
  spend(nfa.edges.length);
  const { classes, classesIn } = partitionOf(
    nfa.edges.flat().map(({ set }) => set),
    spend,
  );
  const isInside = (thread: number, counter: number): boolean =>
    unfolding.regionsOf(thread).some((region) => counterOf.get(region) === counter);

  /** The epsilon closure. If a limit is `waived`, it is the closure that there would be without it. */
  const closureOf = (threads: readonly number[], waived?: LengthLimit): Reached[] => {
    const reached = new Map<number, Reached>();
    const reach = (thread: number, most: number): void => {
      const kept = Math.min(most, unfolding.regionsOf(thread).length);
      reached.set(kept * nfa.edges.length + thread, { thread, kept });
    };
    for (const thread of threads) reach(thread, Infinity);
    for (const { thread, kept } of reached.values()) {
      for (const to of nfa.epsilons[thread]!) reach(to, kept);
      for (const { limit, to } of waivers[thread]!) if (limit === waived) reach(to, kept);
    }
    spend(reached.size);
    return [...reached.values()];
  };
  const hasEnd = (closure: readonly Reached[]): boolean =>
    closure.some(({ thread }) => thread === unfolding.end);

  /** By equivalence class, the states that one character leads to. */
  const stepsFrom = (closure: readonly Reached[]): Map<number, Reached[]> => {
    const steps = new Map<number, Reached[]>();
    for (const { thread, kept } of closure) {
      for (const { set, to } of nfa.edges[thread]!) {
        spend(classesIn.get(set)!.length);
        for (const input of classesIn.get(set)!) append(steps, input, { thread: to, kept });
      }
    }
    return steps;
  };

  /** The subset after one character, or the counter that would have to count two attempts. */
  const subsetOf = (step: readonly Reached[]): Subset | number => {
    const [fresh, old] = [new Map<number, number[]>(), new Map<number, number[]>()];
    for (const { thread, kept } of step) {
      unfolding.regionsOf(thread).forEach((region, depth) => {
        if (counterOf.has(region))
          append(depth < kept ? old : fresh, counterOf.get(region)!, thread);
      });
    }
    const clash = [...fresh].find(([counter, threads]) =>
      old.get(counter)?.some((thread) => !threads.includes(thread)),
    );
    const threads = step.map(({ thread }) => thread);
    return clash?.[0] ?? { threads: ascending(threads), begins: ascending(fresh.keys()) };
  };

  const breachesOf = (
    subset: Subset,
    closure: Reached[],
    steps: Map<number, unknown>,
  ): Breach[] => {
    const limits = new Set(
      closure.flatMap(({ thread }) => waivers[thread]!.map((one) => one.limit)),
    );
    return [...limits].flatMap((limit) => {
      const without = closureOf(subset.threads, limit);
      const inputs = [...stepsFrom(without).keys()].filter((input) => !steps.has(input));
      const atEnd = hasEnd(without) && !hasEnd(closure);
      const set = setOfRanges(inputs.flatMap((input) => classes[input]!));
      return atEnd || !set.isEmpty ? { limit, set, atEnd } : [];
    });
  };

  const subsets: Subset[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (subset: Subset): number => {
    const key = `${subset.threads.join()} ${subset.begins.join()}`;
    if (!numbers.has(key)) {
      requireRoom(subsets.length);
      spend(stepsPerState + counters.length * subset.threads.length);
      numbers.set(key, subsets.push(subset) - 1);
    }
    return numbers.get(key)!;
  };

  // A counter that passes its maximum is one more input, numbered after the equivalence classes.
  const dfa: Dfa = { accepts: [], moves: [] };
  const breaches: Breach[][] = [];
  numberOf({ threads: [unfolding.start], begins: [] });
  for (const subset of subsets) {
    const closure = closureOf(subset.threads);
    const steps = stepsFrom(closure);
    const moves: number[] = [];
    for (const [input, step] of steps) {
      const next = subsetOf(step);
      if (typeof next === "number") return counters[next]!;
      moves.push(input, numberOf(next));
    }
    for (const counter of counters.keys()) {
      const threads = subset.threads.filter((thread) => !isInside(thread, counter));
      const begins = subset.begins.filter((one) => threads.some((thread) => isInside(thread, one)));
      if (threads.length > 0) moves.push(classes.length + counter, numberOf({ threads, begins }));
    }
    dfa.moves.push(moves);
    dfa.accepts.push(hasEnd(closure));
    breaches.push(breachesOf(subset, closure, steps));
  }

  const alike = new Map<string, number[]>();
  subsets.forEach(({ begins }, state) => {
    const refused = breaches[state]!.map(({ limit, set, atEnd }) => [limit, set.ranges, atEnd]);
    append(alike, JSON.stringify([dfa.accepts[state], begins, refused]), state);
  });
  const states = mergeStates(dfa, classes, [...alike.values()], (state, edges, others) => ({
    accepts: dfa.accepts[state]!,
    edges,
    begins: subsets[state]!.begins,
    whenTooLong: counters.map((_, counter) => others.get(classes.length + counter) ?? noState),
    breaches: breaches[state]!,
  }));
  return { states, counters: counters.map(([use]) => use!.limit) };
}

function ascending(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
