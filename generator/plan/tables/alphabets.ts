// Which tables share their columns. An alphabet takes 64 KB or more, so a module should have few.

import type { CharSet } from "refa";
import { equivalenceClassesOf } from "../../automata/equivalence-classes.js";
import { asciiRange, type Language, setsIn } from "../../automata/language.js";
import { columnsOf } from "../../automata/table.js";
import { isCheapToShare, type Layer, layersOf } from "./layers.js";

/** The columns of one or more tables. */
export interface Alphabet {
  /** The productions whose tables have these columns, the simplest first. */
  readonly productions: readonly string[];
  readonly layers: readonly Layer[];
}

interface Group {
  readonly productions: string[];
  columns: readonly CharSet[];
  readonly room: number;
  readonly isAscii: boolean;
}

/** An alphabet may grow to this many columns, or to `maxGrowth` times those of its first production. */
const fewColumns = 5;
const maxGrowth = 3;
/** Trying every alphabet for every production would take quadratic time. */
const maxAlphabetsTried = 8;

/** The alphabets for the tables of some productions. */
export function shareAlphabets(
  languages: ReadonlyMap<string, Language>,
  namedSets: () => readonly CharSet[],
): Alphabet[] {
  const simplestFirst = Array.from(languages, ([name, language]) => {
    return { name, language, columns: columnsOf([language]) };
  }).sort((a, b) => a.columns.length - b.columns.length);

  const groups: Group[] = [];
  for (const { name, language, columns } of simplestFirst) {
    const joinedWith = (other: Group): CharSet[] =>
      equivalenceClassesOf([...other.columns, ...columns]);
    // A table for ASCII should not bring the ranges of other scripts into a bundle.
    const isAscii = setsIn(language).every((set) => set.isSubsetOf(asciiRange));
    const canJoin = (group: Group): boolean => {
      if (group.isAscii !== isAscii) return false;
      const joined = joinedWith(group);
      return joined.length <= group.room && isCheapToShare(joined, [group.columns, columns]);
    };
    const shared = groups.slice(-maxAlphabetsTried).find(canJoin);
    if (shared) {
      shared.productions.push(name);
      shared.columns = joinedWith(shared);
    } else {
      const room = Math.max(fewColumns, maxGrowth * columns.length);
      groups.push({ productions: [name], columns, room, isAscii });
    }
  }
  return groups.map(({ productions, columns }) => {
    const wholes = productions.flatMap((name) => setsIn(languages.get(name)!));
    return { productions, layers: layersOf(columns, [...new Set(wholes)], namedSets) };
  });
}
