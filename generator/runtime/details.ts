// Explanations for a production that has words, limits or exclusions.

import type { Automaton, Stop } from "./automaton.js";
import { expectedIn, type Explanation, foundAt, mismatchAt, notAString } from "./explanation.js";
import { accepts, type Table } from "./table.js";

/** A table, and how far it can `read` a text. */
export type Reader = { readonly table: Table; readonly read: (text: string) => Stop };

/** An automaton whose messages can say more than which characters are expected. */
export type DetailedAutomaton = Automaton &
  Reader & {
    /** What is expected, with the words that may stand there. */
    readonly words?: (place: WordPlace) => string;
    /** The limits and exclusions. The first that is to blame gives the message. */
    readonly causes?: readonly CauseFinder[];
  };

/** Where a text fails, and the single characters that are expected there. */
export type WordPlace = { table: Table; text: string; index: number; characters: string };

/** Where a text fails. `detail` says what was found there, and what was expected. */
export type MismatchPlace = Stop & {
  readonly production: string;
  readonly table: Table;
  readonly text: string;
  readonly detail: string;
};

/** Why a text fails. `detail` is the end of the message. */
export type Cause = {
  readonly reason: "too-long" | "too-short" | "excluded";
  readonly rule: string;
  readonly limit?: number;
  readonly detail: string;
};

export type CauseFinder = (place: MismatchPlace) => Cause | undefined;

/** Why `text` does not match, or `undefined` if it does. */
export function detailedMismatch(
  automaton: DetailedAutomaton,
  text: unknown,
): Explanation | undefined {
  const { production, table } = automaton;
  if (typeof text !== "string") return notAString(production, text);
  const stop = automaton.read(text);
  const { index, state } = stop;
  if (index === text.length && accepts(table, state)) return undefined;

  const characters = expectedIn(automaton, state);
  const expected = automaton.words?.({ table, text, index, characters }) ?? characters;
  const detail = foundAt(text, index, expected);
  for (const find of automaton.causes ?? []) {
    const cause = find({ ...stop, production, table, text, detail });
    if (!cause) continue;
    const { detail: ending, ...fields } = cause;
    return { ...mismatchAt(production, text, index, ending), ...fields };
  }
  return mismatchAt(production, text, index, detail);
}
