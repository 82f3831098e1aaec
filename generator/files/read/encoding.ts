/** The encoding that a byte-order mark gives, or else UTF-8. A decoder gives nothing for its own mark. */
export function markedEncodingOf(bytes: Uint8Array): string {
  const isMark = (encoding: string): boolean =>
    bytes.length >= 2 && new TextDecoder(encoding).decode(bytes.subarray(0, 2)) === "";
  return ["UTF-16LE", "UTF-16BE"].find(isMark) ?? "UTF-8";
}

/** Whether a text has a NUL beside its first characters, as ASCII has in UTF-16 and UTF-32. */
export function looksLikeUtf16(text: string): boolean {
  return /\0.\0/s.test(text.slice(0, 200));
}

export const unmarkedUtf16 = "looks like UTF-32, or UTF-16 with no byte-order mark";
