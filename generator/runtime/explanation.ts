import type { Automaton, Cause, Stop } from "./automaton.js";
import { describeCodePoint, quote } from "./quote.js";
import { accepts, move, rowOf, type Table } from "./table.js";
import { typeName, widthOf } from "./text.js";

/** Why a text does not match a production. */
export type Explanation = {
  readonly production: string;
  /** The UTF-16 offset of the first code point that rules out a match, or else the text's length. */
  readonly index: number;
  /** That code point, or `undefined` where the text ends too soon. */
  readonly codePoint: number | undefined;
  readonly reason:
    | "unexpected-character"
    | "unexpected-end"
    | "too-long"
    | "too-short"
    | "excluded"
    | "not-a-string";
  /** For `too-long`, `too-short` and `excluded`, the rule that has the limit or the subtraction. */
  readonly rule: string | undefined;
  /** For `too-long` and `too-short`, the limit in code points. */
  readonly limit: number | undefined;
  readonly message: string;
};

/** Why `text` does not match, or `undefined` if it does. */
export function firstMismatch(automaton: Automaton, text: unknown): Explanation | undefined {
  const { production, table } = automaton;
  if (typeof text !== "string") {
    const message = `expected a string as ${production}, found ${typeName(text)}`;
    return {
      production,
      index: 0,
      codePoint: undefined,
      reason: "not-a-string",
      rule: undefined,
      limit: undefined,
      message,
    };
  }
  const { index, state, counter } = automaton.read?.(text) ?? stopIn(table, text);
  const codePoint = text.codePointAt(index);
  if (codePoint === undefined && accepts(table, state)) return undefined;

  const row = rowOf(table, state);
  const [characters] = automaton.expected.find((entry) => entry.includes(row)) ?? [""];
  const expected = automaton.words?.({ table, text, index, characters }) ?? characters;
  const found = codePoint === undefined ? "the end" : describeCodePoint(codePoint);
  const detail = `found ${found} at index ${index}, expected ${expected}`;
  let cause: Cause | undefined;
  for (const find of automaton.causes ?? [])
    cause = cause ?? find({ production, table, text, index, state, counter, codePoint, detail });
  return {
    production,
    index,
    codePoint,
    reason: cause?.reason ?? (codePoint === undefined ? "unexpected-end" : "unexpected-character"),
    rule: cause?.rule,
    limit: cause?.limit,
    message: `${quote(text, index)} is not a valid ${production}: ${cause?.detail ?? detail}`,
  };
}

/** Reads a text until it ends, or until a character rules out a match. */
export function stopIn(table: Table, text: string): Stop {
  let state = table.start;
  let index = 0;
  while (index < text.length) {
    const codePoint = text.codePointAt(index)!;
    const next = move(table, state, codePoint);
    if (next === 0) break;
    state = next;
    index += widthOf(codePoint);
  }
  return { index, state };
}
