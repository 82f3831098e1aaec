// What can stand around a term, worked out from the automata of its neighbours.

import type { CharSet } from "refa";
import { type Language, noCodePoints, unionOf } from "../../automata/language.js";
import { maxLengthOf } from "../../automata/lengths.js";

export interface Context {
  /** The characters that can come directly after the term. */
  readonly after: CharSet;
  /** Whether the term can start at any distance from the start of the text. */
  readonly isFar: boolean;
  /** If `isFar`, the characters that can come directly before the term. */
  readonly before: CharSet;
}

export const wholeText: Context = { after: noCodePoints, isFar: false, before: noCodePoints };

/** The context of each term of a sequence, given that of the sequence. */
export function contextsIn(terms: readonly Language[], outer: Context): Context[] {
  const afters = [outer.after];
  for (const [start] of terms.toReversed()) {
    const first = unionOf(start!.edges.map(({ set }) => set));
    afters.unshift(start!.accepts ? first.union(afters[0]!) : first);
  }
  let { isFar, before } = outer;
  return terms.map((term, index) => {
    const context = { after: afters[index + 1]!, isFar, before };
    const last = term.flatMap(({ edges }) => edges.filter(({ to }) => term[to]!.accepts));
    isFar ||= maxLengthOf(term) === Infinity;
    if (isFar)
      before = unionOf([...last.map(({ set }) => set), term[0]!.accepts ? before : noCodePoints]);
    return context;
  });
}
