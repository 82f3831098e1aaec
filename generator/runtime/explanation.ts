import type { Automaton, Stop } from "./automaton.js";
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
  if (typeof text !== "string") return notAString(production, text);
  const { index, state } = stopIn(table, text);
  if (index === text.length && accepts(table, state)) return undefined;
  return mismatchAt(production, text, index, foundAt(text, index, expectedIn(automaton, state)));
}

export function notAString(production: string, value: unknown): Explanation {
  const message = `expected a string as ${production}, found ${typeName(value)}`;
  return { ...mismatchAt(production, "", 0, ""), reason: "not-a-string", message };
}

/** A text that fails at `index`. `detail` is the end of the message. */
export function mismatchAt(
  production: string,
  text: string,
  index: number,
  detail: string,
): Explanation {
  const codePoint = text.codePointAt(index);
  return {
    production,
    index,
    codePoint,
    reason: codePoint === undefined ? "unexpected-end" : "unexpected-character",
    rule: undefined,
    limit: undefined,
    message: `${quote(text, index)} is not a valid ${production}: ${detail}`,
  };
}

export function expectedIn({ table, expected }: Automaton, state: number): string {
  const row = rowOf(table, state);
  return expected.find((entry) => entry.includes(row))?.[0] ?? "";
}

export function foundAt(text: string, index: number, expected: string): string {
  const found = index < text.length ? describeCodePoint(text.codePointAt(index)!) : "the end";
  return `found ${found} at index ${index}, expected ${expected}`;
}

/** Adds to a message that the production was compiled with `--max-depth`. */
export function withDepth(
  depth: number,
  mismatch: Explanation | undefined,
): Explanation | undefined {
  const caveat = `nesting is only checked to a depth of ${depth}`;
  return mismatch && { ...mismatch, message: `${mismatch.message} (${caveat})` };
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
