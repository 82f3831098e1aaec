// Dense tables. Code points that no state tells apart share a letter, so a step is one look-up.

import type { CharSet } from "refa";
import { alphabetOf } from "./alphabet.js";
import { asciiRange, type Language, setOfRanges } from "./language.js";

/** The columns of one or more tables. */
export interface Columns {
  readonly languages: readonly Language[];
  readonly letters: readonly CharSet[];
  /** For each letter, a set that holds it. A code point belongs to the last set that holds it. */
  readonly sets: readonly CharSet[];
  /** All members from this code point on have the same letter. It is never in the BMP. */
  readonly top: number;
  readonly last: number;
}

/** A letter of more ranges is written as a set that the module has anyway. */
const fewRanges = 4;
/** An alphabet takes 64 KB, so tables share one if it has this few letters, or few for its tables. */
const narrow = 5;
const mostGrowth = 3;
/** Keeps the cost of many productions in step with their number. */
const mostGroupsTried = 8;

function setsOf(language: Language): CharSet[] {
  return [...new Set(language.flatMap(({ edges }) => edges.map(({ set }) => set)))];
}

function countLetters(language: Language): number {
  return alphabetOf(setsOf(language)).letters.length;
}

/** Columns for each language. Those with like letters get the same. */
export function shareColumns(languages: Iterable<Language>): Map<Language, Columns> {
  const sized = Array.from(languages, (language) => ({ language, own: countLetters(language) }));
  const groups: { members: Language[]; letters: CharSet[]; room: number; ascii: boolean }[] = [];
  for (const { language, own } of sized.sort((a, b) => a.own - b.own)) {
    const joinedWith = (letters: readonly CharSet[]): CharSet[] =>
      alphabetOf([...letters, ...setsOf(language)]).letters.map(setOfRanges);
    // A table for ASCII should not bring the ranges of other scripts into a bundle.
    const ascii = setsOf(language).every((set) => set.isSubsetOf(asciiRange));
    const group = groups
      .slice(-mostGroupsTried)
      .find((other) => other.ascii === ascii && joinedWith(other.letters).length <= other.room);
    if (group) {
      group.members.push(language);
      group.letters = joinedWith(group.letters);
    } else {
      const room = Math.max(narrow, mostGrowth * own);
      groups.push({ members: [language], letters: joinedWith([]), room, ascii });
    }
  }
  return new Map(
    groups.flatMap(({ members }) => {
      const columns = columnsOf(members);
      return members.map((language) => [language, columns] as const);
    }),
  );
}

export function columnsOf(languages: readonly Language[]): Columns {
  const edgeSets = languages.flatMap(setsOf).sort((a, b) => a.size - b.size);
  const letters = alphabetOf(edgeSets).letters.map(setOfRanges);
  const borrowed: { letter: CharSet; set: CharSet }[] = [];
  const own: CharSet[] = [];
  for (const letter of letters) {
    // The smallest set round a letter has no point in a later, smaller one but that one's own.
    const set =
      letter.ranges.length > fewRanges || letter.size > 0x80
        ? edgeSets.find((candidate) => candidate.has(letter.ranges[0]!.min))!
        : letter;
    const clashes = borrowed.some(
      (other) => other.set.size === set.size && !other.set.isDisjointWith(set),
    );
    if (clashes || set.size === letter.size) own.push(letter);
    else borrowed.push({ letter, set });
  }
  borrowed.sort((a, b) => b.set.size - a.set.size);

  const ranges = letters.flatMap((letter) => letter.ranges.slice(-1));
  const highest = ranges.reduce((a, b) => (b.max > a.max ? b : a), { min: 0, max: 0 });
  return {
    languages,
    letters: [...borrowed.map(({ letter }) => letter), ...own],
    sets: [...borrowed.map(({ set }) => set), ...own],
    top: Math.max(0x10000, highest.min),
    last: highest.max,
  };
}

/** The language with the smallest edge that holds one of the columns' sets. */
export function sourceOf(set: CharSet, { languages }: Columns): Language {
  const holders = languages.flatMap((language) =>
    setsOf(language)
      .filter((edge) => set.isSubsetOf(edge))
      .map(({ size }) => ({ language, size })),
  );
  return holders.reduce((a, b) => (b.size < a.size ? b : a)).language;
}

/** The rows that `tableOf` in runtime/ takes. */
export function rowsOf(language: Language, { letters }: Columns): number[][] {
  const columnsIn = new Map(
    setsOf(language).map((set) => [
      set,
      letters.flatMap((letter, column) => (set.has(letter.ranges[0]!.min) ? [column] : [])),
    ]),
  );
  return language.map(({ accepts, edges }) => {
    const row = [0, accepts ? 1 : 0, ...letters.map(() => 0)];
    for (const { set, to } of edges)
      for (const column of columnsIn.get(set)!) row[column + 2] = to + 1;
    return row;
  });
}

/** A set as runtime/ takes it: first, last, first, last and so on. */
export function flatRanges(set: CharSet): number[] {
  return set.ranges.flatMap(({ min, max }) => [min, max]);
}
