import { firstMismatch } from "../runtime/explanation.js";
import { quote } from "../runtime/quote.js";
import { widthOf } from "../runtime/text.js";
import { rewrite } from "./rewrite.js";
import { NCNameAutomaton } from "./string-productions.js";

/** Turns any text into a name, and a name back into text. */
export type Codec = {
  readonly encode: (text: string) => string;
  readonly decode: (name: string) => string;
};

/** A codec that changes nothing, for keys that are known to be names. */
export function passthroughCodec(): Codec {
  return { encode: (text) => text, decode: (encoded) => encoded };
}

/** The error for a name that no encoder writes. */
export function cannotDecode(encoded: string, reason: string, index = 0): RangeError {
  return new RangeError(`cannot decode ${quote(encoded, index)}: ${reason}`);
}

/**
 * The index at which a text stops being a name, or `undefined` if it is one. This is lenient, since
 * the name may have been written elsewhere: it allows a colon, and any character outside ASCII.
 */
export function mismatchInAnyEdition(text: string): number | undefined {
  const neutral = rewrite(text, (codePoint) =>
    codePoint === 0x3a || codePoint >= 0x80 ? "_".repeat(widthOf(codePoint)) : undefined,
  );
  return firstMismatch(NCNameAutomaton, neutral)?.index;
}
