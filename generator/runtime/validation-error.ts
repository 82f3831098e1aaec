import type { Explanation } from "./explanation.js";

/** A value does not match a production. */
export class ValidationError extends Error {
  /** Test this and not `instanceof`, because each generated module has its own class. */
  readonly code: "ERR_XML_VALIDATION";
  readonly production: string;
  /** The UTF-16 offset of the first code point that rules out a match, or else the text's length. */
  readonly index: number;
  /** That code point, or `undefined` where the text ends too soon. */
  readonly codePoint: number | undefined;

  constructor({ production, index, codePoint, message }: Explanation) {
    super(message);
    this.name = "ValidationError";
    this.code = "ERR_XML_VALIDATION";
    this.production = production;
    this.index = index;
    this.codePoint = codePoint;
  }
}
