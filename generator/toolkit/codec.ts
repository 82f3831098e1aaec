import { quote } from "../runtime/quote.js";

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
