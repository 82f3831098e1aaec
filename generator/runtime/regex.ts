import type { CodePointRange } from "./text.js";

/** A regex that has to match a whole string. */
export function anchored(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, "u");
}

/** A character class for a regex with the `u` or `v` flag. */
export function classOfRanges(ranges: readonly CodePointRange[]): string {
  const escape = (codePoint: number): string => `\\u{${codePoint.toString(16)}}`;
  return `[${ranges.map(([first, last]) => `${escape(first)}-${escape(last)}`).join("")}]`;
}
