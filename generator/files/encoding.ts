/** The encoding that a byte-order mark gives, or else UTF-8. A decoder drops the mark of its own. */
export function markedEncodingOf(bytes: Uint8Array): string {
  const isMark = (encoding: string): boolean =>
    bytes.length >= 2 && new TextDecoder(encoding).decode(bytes.subarray(0, 2)) === "";
  return ["UTF-16LE", "UTF-16BE"].find(isMark) ?? "UTF-8";
}
