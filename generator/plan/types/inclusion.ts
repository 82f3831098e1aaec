// Finds the languages that contain a given one. Comparing every pair of automata would take quadratic
// time, so sample strings rule out nearly all of them first.

import { sampleOf, shortestOnlyIn } from "../../automata/example.js";
import { accepts, type Language } from "../../automata/language.js";
import { GaveUp, outcomeOf } from "../../gave-up.js";

/** The languages that can still match after some prefix, each with the state that it is in. */
interface Node {
  readonly alive: readonly number[];
  readonly states: readonly number[];
  readonly children: Map<number, Node>;
}

/** Bounds the memory of the trie, for a grammar in which no prefix rules anything out. */
const maxCachedStates = 4_000_000;
/** If this many strings have not ruled the candidates out, it is faster to compare each of them. */
const maxSamples = 32;

/** Returns a function for those of `all` whose language contains a given one, in their order. */
export function supersetFinder<Item extends { readonly language: Language }>(
  all: readonly Item[],
): (inner: Language) => Item[] {
  const accepting = acceptorFinder(all.map(({ language }) => language));
  return (inner) => {
    const found: number[] = [];
    let pending = accepting(sampleOf(inner));
    let samples = 1;
    while (pending.length > 0) {
      // Neighbouring rules tend to be alike, so the middle one tells about the most of the others.
      const index = pending.splice(pending.length >> 1, 1)[0]!;
      const outside = counterexample(inner, all[index]!.language);
      if (outside === undefined) found.push(index);
      else if (!(outside instanceof GaveUp) && samples++ < maxSamples) {
        // A string that one language lacks is likely to rule out many others too.
        pending = pending.filter((other) => accepts(all[other]!.language, outside));
      }
    }
    return found.sort((a, b) => a - b).map((index) => all[index]!);
  };
}

function counterexample(inner: Language, outer: Language): number[] | GaveUp | undefined {
  return inner === outer ? undefined : outcomeOf(() => shortestOnlyIn(inner, outer));
}

/**
 * Returns a function for the indexes of the languages that accept a string. It runs all of them at
 * once, and keeps a trie of the prefixes that it has seen.
 */
function acceptorFinder(languages: readonly Language[]): (text: readonly number[]) => number[] {
  const root: Node = {
    alive: [...languages.keys()],
    states: languages.map(() => 0),
    children: new Map(),
  };
  let cached = 0;

  const step = (node: Node, codePoint: number): Node => {
    const known = node.children.get(codePoint);
    if (known) return known;
    const [alive, states]: [number[], number[]] = [[], []];
    node.alive.forEach((index, at) => {
      const edge = languages[index]![node.states[at]!]!.edges.find(({ set }) => set.has(codePoint));
      if (!edge) return;
      alive.push(index);
      states.push(edge.to);
    });
    const child = { alive, states, children: new Map<number, Node>() };
    if ((cached += alive.length) <= maxCachedStates) node.children.set(codePoint, child);
    return child;
  };

  return (text) => {
    const { alive, states } = text.reduce(step, root);
    return alive.filter((index, at) => languages[index]![states[at]!]!.accepts);
  };
}
