// What the code for a chain-shaped automaton is made of.

import { type CodePointSet, has } from "./set.js";
import { codePointAt, unitAt } from "./text.js";

/** Whether `unit`, at `index` in a text of that length, begins a surrogate pair that is in a set. */
export const hasPair = (
  set: CodePointSet,
  text: string,
  index: number,
  length: number,
  unit: number,
): boolean => {
  // UTF-16: the top six bits mark a high or a low surrogate, and the constant takes both marks off.
  if (unit >> 10 !== 0x36 || index + 1 === length) return false;
  const low = unitAt(text, index + 1);
  return low >> 10 === 0x37 && has(set, (unit << 10) + low - 0x35fdc00);
};

/** Whether `unit`, at `index`, is a whole code point, and not the first half of a pair. */
export const standsAlone = (text: string, index: number, unit: number): boolean =>
  unit >> 10 !== 0x36 || codePointAt(text, index) === unit;

/** Where a sticky regex that always matches stops, when it starts at 0. */
export const reachOf = (regex: RegExp, text: string): number => {
  regex.lastIndex = 0;
  regex.test(text);
  return regex.lastIndex;
};
