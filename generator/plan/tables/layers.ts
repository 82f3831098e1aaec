// How the columns of a table are written, so that a reviewer can hold them against the grammar.
//
// A keyword cuts its letters out of every class: next to 'order', the column for NameStartChar lacks
// d, e, o and r. But when a module loads, a later set takes characters from an earlier one. So it can
// list NameStartChar whole, and then the letters.

import type { CharSet } from "refa";
import { noCodePoints, setOfRanges } from "../../automata/language.js";

/**
 * A column, and the sets that are written for it. Those cover the column. They may also have
 * characters of later columns, which take them back when the module loads.
 */
export interface Layer {
  readonly column: CharSet;
  readonly cover: readonly CharSet[];
}

const maxInlineRanges = 4;
const typeable = setOfRanges([
  { min: 0x9, max: 0xa },
  { min: 0xd, max: 0xd },
  { min: 0x20, max: 0x7e },
]);
/** A column is written as a list of named classes if at most this share of its ranges is left over. */
const maxLeftOver = 1 / 8;
/** Sharing a table may always add this many ranges to a production's bundle, which costs little. */
const fewRanges = 100;

/** Whether a set is written as a string of its characters. */
export function isTypeable(set: CharSet): boolean {
  return set.isSubsetOf(typeable);
}

/** Whether a set is written where it is used. Any other gets a constant. */
export function isInline(set: CharSet): boolean {
  return set.ranges.length <= maxInlineRanges || isTypeable(set);
}

/**
 * Whether productions can share the columns `joined`, given the columns that each has alone. A bundle
 * that uses one of them gets all, so an ASCII rule should not have to carry Unicode's letters.
 */
export function isCheapToShare(
  joined: readonly CharSet[],
  alone: readonly (readonly CharSet[])[],
): boolean {
  const rangesIn = (sets: readonly CharSet[]): number =>
    sets.reduce((sum, { ranges }) => sum + ranges.length, 0);
  return alone.every((own) => rangesIn(joined) <= 1.25 * rangesIn(own) + fewRanges);
}

/**
 * `wholes` are the sets that the columns were cut from. `namedSets` gives those of the grammar's
 * classes and properties, and is slow.
 */
export function layersOf(
  columns: readonly CharSet[],
  wholes: readonly CharSet[],
  namedSets: () => readonly CharSet[],
): Layer[] {
  // From the last layer to the first, since what a layer may hold depends on those after it.
  const layers: Layer[] = [];
  let taken = noCodePoints;
  const add = (column: CharSet, cover: readonly CharSet[]): void => {
    layers.push({ column, cover });
    taken = taken.union(column);
  };
  const fitting = (sets: readonly CharSet[], column: CharSet): CharSet[] => {
    const allowed = taken.union(column);
    return sets.filter((set) => !set.isDisjointWith(column) && set.isSubsetOf(allowed));
  };
  const addWhole = (column: CharSet): void => {
    const others = column.ranges.length > 1 ? fitting(wholes, column) : [];
    const isBetter = (set: CharSet, best: CharSet): boolean =>
      column.isSubsetOf(set) &&
      set.ranges.length < best.ranges.length &&
      (isInline(set) || !isInline(best));
    add(column, [others.reduce((best, set) => (isBetter(set, best) ? set : best), column)]);
  };

  const smallestFirst = columns.toReversed().sort((a, b) => a.size - b.size);
  smallestFirst.filter(isInline).forEach(addWhole);
  const pending = new Set(smallestFirst.filter((column) => !isInline(column)));
  const named = pending.size > 0 ? namedSets().filter((set) => !isInline(set)) : [];
  // The column of an outer class has to wait for that of an inner one.
  for (let before = Infinity; pending.size < before;) {
    before = pending.size;
    for (const column of pending) {
      const cover = isAddition(column, columns, named)
        ? [column]
        : coverOf(column, fitting(named, column));
      if (!cover) continue;
      add(column, cover);
      pending.delete(column);
    }
  }
  pending.forEach(addWhole);
  return layers.reverse();
}

/** Whether a column is just what one class adds to another, as the rule for NameChar lists it. */
function isAddition(
  column: CharSet,
  columns: readonly CharSet[],
  named: readonly CharSet[],
): boolean {
  return named
    .filter((outer) => column.isSubsetOf(outer))
    .map((outer) => outer.without(column))
    .some((inner) => [named, columns].every((sets) => sets.some((set) => set.equals(inner))));
}

/** A column as one of the sets `named`, or as several and a few other characters. */
export function coverOf(column: CharSet, named: readonly CharSet[]): CharSet[] | undefined {
  const smallestFirst = named.toSorted((a, b) => a.size - b.size);
  const whole = smallestFirst.find((set) => column.isSubsetOf(set));
  if (whole) return [whole];
  const cover: CharSet[] = [];
  let rest = column;
  for (const set of smallestFirst.reverse()) {
    if (isInline(rest) || rest.isDisjointWith(set)) continue;
    cover.push(set);
    rest = rest.without(set);
  }
  if (!isInline(rest) && rest.ranges.length > maxLeftOver * column.ranges.length) return undefined;
  return rest.isEmpty ? cover : [...cover, rest];
}
