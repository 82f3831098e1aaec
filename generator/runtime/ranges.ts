import type { CodePointRange } from "./text.js";

/** Ranges of code points, or ASCII characters as a class would list them, such as `"a-z_-"`. */
export type Characters = string | readonly CodePointRange[];

/** The ranges of all of `sets`. */
export function rangesOf(...sets: Characters[]): CodePointRange[] {
  return sets.flatMap((set) =>
    typeof set === "string"
      ? set.match(/.-.|./gs)!.map((text) => [text.charCodeAt(0), text.charCodeAt(text.length - 1)])
      : set,
  );
}

/**
 * Reads ranges that are packed because there are too many to review. `7+p` starts 7 code points
 * after the end of the previous range, and has 25 more, since the numbers are in base 36. A range of
 * one code point has no `+`.
 */
export function unpackRanges(packed: string): CodePointRange[] {
  let last = 0;
  return packed.match(/\S+/g)!.map((range) => {
    const [gap, more = 0] = range.split("+").map((digits) => parseInt(digits, 36));
    const first = last + gap!;
    last = first + more;
    return [first, last];
  });
}
