// Sets of code points in words, for messages such as `expected ALPHA, DIGIT, "-" or the end`.

import type { CharSet } from "refa";
import {
  allButSurrogates,
  allCodePoints,
  asciiRange,
  noCodePoints,
  setOfRanges,
  unionOf,
} from "../automata/language.js";
import { type AnyLanguage, classOf } from "../automata/limits/limited-language.js";
import { hexDigits } from "../runtime/quote.js";
import { type Production, propertiesIn, type Range } from "../syntax/tree.js";

export interface NamedClass {
  readonly name: string;
  readonly set: CharSet;
}

/** A set of up to this many code points is not worth a name. */
const fewCodePoints = 4;
/** More punctuation characters than this are listed without their quotes and commas. */
const maxQuotedPunctuation = 6;
/** More ranges than this outside ASCII are summed up. */
const maxRangesShown = 4;
/**
 * How many classes a production remembers. Without a bound, a long chain of rules would take
 * quadratic time.
 */
const maxClasses = 24;

const visible = setOfRanges([{ min: 0x21, max: 0x7e }]);
const nonAscii = allCodePoints.without(asciiRange);
/** What a set can be compared with in any grammar. */
const commonClasses: readonly NamedClass[] = [
  { name: "any character", set: allButSurrogates },
  { name: "any character", set: allCodePoints },
  { name: "any visible ASCII character", set: visible },
  { name: "any ASCII character", set: setOfRanges([asciiRange]) },
  { name: "any non-ASCII character", set: nonAscii.intersect(allButSurrogates) },
  { name: "any non-ASCII character", set: nonAscii },
];
const spaces = new Map(Object.entries({ "\t": "tab", "\n": "LF", "\r": "CR", " ": '" "' }));

/** Whether a message names a class. The characters of a small class are listed, which says more. */
export function isLarge({ set }: NamedClass): boolean {
  return set.size > asciiRange.max + 1;
}

/** The classes that a production is built from, given those of the productions that it names. */
export function classesOf(
  { plainName, expression }: Production,
  language: AnyLanguage,
  used: readonly (readonly NamedClass[])[],
): NamedClass[] {
  const set = classOf(language);
  const own = set && set.size > fewCodePoints ? [{ name: plainName, set }] : [];
  // "Any character" is clearer than `\p{Any}`.
  const properties = propertiesIn(expression).filter((one) => !one.set.isAll);
  return [...new Set([...used.flat(), ...properties, ...own])].slice(-maxClasses);
}

/**
 * A set in few words, such as `ALPHA, "-" or "."`, or `NameChar other than ":"`. `further` are more
 * alternatives for the end of the list. The members in `delimiters` are mentioned even if a class
 * that is named has them.
 */
export function describeSet(
  set: CharSet,
  classes: readonly NamedClass[],
  further: readonly string[] = [],
  delimiters: CharSet = noCodePoints,
): string {
  const largestFirst = classes.toSorted((a, b) => b.set.size - a.set.size);
  const plain = listOf(set, set, largestFirst);
  let best = { words: wordsOf(plain), cost: lengthOf(plain), named: plain.named };
  for (const { name, set: base } of [...classes, ...commonClasses]) {
    const lacking = base.without(set);
    if (best.cost <= 1 || 2 * lacking.size > base.size) continue;
    const [missing, extra] = [
      listOf(lacking, lacking, largestFirst),
      listOf(set.without(base), set, largestFirst),
    ];
    // An exception is harder to read than an alternative.
    const cost = 1.5 + 2 * lengthOf(missing) + lengthOf(extra);
    if (cost >= best.cost) continue;
    const others = wordsOf(extra);
    const exceptions = `other than ${joined(wordsOf(missing, ""), "and")}`;
    const isAlone = others.length === 0 && further.length === 0;
    const first = lacking.isEmpty ? name : `${name} ${isAlone ? exceptions : `(${exceptions})`}`;
    best = { words: [first, ...others], cost, named: base.union(extra.named) };
  }
  const hidden = wordsOf(unnamed(delimiters.intersect(best.named)));
  return joined([...hidden, ...best.words, ...further], "or") || "nothing";
}

