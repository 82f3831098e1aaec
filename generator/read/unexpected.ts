import { describeCodePoint } from "../runtime/quote.js";

export const expectedRule = 'expected a rule of the form "Name ::= expression"';

/** What word processors and other notations leave in a grammar, and what belongs there. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/^[\u2018-\u201F]/, `a literal takes straight quotes, ' or ", not curly quotes`],
  [/^[\u2010-\u2015\u2212]/, "a difference takes a hyphen, not a dash"],
  [/^#/, "a code point is written #xN"],
  [/^\/\//, "a comment is written /* like this */"],
  [/^\{/, "the notation repeats only with ?, * and +"],
];

/** Words the error for text at which the parser can go no further. */
export function describeUnexpected(rest: string): string {
  if (/^(?:\[\w+\]\s*)?(?:[\w-]+\s*)?:{0,2}=/.test(rest)) return expectedRule;
  const found = `unexpected ${describeCodePoint(rest.codePointAt(0)!)}`;
  const hint = advice.find(([pattern]) => pattern.test(rest))?.[1];
  return hint === undefined ? found : `${found}: ${hint}`;
}
