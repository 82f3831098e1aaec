// An NFA that knows which rule with a limit each of its states lies in. The limits are not part of
// its transitions, so it stays small. An `Unfolding` applies them.

import type { CharSet } from "refa";
import type { Edge, Language } from "../language.js";
import { Nfa, requireRoom } from "../nfa.js";
import { distancesTo } from "../reachability.js";

/** A `[minLength: N]` or a `[maxLength: N]`. */
export interface LengthLimit {
  /** The name of the rule that has it. */
  readonly rule: string;
  readonly kind: "min" | "max";
  readonly length: number;
}

/**
 * A group of NFA states, with a condition on the text that a path reads inside the group. Each use of
 * a rule with a limit is a region of its own.
 */
export type Region =
  | { readonly kind: "limit"; readonly limit: LengthLimit }
  /** The text is not in this language. */
  | { readonly kind: "exclusion"; readonly language: Language }
  /** The text is a named part. Nothing has to hold. */
  | { readonly kind: "part"; readonly name: string };

/** Its strings lead from `start` to `end`. Those two states lie in no region. */
export class RegionNfa extends Nfa {
  /** For each state the regions that it lies in, the outermost first. */
  readonly regions: (readonly Region[])[] = [];
  #open: readonly Region[] = [];
  readonly start = this.addState();
  readonly end = this.addState();

  override addState(): number {
    this.regions.push(this.#open);
    return super.addState();
  }

  /** Puts the states that `addPaths` adds into some regions. Only epsilon transitions enter and leave. */
  addRegions(
    regions: readonly Region[],
    [from, to]: readonly [number, number],
    addPaths: (from: number, to: number) => void,
  ): void {
    const outer = this.#open;
    this.#open = [...outer, ...regions];
    const [start, end] = [this.addState(), this.addState()];
    this.addEpsilon(from, start);
    addPaths(start, end);
    this.addEpsilon(end, to);
    this.#open = outer;
  }

  /** Adds a copy of another NFA, with copies of its regions. */
  embedNfa(other: RegionNfa, from: number, to: number): void {
    const copies = new Map(other.regions.flat().map((region) => [region, { ...region }]));
    const offset = this.edges.length;
    other.regions.forEach((regions, original) => {
      const state = this.addState();
      this.regions[state] = [...this.#open, ...regions.map((region) => copies.get(region)!)];
      for (const edge of other.edges[original]!) this.link(state, offset + edge.to, edge.set);
      for (const next of other.epsilons[original]!) this.addEpsilon(state, offset + next);
    });
    this.addEpsilon(from, offset + other.start);
    this.addEpsilon(offset + other.end, to);
  }
}

/** The progress in a region that is not unfolded, or whose condition can no longer fail. */
const free = -1;

/** A state of the NFA, with the progress in each of its regions: a count, or an exclusion's state. */
interface Thread {
  readonly state: number;
  readonly progress: readonly number[];
}

/** An extra epsilon transition that a thread could take if `limit` did not exist. Messages use these. */
export interface Waiver {
  readonly limit: LengthLimit;
  readonly to: number;
}

/**
 * An ordinary NFA that enforces the conditions of some regions, and ignores those of the others. For a
 * limit, it has a copy of each state for each count. Its states are called threads, and are numbered
 * as they are first reached.
 */
export class Unfolding {
  readonly start: number;
  readonly end: number;
  readonly #nfa: RegionNfa;
  readonly #isUnfolded: (region: Region) => boolean;
  readonly #threads: Thread[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(nfa: RegionNfa, isUnfolded: (region: Region) => boolean) {
    this.#nfa = nfa;
    this.#isUnfolded = isUnfolded;
    this.start = this.#numberOf(nfa.start, []);
    this.end = this.#numberOf(nfa.end, []);
  }

  regionsOf(thread: number): readonly Region[] {
    return this.#nfa.regions[this.#threads[thread]!.state]!;
  }

  epsilonsOf(thread: number): number[] {
    const { state, progress } = this.#threads[thread]!;
    const here = this.regionsOf(thread);
    return this.#nfa.epsilons[state]!.flatMap((to) => {
      const there = this.#nfa.regions[to]!;
      if (!here.every((region, at) => region === there[at] || mayLeave(region, progress[at]!)))
        return [];
      const entered = (region: Region): number => (this.#isUnfolded(region) ? 0 : free);
      const next = there.map((region, at) =>
        region === here[at] ? progress[at]! : entered(region),
      );
      return this.#numberOf(to, next);
    });
  }

