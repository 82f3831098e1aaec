import type { CharRange, CharSet } from "refa";
import { memoize } from "../memo.js";
import { loadPackage } from "../packages.js";

export const maxCodePoint = 0x10ffff;

/**
 * A set of strings, as its minimal DFA over code points. State 0 is the start. States are numbered
 * breadth first, and edges are sorted by their lowest code point, so equal languages have equal
 * data. A character with no edge means no match: there is no dead state, except in the empty
 * language.
 */
export type Language = readonly State[];

export interface State {
  readonly accepts: boolean;
  readonly edges: readonly Edge[];
}

export interface Edge {
  readonly set: CharSet;
  readonly to: number;
}

export const noCodePoints = loadPackage("refa").CharSet.empty(maxCodePoint);

export const asciiRange: CharRange = { min: 0, max: 0x7f };

export function setOfRanges(ranges: Iterable<CharRange>): CharSet {
  return noCodePoints.union(ranges);
}

/** The first code point of each range, and the one after its last. */
export function boundsOf(ranges: readonly CharRange[]): number[] {
  return ranges.flatMap(({ min, max }) => [min, max + 1]);
}

export function setOfCodePoints(codePoints: readonly number[]): CharSet {
  return setOfRanges(codePoints.map((codePoint) => ({ min: codePoint, max: codePoint })));
}

/** The digits and letters of ASCII. */
export const alphanumerics = setOfRanges([
  { min: 0x30, max: 0x39 },
  { min: 0x41, max: 0x5a },
  { min: 0x61, max: 0x7a },
]);

export const allCodePoints = noCodePoints.negate();

export const surrogates: CharRange = { min: 0xd800, max: 0xdfff };

export const highSurrogates: CharRange = { min: 0xd800, max: 0xdbff };

export const lowSurrogates: CharRange = { min: 0xdc00, max: 0xdfff };

/** The code points that are one UTF-16 code unit each. */
export const bmp = setOfRanges([{ min: 0, max: 0xffff }]);

export const allButSurrogates = allCodePoints.without(surrogates);

export function unionOf(sets: readonly CharSet[]): CharSet {
  const distinct = [...new Set(sets)];
  return distinct.length === 1 ? distinct[0]! : setOfRanges(distinct.flatMap((set) => set.ranges));
}

/** Two sets have the same key exactly if they are equal. Frozen, as part of `keyOfLanguage`. */
export function keyOfSet(set: CharSet): string {
  return set.ranges.map(({ min, max }) => `${min}-${max}`).join();
}

/**
 * Two languages have the same key exactly if they are equal, because the minimal DFA is unique and
 * its order is canonical.
 *
 * The format is frozen: a brand is a hash of this key, so changing one character of it, or of
 * `keyOfSet`, would make every type incompatible with those in vendored modules.
 */
export const keyOfLanguage = memoize((language: Language): string => {
  const keyOfState = ({ accepts, edges }: State): string =>
    `${accepts}${edges.map(({ set, to }) => ` ${keyOfSet(set)}>${to}`).join("")}`;
  return language.map(keyOfState).join(";");
});

export function languageOfClass(set: CharSet): Language {
  if (set.isEmpty) return [{ accepts: false, edges: [] }];
  return [
    { accepts: false, edges: [{ set, to: 1 }] },
    { accepts: true, edges: [] },
  ];
}

/** The code points of a language in which every string is one code point long. */
export function setOfClass(language: Language): CharSet | undefined {
  const [start, end] = language;
  if (language.length > 2 || start!.accepts) return undefined;
  if (end === undefined) return noCodePoints;
  return end.edges.length === 0 && start!.edges.length === 1 ? start!.edges[0]!.set : undefined;
}

/** The sets that a language has on its edges. */
export function setsIn(language: Language): CharSet[] {
  return [...new Set(language.flatMap(({ edges }) => edges.map(({ set }) => set)))];
}

/** For each state, the states that its edges lead to. */
export function successorsIn(language: Language): number[][] {
  return language.map(({ edges }) => edges.map(({ to }) => to));
}

/** A production is a class if each of its strings is one code point long. */
export type Kind = "class" | "string";

/** Whether a string leads to an accepting state, from the start or else from the state `from`. */
export function accepts(
  language: Language,
  codePoints: readonly number[],
  from: State = language[0]!,
): boolean {
  let state = from;
  for (const codePoint of codePoints) {
    const edge = state.edges.find(({ set }) => set.has(codePoint));
    if (!edge) return false;
    state = language[edge.to]!;
  }
  return state.accepts;
}
