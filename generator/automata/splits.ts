// Looks for a text whose named parts can have two different values.
//
// The search follows every two paths that read the same text. It compares what each part holds, and
// not where the part begins: in `' '* value:[a-z]* ' '*`, an empty value could stand at any index.
//
// The lead of two paths is the text that one has put into a part and the other has not yet. The two
// paths give the same split if their lead is empty at the end. Suppose that a pair of states is reached
// with two different leads. The same rest of the text cannot cancel both, so one of the two yields
// different splits. The search therefore visits each pair of states at most twice.

import type { Spend } from "./dfa.js";
import { sampleIn } from "./example.js";
import { type Edge, setOfCodePoints } from "./language.js";
import type { Unfolding } from "./limits/regions.js";

/** The text of each part that has taken part in a match. */
export type Split = ReadonlyMap<string, string>;

export interface TwoSplits {
  readonly text: string;
  readonly splits: readonly [Split, Split];
}

/** The steps that are charged for a state that a path comes to. */
const stepsPerPath = 20;

interface Path {
  readonly thread: number;
  readonly split: Split;
}

export function findTwoSplits(nfa: Unfolding, spend: Spend): TwoSplits | undefined {
  const partsAt = (thread: number): string[] =>
    nfa.regionsOf(thread).flatMap((region) => (region.kind === "part" ? region.name : []));
  const extended = ({ split }: Path, thread: number, text: string): Path => {
    const longer = partsAt(thread).map((name) => [name, (split.get(name) ?? "") + text] as const);
    return { thread, split: longer[0] ? new Map([...split, ...longer]) : split };
  };

  /** The epsilon closure of a path. Each result comes with the edges that it can take next. */
  const closureOf = (path: Path): (Path & { edges: Edge[] })[] => {
    const paths = new Map([[`${path.thread} ${[...path.split.keys()].join()}`, path]]);
    for (const one of paths.values()) {
      for (const next of nfa.epsilonsOf(one.thread).map((thread) => extended(one, thread, "")))
        paths.set(`${next.thread} ${[...next.split.keys()].join()}`, next);
    }
    spend(stepsPerPath * paths.size);
    return Array.from(paths.values(), (one) => ({ ...one, edges: nfa.edgesOf(one.thread) })).filter(
      ({ thread, edges }) => thread === nfa.end || edges.length > 0,
    );
  };

  const start: Path = { thread: nfa.start, split: new Map() };
  const queue = [{ text: "", left: start, right: start }];
  const leads = new Map<string, Set<string>>();
  const reach = (text: string, left: Path, right: Path): void => {
    const key = `${left.thread} ${right.thread}`;
    const seen = leads.get(key) ?? new Set();
    const lead = leadOf(left.split, right.split);
    if (seen.size === 2 || seen.has(lead)) return;
    leads.set(key, seen.add(lead));
    queue.push({ text, left, right });
  };

  for (const { text, ...paths } of queue) {
    const [lefts, rights] = [closureOf(paths.left), closureOf(paths.right)];
    for (const [left, right] of lefts.flatMap((one) =>
      rights.map((other) => [one, other] as const),
    )) {
      const isMatch = left.thread === nfa.end && right.thread === nfa.end;
      if (isMatch && leadOf(left.split, right.split) !== "")
        return { text, splits: [left.split, right.split] };
      spend(1 + left.edges.length * right.edges.length);
      for (const one of left.edges) {
        for (const other of right.edges.filter(({ set }) => !set.isDisjointWith(one.set))) {
          // Two characters are enough to tell whether the choice of one makes a difference.
          const both = one.set.intersect(other.set);
          const rest = both.without(setOfCodePoints([sampleIn(both)]));
          for (const set of rest.isEmpty ? [both] : [both, rest]) {
            const char = String.fromCodePoint(sampleIn(set));
            reach(text + char, extended(left, one.to, char), extended(right, other.to, char));
          }
        }
      }
    }
  }
  return undefined;
}

/** What one of two splits has that the other does not have yet. It is empty if they are the same. */
function leadOf(left: Split, right: Split): string {
  let leads = "";
  for (const name of [...new Set([...left.keys(), ...right.keys()])].sort()) {
    // A part that is empty is ahead of one that is missing.
    const [one = "", other = ""] = [left, right].map((split) =>
      split.has(name) ? `=${split.get(name)!}` : "",
    );
    if (!one.startsWith(other) && !other.startsWith(one)) return "different for good";
    if (one !== other)
      leads += JSON.stringify([name, one.slice(other.length), other.slice(one.length)]);
  }
  return leads;
}
