import type { CharRange, CharSet } from "refa";
import { append } from "../lists.js";
import { boundsOf, keyOfSet, setOfRanges } from "./language.js";

/**
 * An equivalence class is a set of code points that none of some given sets tells apart. For
 * `[a-z]` and `[x]` there are two: `[x]` and `[a-wyz]`. An automaton needs one transition for each
 * class, and not for each code point.
 */
export interface Partition {
  /** The ranges of each class. Classes are numbered by their lowest code point. */
  readonly classes: readonly (readonly CharRange[])[];
  /** For each of the given sets, the classes that make it up. */
  readonly classesIn: ReadonlyMap<CharSet, readonly number[]>;
}

/** The equivalence classes of some sets, each as a set. */
export function equivalenceClassesOf(sets: Iterable<CharSet>): CharSet[] {
  return partitionOf(sets).classes.map(setOfRanges);
}

/** `spend` is told of the work that is done, and may stop it. */
export function partitionOf(sets: Iterable<CharSet>, spend?: (steps: number) => void): Partition {
  const copies = new Map<string, CharSet[]>();
  for (const set of new Set(sets)) append(copies, keyOfSet(set), set);
  const distinct = Array.from(copies.values(), ([set]) => set!);
  const ends = distinct.flatMap(({ ranges }) => boundsOf(ranges));
  const cuts = Int32Array.from(new Set(ends)).sort();
  const indexOfCut = new Map(Array.from(cuts, (cut, index) => [cut, index]));
  const forEachInterval = (set: CharSet, visit: (interval: number) => void): void => {
    for (const { min, max } of set.ranges) {
      const [first, end] = [indexOfCut.get(min)!, indexOfCut.get(max + 1)!];
      spend?.(end - first);
      for (let interval = first; interval < end; interval++) visit(interval);
    }
  };

  // An interval is the code points between two neighbouring cuts. All intervals start in group 0,
  // and each set moves those that it holds to new groups. In the end each group but 0 is a class.
  const groups = new Int32Array(cuts.length);
  let count = 0;
  for (const set of distinct) {
    const splits = new Map<number, number>();
    forEachInterval(set, (interval) => {
      if (!splits.has(groups[interval]!)) splits.set(groups[interval]!, ++count);
      groups[interval] = splits.get(groups[interval]!)!;
    });
  }

  const classes: CharRange[][] = [];
  const classOf = new Map<number, number>();
  groups.forEach((group, interval) => {
    if (group === 0) return;
    if (!classOf.has(group)) classOf.set(group, classes.push([]) - 1);
    classes[classOf.get(group)!]!.push({ min: cuts[interval]!, max: cuts[interval + 1]! - 1 });
  });

  const classesIn = new Map<CharSet, number[]>();
  for (const same of copies.values()) {
    const found = new Set<number>();
    forEachInterval(same[0]!, (interval) => found.add(classOf.get(groups[interval]!)!));
    const list = [...found];
    for (const set of same) classesIn.set(set, list);
  }
  return { classes, classesIn };
}
