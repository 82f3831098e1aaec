import { errorAt, type Located } from "../../report/diagnostic.js";
import { openBracketIn } from "../brackets.js";
import {
  type Hints,
  type Locator,
  syntaxError,
  unexpectedStart,
  wrongOperator,
} from "../parse-rules.js";
import { remedies } from "./regex-habits.js";

export const expectedRule = 'expected a rule of the form "Name ::= expression"';

/** What word processors and other notations leave in a grammar, and what belongs there. */
const hints: Hints = [
  [/^[\u2018-\u201F]/, `a literal takes straight quotes, ' or ", not curly quotes`],
  [/^[\u2010-\u2015\u2212]/, "a difference takes a hyphen, not a dash"],
  [/^#/, "a code point is written #xN, and a comment has a space after its #"],
  [/^%[xdb]/, "that is ABNF, and in a file of ::= rules a code point is written #xN"],
  [/^\{/, "that is ISO EBNF; write ( ... )* for a repetition"],
  [/^[,;]/, "that is ISO EBNF, and the notation has no punctuation between terms or after a rule"],
  [/^\*/, "a comment is written /* like this */, and not as in ISO EBNF"],
  [/^\\/, "a backslash escapes nothing here, so write the character as #xN"],
  [/^[\d@:%~!]/, "text has to be in quotes"],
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

/** Whether a text has something that only a grammar for REx would. */
export function looksLikeRex(text: string): boolean {
  return /^[ \t]*(?:<\?[A-Za-z]|[\w-]+ *(?:<<|>>|==|\\\\) )|\/\* *ws: *\w+ *\*\//m.test(text);
}

/** Why the parser stopped at an index of a rule's body. */
export function explainStop(body: string, at: number, placeOf: Locator, isRex: boolean): Located {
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
    ? unexpectedAt(body, at, placeOf, isRex)
    : syntaxError(placeOf(open), 'this "(" is never closed');
}

/** Says what stands at an index where it should not, and what may have been meant. */
export function unexpectedAt(text: string, at: number, placeOf: Locator, isRex: boolean): Located {
  const [rest, place] = [text.slice(at, at + 200), placeOf(at)];
  const operator = [rest.slice(0, 2), rest.slice(0, 1)].find((start) => rexOperators.has(start));
  if (isRex && operator !== undefined && !rest.startsWith("..")) {
    const message = `unexpected "${operator}": REx's ${operator} (${rexOperators.get(operator)}) is not W3C notation`;
    return errorAt("dialect", place, message);
  }
  if (rest.startsWith(":=")) return syntaxError(place, wrongOperator);
  if (/^(?:\[\w+\]\s*)?(?:[\w-]+\s*)?:{0,2}=/.test(rest)) return syntaxError(place, expectedRule);
  const remedy = remedyFor(text.slice(Math.max(0, at - 200), at), rest);
  return syntaxError(place, unexpectedStart(rest, remedy === undefined ? hints : [[/^/, remedy]]));
}

function remedyFor(textBefore: string, rest: string): string | undefined {
  for (const { before, at, advice } of remedies) {
    const found = [before?.exec(textBefore), at?.exec(rest)];
    if (found.includes(null)) continue;
    return typeof advice === "string" ? advice : advice((found[1] ?? found[0])![0]);
  }
  return undefined;
}
