// The paths that a backtracking engine can take through a regex, as an NFA.

import { determinize, type Spend } from "../../automata/dfa.js";
import type { Language } from "../../automata/language.js";
import { copiesOf, Nfa } from "../../automata/nfa.js";
import type { Regex, Repeat } from "../tree.js";

/** One copy of a repeated item. A count has a copy for each iteration, and `*` and `+` have one in all. */
export interface Iteration {
  readonly repeat: Repeat;
  /** Its states are numbered from `end`, where it is over, up to `last`. */
  readonly end: number;
  readonly last: number;
  /** The state that chooses between this iteration and leaving the loop, unless it is required. */
  readonly choice: number | undefined;
}

/**
 * Each state either reads one character, or has epsilon transitions in the order in which an engine
 * tries them, or is the `end`. So each path from `start` to `end` is one way in which a text
 * matches.
 */
export class Paths {
  readonly nfa = new Nfa();
  readonly end = this.nfa.addState();
  readonly start: number;
  readonly iterations: Iteration[] = [];
  readonly #spend: Spend;
  readonly #stops = new Map<number, readonly number[]>();

  constructor(regex: Regex, spend: Spend) {
    this.#spend = spend;
    this.start = this.#add(regex, this.end);
    spend(this.nfa.edges.length);
  }

  get language(): Language {
    return determinize(this.nfa, this, this.#spend);
  }

  /**
   * The states at which the epsilon transitions from a state stop: those that read, `end`, and
   * `barrier`. A state that can be reached in two ways is in the list twice.
   */
  stopsFrom(state: number, barrier = this.end): readonly number[] {
    const key = barrier * this.nfa.edges.length + state;
    const known = this.#stops.get(key);
    if (known) return known;
    const [stops, seen, pending] = [[] as number[], new Set<number>(), [state]];
    for (let next; (next = pending.pop()) !== undefined; seen.add(next)) {
      const epsilons = this.nfa.epsilons[next]!;
      if (seen.has(next)) stops.push(next, next);
      else if (epsilons.length === 0 || next === barrier) stops.push(next);
      else for (const target of epsilons) pending.push(target);
    }
    this.#spend(seen.size);
    this.#stops.set(key, stops);
    return stops;
  }

  /** The pairs of states that two paths come to when they read the same character at two stops. */
  *stepsOfBoth(left: readonly number[], right: readonly number[]): Generator<[number, number]> {
    this.#spend(left.length * right.length);
    for (const one of left) {
      const [first] = this.nfa.edges[one]!;
      for (const other of first ? right : []) {
        const [second] = this.nfa.edges[other]!;
        if (second && one !== other && !first!.set.isDisjointWith(second.set)) {
          yield [first!.to, second.to];
        }
      }
    }
  }

  /** Adds a regex that leads to the state `next`, and gives the state at which it starts. */
  #add(regex: Regex, next: number): number {
    if (regex.kind === "repeat") return this.#addRepeat(regex, next);
    // A look-ahead only takes paths away.
    if (regex.kind === "group")
      return regex.role.kind === "look-ahead" ? next : this.#add(regex.item, next);
    if (regex.kind === "sequence") {
      return regex.items.reduceRight((state, item) => this.#add(item, state), next);
    }
    const state = this.nfa.addState();
    if (regex.kind === "class") this.nfa.link(state, next, regex.set);
    else for (const item of regex.items) this.nfa.addEpsilon(state, this.#add(item, next));
    return state;
  }

  #addRepeat(repeat: Repeat, next: number): number {
    const { nfa } = this;
    const { item, min, max } = repeat;
    let state = next;
    for (let iteration = copiesOf(min, max); iteration > 0; iteration--) {
      const loops = max === Infinity && iteration >= min;
      const choice = loops || iteration > min ? nfa.addState() : undefined;
      const end = nfa.addState();
      nfa.addEpsilon(end, loops ? choice! : state);
      const start = this.#add(item, end);
      this.iterations.push({ repeat, end, last: nfa.edges.length - 1, choice });
      if (choice !== undefined) for (const target of [start, next]) nfa.addEpsilon(choice, target);
      state = iteration > min ? choice! : start;
    }
    return state;
  }
}

/** A work list of pairs of states, in which each pair comes up once. */
export class Pairs {
  readonly #pairs = new Map<number, readonly [number, number]>();

  add(pair: readonly [number, number]): void {
    // An NFA has fewer than 65,536 states.
    this.#pairs.set(pair[0] * 0x10000 + pair[1], pair);
  }

  /** This also comes to the pairs that are added on the way. */
  [Symbol.iterator](): Iterator<readonly [number, number]> {
    return this.#pairs.values();
  }
}
