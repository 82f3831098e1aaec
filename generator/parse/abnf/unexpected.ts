import type { Located } from "../../report/diagnostic.js";
import { badBytesInHead } from "../bad-bytes.js";
import { openBracketIn } from "../brackets.js";
import { looksLikeLimit } from "../ebnf/length-limits.js";
import { type Locator, syntaxError, unexpectedStart } from "../parse-rules.js";
import { quoted } from "./detect.js";

/** What other notations and word processors leave in a grammar, and what belongs there. */
const hints: readonly (readonly [start: RegExp, hint: string])[] = [
  [/^\|/, "that is EBNF, and ABNF puts / between alternatives"],
  [/^'/, 'that is EBNF, and ABNF puts a string in double quotes, as in "a"'],
  [/^[{}]/, "that is ISO EBNF, and ABNF repeats with *, as in *( a b )"],
  [/^,/, "that is ISO EBNF, and ABNF has no punctuation between elements"],
  [/^\.\s*$/, "that is Wirth's EBNF, and ABNF has no punctuation at the end of a rule"],
  [/^[?+]/, "that is EBNF, and ABNF writes [ a ] for an option, and 1*a for one or more"],
  [/^#x/, "that is the W3C's EBNF, and ABNF writes a code point as %x20"],
  [/^#/, "a comment starts with ;"],
  [/^[-.]/, "a range is written %x30-39, and ABNF has no way to subtract"],
  [/^%/, "a code point is written %x20, %d32 or %b100000"],
  [/^[\u2018-\u201F]/, "a string takes straight double quotes, not curly quotes"],
];

/** Why the parser stopped at an index of a rule's body. */
export function explainStop(
  body: string,
  at: number,
  placeOf: Locator,
  published: boolean,
): Located {
  const [before, next] = [body.slice(0, at), body[at] ?? ""];
  // In a published document, `a:b` is more likely code in another language.
  const addition = !published && ebnfAdditionAt(before.slice(-100), body.slice(at, at + 100));
  if (addition) {
    const advice = `write a rule such as ${addition.example} in a second file, and give both files, since EBNF can use the rules of ABNF`;
    return syntaxError(placeOf(at), `${addition.what} belongs to EBNF, and ABNF has none`, advice);
  }
  if (next === '"') return syntaxError(placeOf(at), "this string is never closed");
  if (next === "<") return syntaxError(placeOf(at), 'this "<" is never closed');
  if (/^[)\]/]?$/.test(next) && endsWithCount(before.trimEnd())) {
    return syntaxError(placeOf(at), "a count needs an element after it, as in 1*DIGIT");
  }
  if (/^$|[([/]$/.test(before.trim()) && /^[/)\]]?$/.test(next)) {
    const place = placeOf(before.trimEnd().length);
    return syntaxError(place, "expected a name, a string, %xN or a group here");
  }
  const rest = body.slice(at, at + 200);
  const hint = hints.find(([start]) => start.test(rest))?.[1];
  if (next !== "") return syntaxError(placeOf(at), unexpectedStart(rest, hint));
  const open = openBracketIn(body, quoted);
  if (open === undefined) return syntaxError(placeOf(at), "the rule ends too soon");
  return syntaxError(placeOf(open), `this "${body[open]}" is never closed`);
}

/** One of our additions to EBNF, if that is what stands between two texts. */
function ebnfAdditionAt(
  before: string,
  rest: string,
): { what: string; example: string } | undefined {
  const brackets = (/\[[^[\]]*$/.exec(before)?.[0] ?? "") + (/^[^[\]]*\]/.exec(rest)?.[0] ?? "");
  if (looksLikeLimit(brackets))
    return { what: "a limit on the length", example: "Short ::= rule [maxLength: 63]" };
  const isName = /[A-Za-z][\w-]*$/.test(before) && /^:[\w"%([*]/.test(rest);
  return isName ? { what: "a named part", example: "Pair ::= key:rule '=' value:rule" } : undefined;
}

/** The error for a line that is part of no rule. */
export function strayAt(text: string, at: number, placeOf: Locator): Located {
  if (text.startsWith("(*", at)) {
    return syntaxError(
      placeOf(at),
      "that is a comment of ISO EBNF, and in ABNF a comment starts with ;",
    );
  }
  const advice = "a line that goes on with a rule is indented, and a comment starts with ;";
  const expected = 'expected a rule of the form "name = elements"';
  return badBytesInHead(placeOf(at)) ?? syntaxError(placeOf(at), expected, advice);
}

/** The digits at the end of `h16` or `%x20` are no count. */
function endsWithCount(text: string): boolean {
  return /(?:[*#]\d*|(?:[\s([/]|^)\d+)$/.test(text.slice(-40));
}
