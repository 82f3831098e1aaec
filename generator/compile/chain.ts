import type { CharSet } from "refa";
import type { Language } from "./language.js";

/** A state of an automaton whose states stand in a row. */
export interface Link {
  /** What leads here from the state before. The first state has none. */
  readonly entry: CharSet | undefined;
  /** What stays here. */
  readonly loop: CharSet | undefined;
  readonly accepts: boolean;
}

/** Beyond this, straight-line code is harder to read than a table. */
const longestChain = 12;

/** The states of a short automaton in which every edge is a loop or leads to the next state. */
export function chainOf(language: Language): Link[] | undefined {
  const inRow = language.every(({ edges }, index) =>
    edges.every(({ to }) => to === index || to === index + 1),
  );
  // The language of the empty string alone has nothing to walk.
  if (!inRow || language[0]!.edges.length === 0 || language.length > longestChain) return undefined;
  return language.map(({ accepts, edges }, index) => ({
    entry: language[index - 1]?.edges.find(({ to }) => to === index)?.set,
    loop: edges.find(({ to }) => to === index)?.set,
    accepts,
  }));
}
