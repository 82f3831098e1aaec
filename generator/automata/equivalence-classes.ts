import type { CharRange, CharSet } from "refa";
import { append } from "../lists.js";
import { keyOfSet } from "./language.js";

/**
 * A letter is a set of code points that none of some given sets tells apart. For `[a-z]` and `[x]`
 * there are two: `[x]` and `[a-wyz]`. An automaton can then step by letters, and not by code points.
 */
export interface Letters {
  /** The ranges of each letter. Letters are numbered by their lowest code point. */
  readonly letters: readonly (readonly CharRange[])[];
  /** For each of the given sets, the letters that make it up. */
  readonly lettersIn: ReadonlyMap<CharSet, readonly number[]>;
}

/** `spend` is told of the work that is done, and may stop it. */
export function lettersOf(sets: Iterable<CharSet>, spend?: (steps: number) => void): Letters {
  const copies = new Map<string, CharSet[]>();
  for (const set of new Set(sets)) append(copies, keyOfSet(set), set);
  const distinct = Array.from(copies.values(), ([set]) => set!);
  const ends = distinct.flatMap(({ ranges }) => ranges.flatMap(({ min, max }) => [min, max + 1]));
  const cuts = Int32Array.from(new Set(ends)).sort();
  const indexOfCut = new Map(Array.from(cuts, (cut, index) => [cut, index]));
  const forEachStretch = (set: CharSet, visit: (stretch: number) => void): void => {
    for (const { min, max } of set.ranges) {
      const [first, end] = [indexOfCut.get(min)!, indexOfCut.get(max + 1)!];
      spend?.(end - first);
      for (let stretch = first; stretch < end; stretch++) visit(stretch);
    }
  };

  // A stretch is the code points between two neighbouring cuts. All stretches start in group 0, and
  // each set moves those that it holds to new groups. In the end each group but 0 is a letter.
  const groups = new Int32Array(cuts.length);
  let count = 0;
  for (const set of distinct) {
    const splits = new Map<number, number>();
    forEachStretch(set, (stretch) => {
      if (!splits.has(groups[stretch]!)) splits.set(groups[stretch]!, ++count);
      groups[stretch] = splits.get(groups[stretch]!)!;
    });
  }

  const letters: CharRange[][] = [];
  const letterOf = new Map<number, number>();
  groups.forEach((group, stretch) => {
    if (group === 0) return;
    if (!letterOf.has(group)) letterOf.set(group, letters.push([]) - 1);
    letters[letterOf.get(group)!]!.push({ min: cuts[stretch]!, max: cuts[stretch + 1]! - 1 });
  });

  const lettersIn = new Map<CharSet, number[]>();
  for (const same of copies.values()) {
    const found = new Set<number>();
    forEachStretch(same[0]!, (stretch) => found.add(letterOf.get(groups[stretch]!)!));
    const list = [...found];
    for (const set of same) lettersIn.set(set, list);
  }
  return { letters, lettersIn };
}
