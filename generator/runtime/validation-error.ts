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
  readonly reason: Explanation["reason"];
  /** For `too-long`, `too-short` and `excluded`, the rule that has the limit or the subtraction. */
  readonly rule: string | undefined;
  /** For `too-long` and `too-short`, the limit in code points. */
  readonly limit: number | undefined;

  constructor({ production, index, codePoint, reason, rule, limit, message }: Explanation) {
    super(message);
    this.name = "ValidationError";
    this.code = "ERR_XML_VALIDATION";
    this.production = production;
    this.index = index;
    this.codePoint = codePoint;
    this.reason = reason;
    this.rule = rule;
    this.limit = limit;
  }
}
