// Java and PCRE keep every iteration of a repeated group on their stack, in case they have to
// backtrack into it, and so fail on a long text. A possessive loop, `(?:...)*+`, keeps nothing. It
// commits to the first way in which each iteration can match, and to as many iterations as it can.
//
// That is correct if the one matching path of each valid text does the same. So at each branch in a
// loop we follow the matching path together with a preferred path: one that the engine tries
// earlier. If a preferred path can reach the end of the iteration, the engine would wrongly commit
// to it. A look-ahead at the end of the iteration rules such paths out, provided that the next
// character tells them from a correct iteration.

import type { CharSet } from "refa";
import { budgetOf } from "../../automata/dfa.js";
import { unionOf } from "../../automata/language.js";
import { budgets } from "../../budgets.js";
import { attempt } from "../../gave-up.js";
import { append } from "../../lists.js";
import { Pairs, Paths, type Iteration } from "./paths.js";
import { fewIterations, mapChildren, type Regex, type Repeat } from "../tree.js";

/** What can come next in a text. */
interface Next {
  readonly set: CharSet;
  readonly ends: boolean;
}

/** An unambiguous regex that has to match a whole text, with all the possessive loops that are safe. */
export function withPossessiveLoops(shared: Regex): Regex {
  // A rule that is used twice is one node, but may be safe in just one of its places.
  const copy = (node: Regex): Regex => mapChildren(node, copy);
  const regex = copy(shared);
  const result = attempt(() => {
    const paths = new Paths(regex, budgetOf(budgets.steps));
    const iterations = new Map<Repeat, Iteration[]>();
    for (const iteration of paths.iterations) append(iterations, iteration.repeat, iteration);
    const mark = (node: Regex): Regex => {
      if (node.kind === "class" || node.kind === "group") return node;
      if (node.kind !== "repeat") return { ...node, items: node.items.map(mark) };
      const needsStack = node.item.kind !== "class" && node.max > fewIterations;
      const possessive = needsStack && possessionOf(paths, iterations.get(node)!);
      return { ...node, item: mark(node.item), ...(possessive && { possessive }) };
    };
    return mark(regex);
  });
  return result ?? regex;
}

/** How a loop can be made possessive, if it can. */
function possessionOf(paths: Paths, iterations: readonly Iteration[]): Repeat["possessive"] {
  const afterPreferred = iterations.flatMap((iteration) => stopsAfterPreferred(paths, iteration));
  if (afterPreferred.length === 0) return {};
  const afterIterations = iterations.flatMap(({ end }) => paths.stopsFrom(end));
  const [wrong, right] = [nextAt(paths, afterPreferred), nextAt(paths, afterIterations)];
  if ((wrong.ends && right.ends) || !wrong.set.isDisjointWith(right.set)) return undefined;
  return { lookAhead: { set: (wrong.ends ? right : wrong).set, negated: !wrong.ends } };
}

/** Where the matching path can be when a preferred path reaches the end of an iteration. */
function stopsAfterPreferred(paths: Paths, { end, last, choice }: Iteration): number[] {
  const pairs = new Pairs();
  const inside = Array.from({ length: last - end }, (_, index) => end + 1 + index);
  for (const state of choice === undefined ? inside : [choice, ...inside]) {
    const options = paths.nfa.epsilons[state]!;
    options.forEach((valid, index) => {
      for (const preferred of options.slice(0, index)) pairs.add([preferred, valid]);
    });
  }
  const found = new Set<number>();
  for (const [preferred, valid] of pairs) {
    const [preferredStops, validStops] = [paths.stopsFrom(preferred, end), paths.stopsFrom(valid)];
    if (preferredStops.includes(end)) for (const stop of validStops) found.add(stop);
    for (const pair of paths.stepsOfBoth(preferredStops, validStops)) pairs.add(pair);
  }
  return [...found];
}

function nextAt({ nfa, end }: Paths, stops: readonly number[]): Next {
  const sets = stops.flatMap((stop) => nfa.edges[stop]!.map(({ set }) => set));
  return { set: unionOf([...new Set(sets)]), ends: stops.includes(end) };
}
