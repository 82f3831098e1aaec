import type { Automaton } from "./automaton.js";
import { describeCodePoint, quote } from "./quote.js";
import { accepts, move, rowOf } from "./table.js";
import { typeName, widthOf } from "./text.js";

/** Why a text does not match a production. */
export type Explanation = {
  readonly production: string;
  /** The UTF-16 offset of the first code point that rules out a match, or else the text's length. */
  readonly index: number;
  /** That code point, or `undefined` where the text ends too soon. */
  readonly codePoint: number | undefined;
  readonly message: string;
};

/** Why `text` does not match, or `undefined` if it does. */
export function firstMismatch(automaton: Automaton, text: unknown): Explanation | undefined {
  const { production, table } = automaton;
  if (typeof text !== "string") {
    const message = `expected a string as ${production}, found ${typeName(text)}`;
    return { production, index: 0, codePoint: undefined, message };
  }
  let state = table.start;
  let index = 0;
  while (index < text.length) {
    const codePoint = text.codePointAt(index)!;
    const next = move(table, state, codePoint);
    if (next === 0) break;
    state = next;
    index += widthOf(codePoint);
  }
  const codePoint = text.codePointAt(index);
  if (codePoint === undefined && accepts(table, state)) return undefined;

  const row = rowOf(table, state);
  const [characters] = automaton.expected.find((entry) => entry.includes(row)) ?? [""];
  const expected = automaton.words?.({ table, text, index, characters }) ?? characters;
  const found = codePoint === undefined ? "the end" : describeCodePoint(codePoint);
  const detail =
    automaton.restriction?.(text, index) ??
    `found ${found} at index ${index}, expected ${expected}`;
  const message = `${quote(text, index)} is not a valid ${production}: ${detail}`;
  return { production, index, codePoint, message };
}
