import type { CharRange, CharSet } from "refa";
import { LimitExceeded, limits } from "../limits.js";
import { append } from "../lists.js";
import { type Language, setOfRanges, type State } from "./language.js";

/** A deterministic automaton over numbered equivalence classes. It starts in state 0. */
export interface Dfa {
  readonly accepts: boolean[];
  /** For each state its transitions, as a flat list of pairs: input, target, input, target. */
  readonly moves: number[][];
}

/** The minimal automaton of the same language, in canonical order. */
export function minimize(dfa: Dfa, classes: readonly (readonly CharRange[])[]): Language {
  const blocks = equivalenceOf(dfa);
  const sets = new Map<string, CharSet>();
  const setOf = (members: readonly number[]): CharSet => {
    const key = members.join();
    if (!sets.has(key)) sets.set(key, setOfRanges(members.flatMap((input) => classes[input]!)));
    return sets.get(key)!;
  };

  const numbers = new Map([[blocks[0]!, 0]]);
  const queue = [0];
  const states: State[] = [];
  for (const state of queue) {
    const moves = pairsOf(dfa.moves[state]!).filter(([, to]) => blocks[to]! >= 0);
    const classesTo = new Map<number, number[]>();
    for (const [input, to] of moves.sort(([a], [b]) => a - b)) {
      if (!numbers.has(blocks[to]!)) numbers.set(blocks[to]!, queue.push(to) - 1);
      append(classesTo, numbers.get(blocks[to]!)!, input);
    }
    const edges = Array.from(classesTo, ([to, members]) => ({ set: setOf(members), to }));
    states.push({ accepts: dfa.accepts[state]!, edges });
  }
  if (states.length * classes.length > limits.cells) {
    throw new LimitExceeded(limits.cells, "cells in its table");
  }
  return states;
}

/**
 * Hopcroft's algorithm. Gives states the same number if the same strings lead from them to a match,
 * and -1 if none does.
 */
function equivalenceOf({ accepts, moves }: Dfa): Int32Array {
  const incoming = moves.map((): number[] => []);
  moves.forEach((list, from) => {
    for (let at = 0; at < list.length; at += 2) incoming[list[at + 1]!]!.push(list[at]!, from);
  });

  const accepting = accepts.flatMap((yes, state) => (yes ? [state] : []));
  const live = new Set(accepting);
  for (const state of live) for (const [, from] of pairsOf(incoming[state]!)) live.add(from);

  const blockOf = new Int32Array(moves.length).fill(-1);
  const blocks: Set<number>[] = [];
  const pending = new Set<number>();
  const addBlock = (states: readonly number[]): number => {
    if (blocks.length >= limits.states) throw new LimitExceeded(limits.states, "states");
    for (const state of states) blockOf[state] = blocks.length;
    return blocks.push(new Set(states)) - 1;
  };
  // Textbooks queue only one of these two blocks. Here a missing transition leads to an unlisted
  // dead state, which is a third block, so both are queued.
  for (const states of [accepting, [...live].slice(accepting.length)]) {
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
      const parts = new Map<number, number[]>();
      for (const state of sources) append(parts, blockOf[state]!, state);
      for (const [old, part] of parts) {
        const rest = blocks[old]!;
        if (part.length === rest.size) continue;
        for (const state of part) rest.delete(state);
        const added = addBlock(part);
        pending.add(pending.has(old) || part.length <= rest.size ? added : old);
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
