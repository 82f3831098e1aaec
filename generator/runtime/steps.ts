// What the scanner of a chain-shaped automaton is made of.

import { type CodePointSet, has } from "./set.js";
import { lengthOf, unitAt } from "./text.js";

/** How many code units the code point at `index` takes if it is in the set, and otherwise 0. */
export const widthIn = (set: CodePointSet, text: string, index: number): number => {
  const unit = unitAt(text, index);
  if (unit >> 10 === 0x36 && index + 1 < lengthOf(text)) {
    // A high surrogate. With a low one behind it, the two are one code point.
    const low = unitAt(text, index + 1);
    if (low >> 10 === 0x37) return has(set, (unit << 10) + low - 0x35fdc00) ? 2 : 0;
  }
  return has(set, unit) ? 1 : 0;
};

/** The index after one code point of the set, or -1. */
export const step = (set: CodePointSet, text: string, index: number): number => {
  const width = index < lengthOf(text) ? widthIn(set, text, index) : 0;
  return width > 0 ? index + width : -1;
};

/** The index after as many code points of the set as there are. */
export const skip = (set: CodePointSet, text: string, index: number): number => {
  const length = lengthOf(text);
  while (index < length) {
    const width = widthIn(set, text, index);
    if (width === 0) break;
    index += width;
  }
  return index;
};

/** The index after the code unit `unit`, or -1. */
export const stepOver = (unit: number, text: string, index: number): number =>
  index < lengthOf(text) && unitAt(text, index) === unit ? index + 1 : -1;

/** Where a sticky regex that always matches stops, when it starts at 0. */
export const reachOf = (regex: RegExp, text: string): number => {
  regex.lastIndex = 0;
  regex.test(text);
  return regex.lastIndex;
};
