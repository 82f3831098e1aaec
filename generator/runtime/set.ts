import { widthOf } from "./text.js";

/** What `setOf` builds. */
export type CodePointSet = {
  readonly bits: Int32Array;
  readonly limit: number;
  readonly last: number;
};

/**
 * Builds a set from ascending inclusive ranges: first, last, first, last and so on. `bits` has one
 * bit for each code point below `limit`. The last range, from `limit` to `last`, needs no bits, which
 * matters because it may span a million code points.
 */
export function setOf(ranges: readonly number[]): CodePointSet {
  const limit = ranges[ranges.length - 2] ?? 0;
  const bits = new Int32Array((limit >> 5) + 1);
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index]!;
    const end = ranges[index + 1]! + 1;
    // A word of `bits` covers 32 code points. Set every bit from `start` up to the end of the word
    // that holds `end`, and then clear those from `end` on. A typed array ignores writes past its
    // length.
    bits[start >> 5]! ^= -1 << start;
    bits.fill(-1, (start >> 5) + 1, (end >> 5) + 1);
    bits[end >> 5]! ^= -1 << end;
  }
  return { bits, limit, last: ranges[ranges.length - 1] ?? -1 };
}

/** Whether a code point is in a set. */
const has = ({ bits, limit, last }: CodePointSet, codePoint: number): boolean =>
  codePoint < limit ? ((bits[codePoint >> 5]! >> codePoint) & 1) !== 0 : codePoint <= last;

/** Whether `char` is a code point of the set, or a string of exactly one. */
export function hasChar(set: CodePointSet, char: unknown): boolean {
  if (typeof char === "number") return char >>> 0 === char && has(set, char);
  if (typeof char !== "string" || char === "") return false;
  const codePoint = char.codePointAt(0)!;
  return char.length === widthOf(codePoint) && has(set, codePoint);
}
