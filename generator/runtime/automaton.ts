import { type CodePointSet, has } from "./set.js";
import { codePointAt, inBounds, lengthOf, widthOf } from "./text.js";

/** A deterministic automaton that starts in state 0. Every state can lead to a match. */
export type Automaton = {
  readonly production: string;
  readonly states: readonly {
    readonly accepts: boolean;
    /** What may come next, in words. */
    readonly expected: string;
    /** A code point or a set, and the state that it leads to. The first edge that fits is taken. */
    readonly edges: readonly { readonly on: number | CodePointSet; readonly to: number }[];
  }[];
};

/** The state after a code point, or -1 if no match is possible any more. */
export function move(automaton: Automaton, state: number, codePoint: number): number {
  if (state < 0) return -1;
  for (const { on, to } of automaton.states[state]!.edges) {
    if (typeof on === "number" ? on === codePoint : has(on, codePoint)) return to;
  }
  return -1;
}

/** The state after all of `text`, or -1. */
export function moveOver(automaton: Automaton, state: number, text: string): number {
  for (let index = 0, length = lengthOf(text); index < length;) {
    const codePoint = codePointAt(text, index);
    state = move(automaton, state, codePoint);
    index += widthOf(codePoint);
  }
  return state;
}

/** The end of the longest match that begins at `start`, or -1. */
export function longestMatch(automaton: Automaton, text: string, start: number): number {
  if (!inBounds(text, start)) return -1;
  const length = lengthOf(text);
  let end = -1;
  for (let index = start, state = 0; state >= 0;) {
    if (automaton.states[state]!.accepts) end = index;
    if (index === length) break;
    const codePoint = codePointAt(text, index);
    state = move(automaton, state, codePoint);
    index += widthOf(codePoint);
  }
  return end;
}

/** Whether all of `text` matches. */
export function matches(automaton: Automaton, text: string): boolean {
  return longestMatch(automaton, text, 0) === lengthOf(text);
}
