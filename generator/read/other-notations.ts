import { codeOf, hasHead, hasOwnSign, headPattern, quoted } from "./abnf/signs.js";

const asn1 = /::=\s*(?:(?:SEQUENCE|SET|CHOICE|ENUMERATED)\s*\{|BEGIN\n)/;
const singleQuoted = /'[^'\n]{0,200}'/;
/** A `;` that ends a line of code, or that has nothing behind it but a comment or a rule of ISO's. */
const terminator = /^[^;\n]*;[^\S\n]*(?:$|\(\*|(?<=\S; )[A-Za-z]\w* = .*;[^\S\n]*$)/gm;

export function looksLikeAsn1(text: string): boolean {
  return asn1.test(text);
}

/** The name of the notation that a text is written in, if there are signs that it is not one of ours. */
export function otherNotationOf(text: string): string | undefined {
  const withEmptyLiterals = text
    .replace(/[\u2028\u2029]/g, "_")
    .replace(new RegExp(`${quoted.source}|${singleQuoted.source}`, "g"), '""');
  if (codeOf(withEmptyLiterals).includes("::=")) return looksLikeAsn1(text) ? "ASN.1" : undefined;
  if (!hasHead(text) && !/^[ \t]*[A-Za-z][\w ]{0,80}=/m.test(text)) return undefined;

  const code = codeOf(withEmptyLiterals);
  const heads = code.match(new RegExp(headPattern, "gm"))?.length ?? 0;
  const ends = (withEmptyLiterals.match(terminator) ?? []).filter(
    (line) => !/^\s*;/.test(line) || heads === 1,
  ).length;
  const hasIsoSign = /[|,{]|\(\*\s/.test(code);
  if (ends > 0 && hasIsoSign && !/%[xdb]/i.test(code)) return "ISO EBNF";
  if (hasOwnSign(code) || code.includes("/")) return undefined;
  if (2 * ends > heads) return "ISO EBNF";
  return hasIsoSign ? "an EBNF that writes = for ::=" : undefined;
}
