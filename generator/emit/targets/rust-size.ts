// The memory that Rust's regex crate counts against its cap on a regex. It compiles a class into
// states that read the bytes of UTF-8. The costs were measured on 64 bits, and rounded up.

import type { CharSet } from "refa";
import { surrogates } from "../../automata/language.js";
import { memoize } from "../../memo.js";

const [bytesPerState, bytesPerTransition] = [32, 8];
/** The states that join a class or a group to its neighbours, and that make it optional. */
const bytesAround = 120;

/** The first code point that takes 2, 3 and 4 bytes. */
const longerFrom = [0x80, 0x800, 0x10000];

/** The cost of one copy of a class, or without a `set`, of any other token. */
export function rustBytesOf(set: CharSet | undefined): number {
  if (!set) return bytesAround;
  if (set.ranges.every(({ max }) => max < 0x80))
    return bytesAround + bytesPerTransition * set.ranges.length;
  return bytesOfWideClass(set);
}

const bytesOfWideClass = memoize((set: CharSet): number => {
  const all = set.without(surrogates).ranges.flatMap(({ min, max }) => sequencesOf(min, max));
  // Sequences that start alike share those states.
  const states = new Set(all.flatMap((one) => one.map((_, at) => one.slice(0, at + 1).join())));
  return bytesAround + bytesPerState * states.size + bytesPerTransition * all.length;
});

/** A range of code points as sequences of ranges of bytes. Each is given as a key. */
function sequencesOf(min: number, max: number): string[][] {
  const cutAt = (at: number): string[][] => [...sequencesOf(min, at - 1), ...sequencesOf(at, max)];
  const longer = longerFrom.find((first) => min < first && first <= max);
  if (longer) return cutAt(longer);
  const shifts = [0, 6, 12, 18].slice(0, 1 + longerFrom.filter((first) => first <= min).length);
  // Once a byte varies, all later ones have to take every value.
  for (const shift of shifts.slice(1)) {
    const low = (1 << shift) - 1;
    if (min >> shift === max >> shift) break;
    if ((min & low) !== 0) return cutAt((min | low) + 1);
    if ((max & low) !== low) return cutAt(max & ~low);
  }
  return [shifts.toReversed().map((shift) => `${shift}:${min >> shift}-${max >> shift}`)];
}
