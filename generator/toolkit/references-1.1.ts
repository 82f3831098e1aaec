// Takes the place of references-1.0.ts in every module whose grammar has RestrictedChar.

import { isRestrictedChar } from "./class-productions.js";

/** Whether a parser would change or refuse this character: XML 1.1, sections 2.2, 2.11 and 3.3.3. */
export function needsReference(codePoint: number): boolean {
  const whiteSpace = codePoint === 0x9 || codePoint === 0xa || codePoint === 0xd;
  return whiteSpace || codePoint === 0x85 || codePoint === 0x2028 || isRestrictedChar(codePoint);
}
