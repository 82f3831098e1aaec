// Code points and examples in the reports of `diff` and `audit`.

import { uPlus } from "../compile/describe.js";
import { quote } from "../runtime/quote.js";

type Ranges = readonly (readonly [number, number])[];

const maxRangesShown = 6;

/** Such as `1 text` or `8,912 texts`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function countOf(ranges: Ranges): number {
  return ranges.reduce((sum, [min, max]) => sum + max - min + 1, 0);
}

/** The first few of some ranges. `whole` is what the user has to run to see all of them. */
export function listOfRanges(ranges: Ranges, whole: string): string {
  const shown = ranges
    .slice(0, maxRangesShown)
    .map((range) => [...new Set(range)].map(uPlus).join(".."));
  const hidden = ranges.length - shown.length;
  return shown.join(", ") + (hidden > 0 ? ` and ${hidden} more (see ${whole})` : "");
}

export function describeExample(text: string): string {
  const codePoints = Array.from(text, (char) => char.codePointAt(0)!);
  // `quote` cuts a long text short, and then its length is likely the point.
  const isCut = quote(text) !== quote(text, text.length);
  const count = isCut ? `${codePoints.length} characters` : "";
  const numbers = codePoints.length <= 12 ? codePoints.map(uPlus).join(" ") : count;
  return numbers === "" ? quote(text) : `${quote(text)} (${numbers})`;
}
