// Character classes that some engine misreads, although their syntax is right.

import type { CharSet } from "refa";
import { maxCodePoint, surrogates } from "../../automata/language.js";

/** Whether V8 or Rust gets `[^...]` wrong when it lists this set. */
export function isMisreadWhenNegated({ ranges }: CharSet): boolean {
  // V8 loses U+10FFFF if the last member is U+10FFFE.
  if (ranges.at(-1)!.max === maxCodePoint - 1) return true;
  // Rust lets U+D7FF and U+E000 through if one range ends at the first and the next starts at the second.
  return ranges.some(
    ({ max }, n) => max === surrogates.min - 1 && ranges[n + 1]?.min === surrogates.max + 1,
  );
}

/** PCRE2 stores a class with fewer ranges above U+00FF in a simpler form, which has no bug. */
const minPackedRanges = 6;

/**
 * Whether PCRE2 10.45 to 10.47 gets a class wrong, negated or not, when it lists this set (PCRE2
 * issue 833). In a range that starts below U+0100, it loses everything from U+0100 on, unless another
 * range starts from U+0100 to U+7FFF.
 */
export function isMisreadByPcre2({ ranges }: CharSet): boolean {
  const wide = ranges.filter(({ max }) => max > 0xff);
  return wide.length >= minPackedRanges && wide[0]!.min <= 0xff && wide[1]!.min > 0x7fff;
}

/** The first code point that Unicode has not assigned. Real text does not repeat it. */
const unassigned = 0x378;

/** A set that PCRE2 misreads, less one code point, so that a range starts where PCRE2 needs one. */
export function cutForPcre2(set: CharSet): CharSet {
  const cut = set.has(unassigned + 1) ? unassigned : 0xff;
  return set.without({ min: cut, max: cut });
}
