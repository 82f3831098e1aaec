// The brands that make up a production's type. They are chosen so that type A is assignable to type
// B exactly if B accepts every string that A accepts.
//
// Each language has one brand of its own. A type carries that brand, and the brands of all the
// languages that contain it. So NCName has the brands of NCName, QName and Name, and is assignable
// to all three.

import { createHash } from "node:crypto";
import { sampleOf, shortestOnlyIn } from "../automata/example.js";
import { accepts, keyOfLanguage, type Language } from "../automata/language.js";
import { LimitExceeded, withinLimits } from "../limits.js";

/**
 * How stable a production is, the most stable first. A type never carries the brand of a production
 * in a later tier, so adding a file to an edition does not change the edition's own types.
 */
const tiers = [
  "exported by the edition",
  "in the edition",
  "in a file",
  // A production that is costly to compile, that needs --max-depth, or that is a core rule of ABNF.
  "secondary",
] as const;

export type Tier = (typeof tiers)[number];

export interface Candidate {
  readonly name: string;
  readonly language: Language;
  readonly tier: Tier;
}

/**
 * The type of a production, as a union: a value has the type if it has every brand in one of these
 * lists. The first list is the production's own.
 *
 * There are more lists if it contains productions of an earlier tier. `Any ::= Char*` contains the
 * edition's Name, but Name cannot carry the brand of Any. So the type of Any has Name's brands as a
 * second member of the union.
 */
export type Brands = readonly (readonly string[])[];

interface Branded extends Candidate {
  readonly brand: string;
}

/**
 * Returns a function for the brands of a string production, which need not be one of `all`.
 * `further` are secondary productions that are not in `all` and may contain it.
 */
export function brandFinder(
  all: readonly Candidate[],
): (one: Candidate, further: readonly Candidate[]) => Brands {
  const byKey = new Map<string, Branded>();
  const byName = new Map<string, Branded>();
  // Productions with the same language share the brand of the most stable one. Secondary
  // productions are the exception: released modules have a separate brand for each, so each keeps
  // its own and carries the other's too.
  const brandedOf = (candidate: Candidate): Branded => {
    const { name, language, tier } = candidate;
    if (byName.has(name)) return byName.get(name)!;
    const key = keyOfLanguage(language);
    const hash = createHash("sha256").update(key).digest("hex").slice(0, 8);
    const branded = byKey.get(key) ?? { ...candidate, brand: `${name}#${hash}` };
    if (tier !== "secondary") byKey.set(key, branded);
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

function rankOf({ tier }: Candidate): number {
  return tiers.indexOf(tier);
}

function isMoreStable(one: Candidate, other: Candidate): boolean {
  return rankOf(one) < rankOf(other);
}

/**
 * Returns a function that says whether one language is a subset of another. For each language it
 * keeps a sample: the latest string that showed it not to be a subset. Trying that string first
 * rules out nearly every pair, at far less cost than comparing the automata.
 */
function inclusionTest(): (inner: Language, outer: Language) => boolean {
  const samples = new Map<Language, readonly number[]>();
  return (inner, outer) => {
    if (inner === outer) return true;
    if (!samples.has(inner)) samples.set(inner, sampleOf(inner));
    if (!accepts(outer, samples.get(inner)!)) return false;
    const outside = withinLimits(() => shortestOnlyIn(inner, outer));
    // If the comparison is too large, the types are left unrelated, which is always safe.
    if (outside instanceof LimitExceeded) return false;
    if (outside) samples.set(inner, outside);
    return outside === undefined;
  };
}
