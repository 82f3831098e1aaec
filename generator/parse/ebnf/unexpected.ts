import { errorAt, type Located } from "../../report/diagnostic.js";
import { openBracketIn } from "../brackets.js";
import {
  type Hints,
  type Locator,
  syntaxError,
  unexpectedStart,
  wrongOperator,
} from "../parse-rules.js";

export const expectedRule = 'expected a rule of the form "Name ::= expression"';

/** What word processors and other notations leave in a grammar, and what belongs there. */
const hints: Hints = [
  [/^[\u2018-\u201F]/, `a literal takes straight quotes, ' or ", not curly quotes`],
  [/^[\u2010-\u2015\u2212]/, "a difference takes a hyphen, not a dash"],
  [/^#/, "a code point is written #xN, and a comment has a space after its #"],
  [/^%[xdb]/, "that is ABNF, and in a file of ::= rules a code point is written #xN"],
  [/^\{,\d+\}/, "a count needs its minimum"],
  [/^\{[\d ]+,?[\d ]*\}/, "a count follows a term and has no spaces, as in A{2,4}"],
  [/^\{/, "that is ISO EBNF; write ( ... )* for a repetition"],
  [/^[,;]/, "that is ISO EBNF, and the notation has no punctuation between terms or after a rule"],
  [/^\*/, "a comment is written /* like this */, and not as in ISO EBNF"],
  [/^\\/, "a backslash escapes nothing here, so write the character as #xN"],
];

/** What the parser generator REx adds to the notation. */
const rexOperators = new Map([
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

/** Why the parser stopped at an index of a rule's body. */
export function explainStop(body: string, at: number, placeOf: Locator): Located {
  const before = body.slice(0, at).trimEnd();
  const next = body[at] ?? "";
  if (/^$|[(|-]$/.test(before) && /^[\w|)]?$/.test(next)) {
    return syntaxError(
      placeOf(before.length),
      "expected a name, a literal, a class, #xN or a group here",
    );
  }
  const open = next === "" ? openBracketIn(body, /'[^']*'|"[^"]*"|\[[^\]]*\]/) : undefined;
  return open === undefined
    ? unexpectedAt(body, at, placeOf)
    : syntaxError(placeOf(open), 'this "(" is never closed');
}

/** Says what stands at an index where it should not, and what may have been meant. */
export function unexpectedAt(text: string, at: number, placeOf: Locator): Located {
  const [rest, place] = [text.slice(at, at + 200), placeOf(at)];
  const operator = [rest.slice(0, 2), rest.slice(0, 1)].find((start) => rexOperators.has(start));
  if (operator !== undefined && !rest.startsWith("..")) {
    const message = `unexpected "${operator}": REx's ${operator} (${rexOperators.get(operator)}) is not W3C notation`;
    return errorAt("dialect", place, message);
  }
  if (rest.startsWith(":=")) return syntaxError(place, wrongOperator);
  if (/^(?:\[\w+\]\s*)?(?:[\w-]+\s*)?:{0,2}=/.test(rest)) return syntaxError(place, expectedRule);
  return syntaxError(place, unexpectedStart(rest, hints));
}