/** A set with no comma between its members, such as `"-"` or `[0-9 _]`, for the heading of a table. */
export function formatClass(set: CharSet): string {
  const { ranges, punctuation, others } = listOf(set, set, []);
  const members = [...ranges, ...punctuation, ...others.map(formatInvisible)];
  return set.size > 1 ? `[${members.join(" ")}]` : describeSet(set, []);
}

/** The characters of an ASCII set. Only digits and letters are joined into ranges, such as `a-f`. */
export function asciiPiecesOf(set: CharSet): string[] {
  return set.ranges.flatMap(({ min, max }) => {
    const chars = String.fromCharCode(...Array.from({ length: max - min + 1 }, (_, n) => min + n));
    return Array.from(chars.matchAll(/[0-9]{3,}|[A-Z]{3,}|[a-z]{3,}|./gs), ([run]) =>
      run.length === 1 ? run : `${run[0]}-${run.at(-1)}`,
    );
  });
}

/** The pieces of a set, in the order in which they are read out. */
interface List {
  readonly names: readonly string[];
  /** The code points of the classes that are named. */
  readonly named: CharSet;
  /** Each spans only digits, or only letters of one case. */
  readonly ranges: readonly string[];
  /** The other visible characters of ASCII. */
  readonly punctuation: readonly string[];
  readonly others: readonly Range[];
}

/** Lists `set`, with the names of those classes that help and that lie within `allowed`. */
function listOf(set: CharSet, allowed: CharSet, largestFirst: readonly NamedClass[]): List {
  const chosen: NamedClass[] = [];
  let [left, rest] = [set, unnamed(set)];
  for (const named of largestFirst.filter((one) => one.set.isSubsetOf(allowed))) {
    // A class that mostly repeats the others would hide what it adds, as HEXDIG does after ALPHA.
    if (2 * named.set.intersect(left).size <= named.set.size) continue;
    const shorter = unnamed(left.without(named.set));
    if (lengthOf(shorter) >= lengthOf(rest)) continue;
    chosen.push(named);
    [left, rest] = [left.without(named.set), shorter];
  }
  return {
    ...rest,
    names: chosen.map(({ name }) => name),
    named: unionOf(chosen.map((one) => one.set)),
  };
}

function unnamed(set: CharSet): List {
  const [ranges, punctuation]: [string[], string[]] = [[], []];
  for (const piece of asciiPiecesOf(set.intersect(visible)))
    (piece.length === 1 ? punctuation : ranges).push(piece);
  const others = set
    .without(visible)
    .ranges.flatMap(({ min, max }) =>
      max === min + 1 && max < 0x80
        ? [min, max].map((one) => ({ min: one, max: one }))
        : { min, max },
    );
  return { names: [], named: noCodePoints, ranges, punctuation, others };
}

function lengthOf({ names, ranges, punctuation, others }: List): number {
  return names.length + ranges.length + punctuation.length + others.length;
}

function wordsOf({ names, ranges, punctuation, others }: List, lead = "one of "): string[] {
  const wide = others.filter(({ min }) => min > asciiRange.max);
  const isSummed = wide.length > maxRangesShown;
  const span = isSummed && formatInvisible({ min: wide[0]!.min, max: wide.at(-1)!.max });
  const unseen = [
    ...others.slice(0, isSummed ? -wide.length : undefined).map(formatInvisible),
    ...(span ? [`certain characters from ${span}`] : []),
  ];
  const quoted = punctuation.map((char) => (char === '"' ? `'"'` : `"${char}"`));
  return punctuation.length > maxQuotedPunctuation
    ? [...names, ...ranges, ...unseen, lead + punctuation.join(" ")]
    : [...names, ...ranges, ...quoted, ...unseen];
}

function formatInvisible({ min, max }: Range): string {
  const [first, last] = [min, max].map(uPlus);
  return min < max ? `${first} to ${last}` : (spaces.get(String.fromCodePoint(min)) ?? first!);
}

export function joined(words: readonly string[], conjunction: string): string {
  const [first, last = ""] = [words.slice(0, -1).join(", "), words.at(-1)];
  return first === "" ? last : `${first} ${conjunction} ${last}`;
}

export function uPlus(codePoint: number): string {
  return `U+${hexDigits(codePoint, 4)}`;
}
