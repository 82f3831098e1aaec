// Recognizes the notation of a text.

import type { Notation } from "../syntax/tree.js";
import {
  codeOf,
  hasAbnfSyntax,
  hasHead,
  headPattern,
  quoted,
  startsAsAbnf,
} from "./abnf/detect.js";

const singleQuoted = /'[^'\n]{0,200}'/;
/** A `;` that ends a line of code, or that has nothing after it but a comment or a rule of ISO's. */
const terminator = /^[^;\n]*;[^\S\n]*(?:$|\(\*|(?<=\S; )[A-Za-z]\w* = .*;[^\S\n]*$)/gm;

/** The notation that a text would be in, if it is a grammar. A `::=` in a comment of ABNF does not count. */
export function notationOf(text: string): Notation | undefined {
  const hasOperator = /::=|@terminals|<\?TOKENS\?>/.test(startsAsAbnf(text) ? codeOf(text) : text);
  return hasOperator ? "ebnf" : hasHead(text) ? "abnf" : undefined;
}

export function looksLikeAsn1(text: string): boolean {
  return /::=\s*(?:(?:SEQUENCE|SET|CHOICE|ENUMERATED)\s*\{(?![\d,]+\})|BEGIN\n)/.test(text);
}

/** The name of the notation that a text is written in, if there are signs that it is not one of ours. */
export function otherNotationOf(text: string): string | undefined {
  const withEmptyLiterals = text
    .replace(/[\u2028\u2029]/g, "_")
    .replace(new RegExp(`${quoted.source}|${singleQuoted.source}`, "g"), '""');
  const code = codeOf(withEmptyLiterals);
  if (code.includes("::=")) return looksLikeAsn1(text) ? "ASN.1" : undefined;
  if (!hasHead(text) && !/^[ \t]*[A-Za-z][\w ]{0,80}=/m.test(text)) return undefined;

  const heads = code.match(new RegExp(headPattern, "gm"))?.length ?? 0;
  // A `;` on a line of its own is an empty comment, unless it is the only one, and ends the only rule.
  const endsOnlyRule = heads === 1 && /^[^;]*=[^;]*;\s*$/.test(withEmptyLiterals);
  const ends = (withEmptyLiterals.match(terminator) ?? []).filter(
    (line) => !/^\s*;/.test(line) || endsOnlyRule,
  ).length;
  const hasIsoSyntax = /[|,{]|\(\*\s/.test(code);
  if (ends > 0 && hasIsoSyntax && !/%[xdb]/i.test(code)) return "ISO EBNF";
  if (hasAbnfSyntax(code) || code.includes("/")) return undefined;
  if (2 * ends > heads) return "ISO EBNF";
  return hasIsoSyntax ? "an EBNF that writes = for ::=" : undefined;
}
