import { type CodePointRange, wholeNumber, widthOf } from "./text.js";

/** A set of code points, as `setOf` builds it. */
export type CodePointSet = {
  readonly bits: Int32Array;
  readonly tailStart: number;
  readonly last: number;
};

/**
 * Builds a set from ascending ranges. `bits` has one bit for each code point below `tailStart`, 32 to a
 * word. The last range, from `tailStart` to `last`, gets no bits, because it may span a million.
 */
export function setOf(ranges: readonly CodePointRange[]): CodePointSet {
  const [tailStart, last] = ranges.length > 0 ? ranges[ranges.length - 1]! : [0, -1];
  const bits = new Int32Array(Math.ceil(tailStart / 32));
  for (const range of ranges.slice(0, -1)) setBits(bits, range);
  return { bits, tailStart, last };
}

/** Sets the bits of a range, a word at a time. */
function setBits(bits: Int32Array, [first, last]: CodePointRange): void {
  const allBits = -1;
  const firstWord = Math.floor(first / 32);
  const lastWord = Math.floor(last / 32);
  const fromFirst = allBits << (first % 32);
  const upToLast = allBits >>> (31 - (last % 32));
  if (firstWord === lastWord) bits[firstWord]! |= fromFirst & upToLast;
  else {
    bits[firstWord]! |= fromFirst;
    bits.fill(allBits, firstWord + 1, lastWord);
    bits[lastWord]! |= upToLast;
  }
}

/** Whether a code point is in a set. */
const has = ({ bits, tailStart, last }: CodePointSet, codePoint: number): boolean => {
  if (codePoint >= tailStart) return codePoint <= last;
  // The quotient and the remainder of a division by 32.
  const word = codePoint >> 5;
  const bit = codePoint & 31;
  return (bits[word]! & (1 << bit)) !== 0;
};

/** Whether `char` is a code point of the set, or a string of exactly one. */
export function hasChar(set: CodePointSet, char: unknown): boolean {
  if (typeof char === "number") return wholeNumber(char) && has(set, char);
  if (typeof char !== "string" || char === "") return false;
  const codePoint = char.codePointAt(0)!;
  return char.length === widthOf(codePoint) && has(set, codePoint);
}
