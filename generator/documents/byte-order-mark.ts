const marks = [
  // UTF-32LE comes first, because its mark starts with that of UTF-16LE.
  ["utf-32le", [0xff, 0xfe, 0x00, 0x00]],
  ["utf-32be", [0x00, 0x00, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
] as const;

export interface ByteOrderMark {
  readonly encoding: (typeof marks)[number][0];
  readonly length: number;
}

export function byteOrderMark(bytes: Uint8Array): ByteOrderMark | undefined {
  const found = marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  return found && { encoding: found[0], length: found[1].length };
}
