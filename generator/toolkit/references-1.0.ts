/** Whether a parser would change this character: XML 1.0, sections 2.11 and 3.3.3. */
export function needsReference(codePoint: number): boolean {
  return codePoint === 0x9 || codePoint === 0xa || codePoint === 0xd;
}