  edgesOf(thread: number): Edge[] {
    const { state, progress } = this.#threads[thread]!;
    return this.#nfa.edges[state]!.flatMap((edge) => {
      let steps = [{ set: edge.set, next: [] as number[] }];
      this.regionsOf(thread).forEach((region, at) => {
        steps = steps.flatMap(({ set, next }) =>
          stepsIn(region, progress[at]!, set).map((step) => ({
            ...step,
            next: [...next, step.to],
          })),
        );
      });
      return steps.map(({ set, next }) => ({ set, to: this.#numberOf(edge.to, next) }));
    });
  }

  /** A waiver for each limit that blocks a thread: a minimum it has not reached, or a maximum it has. */
  waiversOf(thread: number): Waiver[] {
    const { state, progress } = this.#threads[thread]!;
    return this.regionsOf(thread).flatMap((region, at) => {
      if (region.kind !== "limit" || progress[at] === free) return [];
      const { limit } = region;
      if (limit.kind === "max" && progress[at]! < limit.length) return [];
      return { limit, to: this.#numberOf(state, progress.with(at, free)) };
    });
  }

  /**
   * Builds the whole NFA, and removes the edges to threads that cannot reach the end. A thread that
   * could reach the end without a maximum is kept, so that a text fails at the first character beyond
   * that maximum and not sooner.
   */
  complete(): { nfa: Nfa; waivers: Waiver[][] } {
    const nfa = new Nfa();
    const waivers: Waiver[][] = [];
    const successors: number[][] = [];
    for (let thread = 0; thread < this.#threads.length; thread++) {
      nfa.edges.push(this.edgesOf(thread));
      nfa.epsilons.push(this.epsilonsOf(thread));
      waivers.push(this.waiversOf(thread));
      const ways = [
        ...nfa.edges[thread]!,
        ...waivers[thread]!.filter((one) => one.limit.kind === "max"),
      ];
      successors.push([...nfa.epsilons[thread]!, ...ways.map(({ to }) => to)]);
    }
    const distances = distancesTo([this.end], successors);
    nfa.edges.forEach(
      (edges, thread) => (nfa.edges[thread] = edges.filter(({ to }) => distances[to]! < Infinity)),
    );
    return { nfa, waivers };
  }

  #numberOf(state: number, progress: readonly number[]): number {
    const key = `${state} ${progress.join()}`;
    if (!this.#numbers.has(key)) {
      requireRoom(this.#threads.length);
      this.#numbers.set(key, this.#threads.push({ state, progress }) - 1);
    }
    return this.#numbers.get(key)!;
  }
}

function mayLeave(region: Region, progress: number): boolean {
  if (progress === free || region.kind === "part") return true;
  return region.kind === "limit"
    ? region.limit.kind === "max"
    : !region.language[progress]!.accepts;
}

/** The progress in a region after a character of `set`. */
function stepsIn(region: Region, progress: number, set: CharSet): Edge[] {
  if (progress === free || region.kind === "part") return [{ set, to: free }];
  if (region.kind === "limit") {
    const [{ kind, length }, count] = [region.limit, progress + 1];
    if (kind === "min") return [{ set, to: count < length ? count : free }];
    return count <= length ? [{ set, to: count }] : [];
  }
  const { edges } = region.language[progress]!;
  const rest = edges.reduce((left, edge) => left.without(edge.set), set);
  return [
    ...edges.map((edge) => ({ ...edge, set: edge.set.intersect(set) })),
    { set: rest, to: free },
  ].filter((step) => !step.set.isEmpty);
}
