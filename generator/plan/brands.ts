// The brands that make a production's type. They are chosen so that one type is assignable to
// another exactly if every string of the first production matches the second.
//
// Each language has one brand of its own. A type carries that, and the brands of all the languages
// that contain it. So NCName has the brands of NCName, QName and Name, and passes for any of them.

import { createHash } from "node:crypto";
import { sampleOf, shortestOnlyIn } from "../automata/example.js";
import { accepts, keyOfLanguage, type Language } from "../automata/language.js";
import { LimitExceeded, withinLimits } from "../limits.js";

/**
 * Where a production comes from, from the most stable source to the least. A type never carries the
 * brand of a production that is lower in this list. So laying a file over an edition cannot change
 * the edition's own types.
 */
const standings = [
  "exported by the edition",
  "in the edition",
  "in a file",
  // One that is costly to compile, that needs --max-depth, or that is a core rule of ABNF.
  "marginal",
] as const;

export type Standing = (typeof standings)[number];

export interface Candidate {
  readonly name: string;
  readonly language: Language;
  readonly standing: Standing;
}

/**
 * The type of a production, as a union: a value has the type if it has every brand in one of these
 * lists. The first list is the production's own. There are more if a user's production contains one
 * of the edition's, as `Any ::= Char*` contains Name. Name cannot carry the brand of Any, so the
 * type of Any names Name's brands as a second way in.
 */
export type Brands = readonly (readonly string[])[];

interface Branded extends Candidate {
  readonly brand: string;
}

/**
 * Gives a function for the brands of a string production, which need not be one of `all`. `further`
 * are more marginal productions that may contain it.
 */
export function brandFinder(
  all: readonly Candidate[],
): (one: Candidate, further: readonly Candidate[]) => Brands {
  const byKey = new Map<string, Branded>();
  const byName = new Map<string, Branded>();
  // Productions with the same language share the brand of the most stable one. But vendored modules
  // have two marginal ones under either name, so each of those carries the brands of both.
  const brandedOf = (candidate: Candidate): Branded => {
    const { name, language, standing } = candidate;
    if (byName.has(name)) return byName.get(name)!;
    const key = keyOfLanguage(language);
    const hash = createHash("sha256").update(key).digest("hex").slice(0, 8);
    const branded = byKey.get(key) ?? { ...candidate, brand: `${name}#${hash}` };
    if (standing !== "marginal") byKey.set(key, branded);
    byName.set(name, branded);
    return branded;
  };

  const distinct = [...new Set(all.toSorted((a, b) => rankOf(a) - rankOf(b)).map(brandedOf))];
  const liesInside = inclusionTest();
  const carriesBrandOf = (inner: Branded, outer: Branded): boolean =>
    inner !== outer && !isMoreStable(inner, outer) && liesInside(inner.language, outer.language);

  return (candidate, further) => {
    const own = brandedOf(candidate);
    const others = [...new Set([...distinct, ...further.map(brandedOf)])];
    const ownBrands = (one: Branded): string[] =>
      [one, ...others.filter((other) => carriesBrandOf(one, other))].map(({ brand }) => brand);
    const inside = distinct.filter(
      (other) => isMoreStable(other, own) && liesInside(other.language, own.language),
    );
    const outermost = inside.filter((one) => !inside.some((other) => carriesBrandOf(one, other)));
    return [own, ...outermost].map(ownBrands);
  };
}

function rankOf({ standing }: Candidate): number {
  return standings.indexOf(standing);
}

function isMoreStable(one: Candidate, other: Candidate): boolean {
  return rankOf(one) < rankOf(other);
}

/**
 * Gives a function that says whether one language lies inside another. For each language it keeps a
 * sample string: the latest that showed it to lie outside another. Trying that string rules out
 * nearly every pair, at far less cost than comparing the automata.
 */
function inclusionTest(): (inner: Language, outer: Language) => boolean {
  const samples = new Map<Language, readonly number[]>();
  return (inner, outer) => {
    if (inner === outer) return true;
    if (!samples.has(inner)) samples.set(inner, sampleOf(inner));
    if (!accepts(outer, samples.get(inner)!)) return false;
    const outside = withinLimits(() => shortestOnlyIn(inner, outer));
    // If the comparison is too large, the types stay apart, which is never wrong.
    if (outside instanceof LimitExceeded) return false;
    if (outside) samples.set(inner, outside);
    return outside === undefined;
  };
}
