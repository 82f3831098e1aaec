import type { CharSet } from "refa";
import { LimitExceeded, limits } from "../limits.js";
import type { Edge, Language } from "./language.js";

/** A nondeterministic automaton in the making. Its states are numbers. */
export class Nfa {
  readonly edges: Edge[][] = [];
  /** For each state, those that it reaches without reading anything. */
  readonly jumps: number[][] = [];

  addState(): number {
    requireRoom(this.edges.length);
    this.jumps.push([]);
    return this.edges.push([]) - 1;
  }

  link(from: number, to: number, set: CharSet): void {
    if (!set.isEmpty) this.edges[from]!.push({ set, to });
  }

  jump(from: number, to: number): void {
    this.jumps[from]!.push(to);
  }

  /** Adds a copy of a language, so that its strings lead from `from` to `to`. */
  embed(language: Language, from: number, to: number): void {
    const states = language.map(() => this.addState());
    this.jump(from, states[0]!);
    language.forEach(({ accepts, edges }, index) => {
      if (accepts) this.jump(states[index]!, to);
      for (const edge of edges) this.link(states[index]!, states[edge.to]!, edge.set);
    });
  }
}

/** Throws unless an automaton of this many states may have one more. */
export function requireRoom(states: number): void {
  if (states < limits.workingStates) return;
  throw new LimitExceeded(limits.workingStates, "states before minimizing");
}

/** How many copies of its item a count unfolds into. Without an upper bound, the last one loops. */
export function copiesOf(min: number, max: number): number {
  return max === Infinity ? Math.max(min, 1) : max;
}
