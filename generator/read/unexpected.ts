import { describeCodePoint } from "../runtime/quote.js";

export const expectedRule = 'expected a rule of the form "Name ::= expression"';

/** What word processors and other notations leave in a grammar, and what belongs there. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/^[\u2018-\u201F]/, `a literal takes straight quotes, ' or ", not curly quotes`],
  [/^[\u2010-\u2015\u2212]/, "a difference takes a hyphen, not a dash"],
  [/^#/, "a code point is written #xN, and a comment has a space after its #"],
  [/^%[xdb]/, "that is ABNF, and here a code point is written #xN"],
  [/^\{\d/, "the notation repeats only with ?, * and +"],
  [/^\{/, "that is ISO EBNF, and the notation repeats only with ?, * and +"],
  [/^[,;]/, "that is ISO EBNF, and the notation has no sign between terms or after a rule"],
  [/^\*/, "a comment is written /* like this */, and not as in ISO EBNF"],
  [/^\\/, "a backslash escapes nothing here, so write the character as #xN"],
];

/** What the parser generator REx adds to the notation. */
const rexSigns = new Map([
  ["$", "end of input"],
  ["^", "context of a token"],
  ["&", "lookahead"],
  ["/", "ordered choice"],
  [".", "wildcard"],
  ["?", "shortest match"],
  ["<?", "processing instruction"],
  ["<<", "preference among tokens"],
  [">>", "preference among tokens"],
  ["==", "equivalence of characters"],
  ["\\\\", "delimiter of tokens"],
]);

/** Why the parser can go no further. */
export interface Unexpected {
  readonly message: string;
  /** Whether the text is right in a dialect, and so no typo. */
  readonly dialect: boolean;
}

export function describeUnexpected(rest: string): Unexpected {
  const sign = [rest.slice(0, 2), rest.slice(0, 1)].find((start) => rexSigns.has(start));
  if (sign !== undefined && !rest.startsWith("..")) {
    const message = `unexpected "${sign}": REx's ${sign} (${rexSigns.get(sign)}) is not W3C notation`;
    return { message, dialect: true };
  }
  if (/^(?:\[\w+\]\s*)?(?:[\w-]+\s*)?:{0,2}=/.test(rest)) {
    return { message: expectedRule, dialect: false };
  }
  const found = `unexpected ${describeCodePoint(rest.codePointAt(0)!)}`;
  const hint = advice.find(([pattern]) => pattern.test(rest))?.[1];
  return { message: hint === undefined ? found : `${found}: ${hint}`, dialect: false };
}
