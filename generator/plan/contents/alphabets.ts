// Which tables share their columns. An alphabet takes 64 KB or more, so a module should have few.

import type { CharSet } from "refa";
import { equivalenceClassesOf } from "../../automata/equivalence-classes.js";
import { asciiRange, type Language, setsIn } from "../../automata/language.js";
import { columnsOf } from "../../automata/table.js";

/** The columns of one or more tables. */
export interface Alphabet {
  /** The productions whose tables have these columns, the simplest first. */
  readonly productions: string[];
  columns: readonly CharSet[];
}

/** An alphabet may grow to this many columns, or to `maxGrowth` times those of its first production. */
const fewColumns = 5;
const maxGrowth = 3;
/** Trying every alphabet for every production would take quadratic time. */
const maxAlphabetsTried = 8;

/** The alphabets for the tables of some productions. */
export function shareAlphabets(languages: ReadonlyMap<string, Language>): Alphabet[] {
  const simplestFirst = Array.from(languages, ([name, language]) => {
    return { name, language, columns: columnsOf([language]) };
  }).sort((a, b) => a.columns.length - b.columns.length);

  const groups: { alphabet: Alphabet; room: number; isAscii: boolean }[] = [];
  for (const { name, language, columns } of simplestFirst) {
    const joinedWith = (other: Alphabet): CharSet[] =>
      equivalenceClassesOf([...other.columns, ...columns]);
    // A table for ASCII should not bring the ranges of other scripts into a bundle.
    const isAscii = setsIn(language).every((set) => set.isSubsetOf(asciiRange));
    const shared = groups
      .slice(-maxAlphabetsTried)
      .find(
        (group) => group.isAscii === isAscii && joinedWith(group.alphabet).length <= group.room,
      );
    if (shared) {
      shared.alphabet.productions.push(name);
      shared.alphabet.columns = joinedWith(shared.alphabet);
    } else {
      const room = Math.max(fewColumns, maxGrowth * columns.length);
      groups.push({ alphabet: { productions: [name], columns }, room, isAscii });
    }
  }
  return groups.map(({ alphabet }) => alphabet);
}
