// Counted repetition, found again in an automaton. `1*64ALPHA` is a chain of 64 states that differ
// only in how many letters may still come. Eliminating them one by one would give a regex of
// thousands of characters, where `[A-Za-z]{1,64}` will do.

import type { CharSet } from "refa";
import type { Edge, Language, State } from "../../automata/language.js";

/** States that are linked by `length` edges on `set`, and that otherwise all behave like `last`. */
export interface Chain {
  readonly set: CharSet;
  readonly length: number;
  /** The states between the first and the last. */
  readonly inner: readonly number[];
  readonly last: number;
}

/** A shorter chain comes out well enough as it is. */
const minChainLength = 3;

/** The chains of a language, by their first states. */
export function chainsIn(language: Language): Map<number, Chain> {
  const incoming = language.map((): { from: number; edge: Edge }[] => []);
  language.forEach(({ edges }, from) => {
    for (const edge of edges) incoming[edge.to]!.push({ from, edge });
  });

  const chains = new Map<number, Chain>();
  const taken = new Set<number>();
  language.forEach((end, last) => {
    const states = [last];
    const set = incoming[last]![0]?.edge.set;
    // Walks back for as long as the only way in is from a state that is `end` with one more edge.
    for (let state = last; state > 0;) {
      const [way, other] = incoming[state]!;
      if (!way || other || taken.has(way.from) || !way.edge.set.equals(set!)) break;
      if (!actsLike(language[way.from]!, way.edge, end)) break;
      states.push((state = way.from));
    }
    if (states.length <= minChainLength || taken.has(last)) return;
    for (const state of states) taken.add(state);
    const [inner, length] = [states.slice(1, -1), states.length - 1];
    chains.set(states.at(-1)!, { set: set!, length, inner, last });
  });
  return chains;
}

/** Whether a state is the same as another, but for one edge. */
function actsLike({ accepts, edges }: State, extra: Edge, other: State): boolean {
  const rest = edges.filter((edge) => edge !== extra);
  return (
    accepts === other.accepts &&
    rest.length === other.edges.length &&
    rest.every(({ set, to }, at) => to === other.edges[at]!.to && set.equals(other.edges[at]!.set))
  );
}
