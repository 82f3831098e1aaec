export const wordChar = /[\p{L}\p{M}\p{N}]/u;

/** `Word ::= [...]+` over all of Unicode's letters, marks and digits, as this engine knows them. */
export function wordGrammar() {
  const has = (codePoint) =>
    codePoint >= 0 && codePoint <= 0x10ffff && wordChar.test(String.fromCodePoint(codePoint));
  let members = "";
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    if (!has(codePoint)) continue;
    if (!has(codePoint - 1)) members += `#x${codePoint.toString(16)}`;
    if (!has(codePoint + 1)) members += `-#x${codePoint.toString(16)}`;
  }
  return `Word ::= [${members}]+`;
}
