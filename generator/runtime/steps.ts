// What the code for a chain-shaped automaton is made of.

import { type CodePointSet, has } from "./set.js";
import { lengthOf, unitAt } from "./text.js";

/** The code point of the surrogate pair that `unit`, at `index`, begins. If it begins none, 0. */
export const pairAt = (text: string, index: number, unit: number): number => {
  const low = unit >> 10 === 0x36 && index + 1 < lengthOf(text) ? unitAt(text, index + 1) : 0;
  return low >> 10 === 0x37 ? (unit << 10) + low - 0x35fdc00 : 0;
};

/** Whether `unit`, at `index`, begins a surrogate pair that is in a set. */
export const hasPair = (set: CodePointSet, text: string, index: number, unit: number): boolean => {
  const codePoint = pairAt(text, index, unit);
  return codePoint > 0 && has(set, codePoint);
};

/** Where a sticky regex that always matches stops, when it starts at 0. */
export const reachOf = (regex: RegExp, text: string): number => {
  regex.lastIndex = 0;
  regex.test(text);
  return regex.lastIndex;
};
