import type { CharRange, CharSet } from "refa";
import { budgets, overBudget } from "../budgets.js";
import { append } from "../lists.js";
import { type Edge, type Language, setOfRanges } from "./language.js";
import { distancesTo } from "./reachability.js";

/** A deterministic automaton over numbered equivalence classes. It starts in state 0. */
export interface Dfa {
  readonly accepts: boolean[];
  /** For each state its transitions, as a flat list of pairs: input, target, input, target. */
  readonly moves: number[][];
}

/** The minimal automaton of the same language, in canonical order. */
export function minimize(dfa: Dfa, classes: readonly (readonly CharRange[])[]): Language {
  const accepting = dfa.accepts.flatMap((yes, state) => (yes ? [state] : []));
  const successors = dfa.moves.map((list) => list.filter((_, at) => at % 2 === 1));
  const distances = distancesTo(accepting, successors);
  // A state from which no text leads to a match is in neither group, and so is dropped.
  const live = [...distances.keys()].filter(
    (state) => distances[state]! > 0 && distances[state]! < Infinity,
  );
  const groups = [accepting, live];
  return mergeStates(dfa, classes, groups, (state, edges) => ({
    accepts: dfa.accepts[state]!,
    edges,
  }));
}

/**
 * Merges the states that are in one of `groups` together, and that no input tells apart. A state in
 * no group is dropped. `stateOf` makes each new state from one of its old ones, from its edges, and
 * from the targets of its `others`: the inputs that are numbered after the equivalence classes.
 */
export function mergeStates<Merged>(
  dfa: Dfa,
  classes: readonly (readonly CharRange[])[],
  groups: readonly (readonly number[])[],
  stateOf: (state: number, edges: Edge[], others: ReadonlyMap<number, number>) => Merged,
): Merged[] {
  const blocks = equivalenceOf(dfa, groups);
  const sets = new Map<string, CharSet>();
  const setOf = (members: readonly number[]): CharSet => {
    const key = members.join();
    if (!sets.has(key)) sets.set(key, setOfRanges(members.flatMap((input) => classes[input]!)));
    return sets.get(key)!;
  };

  const numbers = new Map([[blocks[0]!, 0]]);
  const queue = [0];
  const states: Merged[] = [];
  for (const state of queue) {
    const moves = pairsOf(dfa.moves[state]!).filter(([, to]) => blocks[to]! >= 0);
    const [classesTo, others] = [new Map<number, number[]>(), new Map<number, number>()];
    for (const [input, to] of moves.sort(([a], [b]) => a - b)) {
      if (!numbers.has(blocks[to]!)) numbers.set(blocks[to]!, queue.push(to) - 1);
      if (input < classes.length) append(classesTo, numbers.get(blocks[to]!)!, input);
      else others.set(input, numbers.get(blocks[to]!)!);
    }
    const edges = Array.from(classesTo, ([to, members]) => ({ set: setOf(members), to }));
    states.push(stateOf(state, edges, others));
  }
  if (states.length * classes.length > budgets.cells) {
    throw overBudget(budgets.cells, "cells in its table");
  }
  return states;
}

/** Hopcroft's algorithm. Gives equivalent states the same number, and -1 to those in no group. */
function equivalenceOf({ moves }: Dfa, groups: readonly (readonly number[])[]): Int32Array {
  const incoming = moves.map((): number[] => []);
  moves.forEach((list, from) => {
    for (let at = 0; at < list.length; at += 2) incoming[list[at + 1]!]!.push(list[at]!, from);
  });

  const blockOf = new Int32Array(moves.length).fill(-1);
  const blocks: Set<number>[] = [];
  const pending = new Set<number>();
  const addBlock = (states: readonly number[]): number => {
    if (blocks.length >= budgets.states) throw overBudget(budgets.states, "states");
    for (const state of states) blockOf[state] = blocks.length;
    return blocks.push(new Set(states)) - 1;
  };
  // Hopcroft's algorithm may leave one block out of the queue. We leave out the implicit dead state,
  // to which every missing transition leads.
  for (const states of groups) {
    if (states.length > 0) pending.add(addBlock(states));
  }

  // A Set's iterator also visits what is added on the way.
  for (const splitter of pending) {
    pending.delete(splitter);
    const sourcesByInput = new Map<number, number[]>();
    for (const state of blocks[splitter]!) {
      const list = incoming[state]!;
      for (let at = 0; at < list.length; at += 2) append(sourcesByInput, list[at]!, list[at + 1]!);
    }
    for (const sources of sourcesByInput.values()) {
      const byBlock = new Map<number, number[]>();
      for (const state of sources) append(byBlock, blockOf[state]!, state);
      for (const [old, inBlock] of byBlock) {
        const rest = blocks[old]!;
        if (inBlock.length === rest.size) continue;
        for (const state of inBlock) rest.delete(state);
        const added = addBlock(inBlock);
        pending.add(pending.has(old) || inBlock.length <= rest.size ? added : old);
      }
    }
  }
  return blockOf;
}

function pairsOf(list: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (let at = 0; at < list.length; at += 2) pairs.push([list[at]!, list[at + 1]!]);
  return pairs;
}
