import type { CodePointRange } from "./text.js";

/** Ranges of code points, or ASCII characters as a class would list them, such as `"-_a-z"`. */
export type Characters = string | readonly CodePointRange[];

/** The ranges of all of `sets`. */
export function rangesOf(...sets: Characters[]): CodePointRange[] {
  const ranges: CodePointRange[] = [];
  for (const set of sets) {
    if (typeof set !== "string") ranges.push(...set);
    else {
      // A regex would be shorter, but compiling it would slow down the import.
      for (let index = 0; index < set.length; index++) {
        const first = set.charCodeAt(index);
        if (set[index + 1] === "-") index += 2;
        ranges.push([first, set.charCodeAt(index)]);
      }
    }
  }
  return ranges;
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
