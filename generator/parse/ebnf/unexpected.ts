import { errorAt, type Located } from "../../report/diagnostic.js";
import { badBytesInHead } from "../bad-bytes.js";
import { openBracketIn } from "../brackets.js";
import { type Locator, syntaxError, unexpectedStart, wrongOperator } from "../parse-rules.js";
import { habitsAtStops } from "./habits/at-errors.js";
import { firstHabit } from "./habits/habit.js";

export const expectedRule = 'expected a rule of the form "Name ::= expression"';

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
  const badBytes = badBytesInHead(place);
  if (badBytes) return badBytes;
  const operator = [rest.slice(0, 2), rest.slice(0, 1)].find((start) => rexOperators.has(start));
  if (isRex && operator !== undefined && !rest.startsWith("..")) {
    const message = `unexpected "${operator}": REx's ${operator} (${rexOperators.get(operator)}) is not W3C notation`;
    return errorAt("dialect", place, message);
  }
  if (rest.startsWith(":=")) return syntaxError(place, wrongOperator);
  if (/^(?:\[\w+\]\s*)?(?:[\w-]+\s*)?:{0,2}=/.test(rest)) return syntaxError(place, expectedRule);
  const subject = { at, text: rest, before: text.slice(Math.max(0, at - 200), at) };
  return syntaxError(place, unexpectedStart(rest, firstHabit(habitsAtStops, subject)?.message));
}
