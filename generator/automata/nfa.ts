import type { CharSet } from "refa";
import { budgets, overBudget } from "../budgets.js";
import type { Edge, Language } from "./language.js";

/** A nondeterministic automaton under construction. Its states are numbers. */
export class Nfa {
  readonly edges: Edge[][] = [];
  /** For each state, the targets of its epsilon transitions. */
  readonly epsilons: number[][] = [];

  addState(): number {
    requireRoom(this.edges.length);
    this.epsilons.push([]);
    return this.edges.push([]) - 1;
  }

  link(from: number, to: number, set: CharSet): void {
    if (!set.isEmpty) this.edges[from]!.push({ set, to });
  }

  addEpsilon(from: number, to: number): void {
    this.epsilons[from]!.push(to);
  }

  /** Adds a copy of a language, so that its strings lead from `from` to `to`. */
  embed(language: Language, from: number, to: number): void {
    const states = language.map(() => this.addState());
    this.addEpsilon(from, states[0]!);
    language.forEach(({ accepts, edges }, index) => {
      if (accepts) this.addEpsilon(states[index]!, to);
      for (const edge of edges) this.link(states[index]!, states[edge.to]!, edge.set);
    });
  }
}

/** Throws unless an automaton of this many states may have one more. */
export function requireRoom(states: number): void {
  if (states < budgets.workingStates) return;
  throw overBudget(budgets.workingStates, "states before minimizing");
}

/** How many copies of its item a count unfolds into. Without an upper bound, the last one loops. */
export function copiesOf(min: number, max: number): number {
  return max === Infinity ? Math.max(min, 1) : max;
}
