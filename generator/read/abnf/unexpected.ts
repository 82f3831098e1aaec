import { openBracketIn } from "../brackets.js";
import { type Advice, type Mistake, unexpectedStart } from "../parse-rules.js";
import { quoted } from "./signs.js";

/** What other notations and word processors leave in a grammar, and what belongs there. */
const advice: Advice = [
  [/^\|/, "that is EBNF, and ABNF puts / between alternatives"],
  [/^'/, 'that is EBNF, and ABNF puts a string in double quotes, as in "a"'],
  [/^[{}]/, "that is ISO EBNF, and ABNF repeats with *, as in *( a b )"],
  [/^,/, "that is ISO EBNF, and ABNF has no sign between elements"],
  [/^\.\s*$/, "that is Wirth's EBNF, and ABNF has no sign at the end of a rule"],
  [/^[?+]/, "that is EBNF, and ABNF writes [ a ] for an option, and 1*a for one or more"],
  [/^#x/, "that is the W3C's EBNF, and ABNF writes a code point as %x20"],
  [/^#/, "a comment starts with ;"],
  [/^[-.]/, "a range is written %x30-39, and ABNF has no way to subtract"],
  [/^%/, "a code point is written %x20, %d32 or %b100000"],
  [/^[\u2018-\u201F]/, "a string takes straight double quotes, not curly quotes"],
];

/** Why the parser stopped at an index of a rule's body. */
export function explainStop(body: string, at: number): Mistake {
  const [before, next] = [body.slice(0, at), body[at] ?? ""];
  if (next === '"') return { at, message: "this string is never closed" };
  if (next === "<") return { at, message: 'this "<" is never closed' };
  if (/^[)\]/]?$/.test(next) && endsWithCount(before.trimEnd())) {
    return { at, message: "a count needs an element behind it, as in 1*DIGIT" };
  }
  if (/^$|[([/]$/.test(before.trim()) && /^[/)\]]?$/.test(next)) {
    return {
      at: before.trimEnd().length,
      message: "expected a name, a string, %xN or a group here",
    };
  }
  const open = next === "" ? openBracketIn(body, quoted) : undefined;
  if (open !== undefined) return { at: open, message: `this "${body[open]}" is never closed` };
  return unexpectedAt(body, at);
}

/** The mistake in a line that is part of no rule. */
export function strayAt(text: string, at: number): Mistake {
  if (text.startsWith("(*", at)) {
    return { at, message: "that is a comment of ISO EBNF, and in ABNF a comment starts with ;" };
  }
  const hint = "a line that goes on with a rule is indented, and a comment starts with ;";
  return { at, message: `expected a rule of the form "name = elements"; ${hint}` };
}

/** The digits at the end of `h16` or `%x20` are no count. */
function endsWithCount(text: string): boolean {
  return /(?:[*#]\d*|(?:[\s([/]|^)\d+)$/.test(text.slice(-40));
}

function unexpectedAt(text: string, at: number): Mistake {
  const rest = text.slice(at, at + 200);
  if (rest === "") return { at, message: "the rule ends too soon" };
  return { at, message: unexpectedStart(rest, advice) };
}
