import type { Automaton } from "./automaton.js";
import { describeCodePoint, quote } from "./quote.js";
import { accepts, move, numberOf } from "./table.js";
import { typeName, widthOf } from "./text.js";

/** Why a text does not match a production. */
export type Explanation = {
  readonly production: string;
  /** The UTF-16 offset of the first code point that rules a match out, or else the length. */
  readonly index: number;
  /** That code point, or `undefined` where the text ends too soon. */
  readonly codePoint: number | undefined;
  readonly message: string;
};

/** Why `text` does not match, or `undefined` if it does. */
export function firstFault(automaton: Automaton, text: unknown): Explanation | undefined {
  const { production, table } = automaton;
  if (typeof text !== "string") {
    const message = `expected a string as ${production}, found ${typeName(text)}`;
    return { production, index: 0, codePoint: undefined, message };
  }
  for (let index = 0, state = table.start; ;) {
    const codePoint = text.codePointAt(index);
    if (codePoint === undefined && accepts(table, state)) return undefined;
    const to = codePoint === undefined ? 0 : move(table, state, codePoint);
    if (to === 0) {
      const [expected] = automaton.expected.find((entry) =>
        entry.includes(numberOf(table, state)),
      )!;
      const found = codePoint === undefined ? "the end" : describeCodePoint(codePoint);
      const detail = `found ${found} at index ${index}, expected ${expected}`;
      const message = `${quote(text, index)} is not a valid ${production}: ${detail}`;
      return { production, index, codePoint, message };
    }
    state = to;
    index += widthOf(codePoint!);
  }
}
