const definedByEquals = /^[ \t]*[A-Za-z][\w -]{0,80}=/m;
const asn1 = /::=\s*(?:(?:SEQUENCE|SET|CHOICE|ENUMERATED)\s*\{|BEGIN\n)/;

/** What gives away each notation that defines by `=`, the surest signs first. */
const signs: readonly (readonly [string, RegExp])[] = [
  ["ABNF", /%[xdb]\d/],
  ["ISO EBNF", /[|,{].{0,200};[ \t]*$|^[ \t]*\(\*/m],
  ["ABNF", /=\/|"\s\/\s|\s\d*\*\d*[A-Za-z("]|\b(?:ALPHA|DIGIT)\b/],
  ["ISO EBNF", /[;.][ \t]*$/m],
];

export function looksLikeAsn1(text: string): boolean {
  return asn1.test(text);
}

/** The name of the notation that a text is written in, if it is one that is not read here. */
export function otherNotationOf(text: string): string | undefined {
  const withEmptyLiterals = text.replace(/"[^"\n]{0,200}"|'[^'\n]{0,200}'/g, '""');
  if (withEmptyLiterals.includes("::=")) return looksLikeAsn1(text) ? "ASN.1" : undefined;
  if (!definedByEquals.test(text)) return undefined;
  return signs.find(([, sign]) => sign.test(withEmptyLiterals))?.[0];
}
