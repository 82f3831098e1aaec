// From an automaton to a regex, by state elimination: states are taken out one by one, and the
// paths through each become labels on the edges that remain.
//
// Because the automaton is deterministic, the regex is unambiguous: no text can reach the same
// point of it in two ways. So a backtracking engine takes linear time. refa's toRegex does not
// promise that, and takes seconds on a chain of states that is within our budgets.

import { reverse } from "../../automata/dfa.js";
import type { Language } from "../../automata/language.js";
import { budgets } from "../../budgets.js";
import { attempt, GaveUp, outcomeOf, resultOf } from "../../gave-up.js";
import { chainsIn } from "./chains.js";
import { factor, roll, tidy } from "./rewrites.js";
import {
  characters,
  choice,
  empty,
  nothing,
  type Regex,
  repeat,
  requireWithinBudget,
  sequence,
} from "../tree.js";

/** The work that reversing an automaton may take, for each term that its regex may have. */
const stepsPerTerm = 50;

interface Node {
  readonly in: Map<Node, Regex>;
  readonly out: Map<Node, Regex>;
  loop: Regex | undefined;
  cost: number;
}

/**
 * The search gives up, and throws, once the regex has more than `maxTerms` before it is factored.
 * If this `isLastResort`, it first tries the automaton backwards too, which is slow and seldom helps.
 */
export function regexOfAutomaton(
  language: Language,
  maxTerms: number = budgets.regexTerms,
  isLastResort = true,
): Regex {
  const eliminate = (automaton: Language): Regex => eliminateStates(automaton, maxTerms);
  // A language that is about how a string ends, such as `[ab]* 'a' [ab] [ab]`, is far simpler
  // backwards. A mirrored regex is still unambiguous.
  const backwards = (): Regex => mirror(eliminate(reverse(language, stepsPerTerm * maxTerms)));
  const forwards = outcomeOf(() => eliminate(language));
  const mirrored = forwards instanceof GaveUp && isLastResort ? attempt(backwards) : undefined;
  return tidy(roll(factor(mirrored ?? resultOf(forwards))));
}

function mirror(regex: Regex): Regex {
  if (regex.kind === "class" || regex.kind === "group") return regex;
  if (regex.kind === "repeat") return { ...regex, item: mirror(regex.item) };
  return { ...regex, items: regex.items.map(mirror).reverse() };
}

function eliminateStates(language: Language, maxTerms: number): Regex {
  const newNode = (): Node => ({ in: new Map(), out: new Map(), loop: undefined, cost: 0 });
  const [start, end, nodes] = [newNode(), newNode(), language.map(newNode)];
  // Every label is part of the result, so their total tells early when the result is too large.
  let total = 0;

  const link = (from: Node, to: Node, regex: Regex): void => {
    const label = choice([(from === to ? from.loop : from.out.get(to)) ?? nothing, regex]);
    if (from === to) from.loop = label;
    else {
      from.out.set(to, label);
      to.in.set(from, label);
    }
    requireWithinBudget((total += regex.size), label.depth, maxTerms);
  };

  link(start, nodes[0]!, empty);
  const chains = chainsIn(language);
  const skipped = new Set([...chains.values()].flatMap(({ inner }) => inner));
  language.forEach(({ accepts, edges }, index) => {
    const chain = chains.get(index);
    if (chain)
      link(
        nodes[index]!,
        nodes[chain.last]!,
        repeat(repeat(characters(chain.set), 1, chain.length), 0, 1),
      );
    if (chain || skipped.has(index)) return;
    for (const { set, to } of edges) link(nodes[index]!, nodes[to]!, characters(set));
    if (accepts) link(nodes[index]!, end, empty);
  });
  for (const node of nodes) node.cost = costOf(node);

  while (nodes.length > 0) {
    const node = nodes.splice(indexOfCheapest(nodes), 1)[0]!;
    const loop = node.loop ? repeat(node.loop, 0, Infinity) : empty;
    total -= sizeOf(node.in) + loop.size + sizeOf(node.out);
    for (const from of node.in.keys()) from.out.delete(node);
    for (const to of node.out.keys()) to.in.delete(node);
    for (const [from, before] of node.in) {
      for (const [to, after] of node.out) link(from, to, sequence([before, loop, after]));
    }
    for (const other of [...node.in.keys(), ...node.out.keys()]) other.cost = costOf(other);
  }
  return start.out.get(end) ?? nothing;
}

/**
 * How much eliminating a node adds to the regex. Among equals the one with the shortest labels
 * goes first, which joins a long chain in halves and so keeps the nesting shallow.
 */
function costOf(node: Node): number {
  const [ins, outs, loop] = [node.in.size, node.out.size, node.loop?.size ?? 0];
  const [before, after] = [sizeOf(node.in), sizeOf(node.out)];
  const growth = before * (outs - 1) + after * (ins - 1) + loop * (ins * outs - 1);
  let depth = 0;
  for (const label of node.out.values()) depth = Math.max(depth, label.depth);
  // Once groups nest eight deep, a node also costs its labels, so that others go first.
  return growth + (depth >= 8 ? before + after : (before + after) / budgets.regexTerms);
}

function indexOfCheapest(nodes: readonly Node[]): number {
  let cheapest = 0;
  for (let index = 1; index < nodes.length; index++) {
    if (nodes[index]!.cost <= nodes[cheapest]!.cost) cheapest = index;
  }
  return cheapest;
}

function sizeOf(labels: ReadonlyMap<Node, Regex>): number {
  let size = 0;
  for (const label of labels.values()) size += label.size;
  return size;
}
