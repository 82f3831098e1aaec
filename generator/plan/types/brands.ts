// The brands that make up a production's type. They are chosen so that type A is assignable to type
// B exactly if B accepts every string that A accepts.
//
// Each language has one brand of its own. A type carries that brand, and the brands of all the
// languages that contain it. So NCName has the brands of NCName, QName and Name, and is assignable
// to all three.

import { createHash } from "node:crypto";
import { isSubset } from "../../automata/example.js";
import { keyOfLanguage, type Language } from "../../automata/language.js";
import type { Production } from "../../syntax/tree.js";
import { supersetFinder } from "./inclusion.js";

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
  readonly production: Production;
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

/** A production of an imported edition. It has the type that it has in that edition. */
export interface ImportedType {
  readonly language: Language;
  readonly brands: Brands;
}

interface Branded extends Candidate {
  readonly brand: string;
}

/** `further` are secondary productions that the finder does not know, and that may contain the type. */
export interface BrandFinder {
  /** The brands of a string production, which need not be one that the finder knows. */
  readonly of: (one: Candidate, further: readonly Candidate[]) => Brands;
  /**
   * The type of a language that lies within `upperBound`, and whose `own` brands no other type can
   * carry. `contains` tells the languages that are known to lie within it.
   */
  readonly around: (
    own: readonly string[],
    upperBound: Language,
    contains: (inner: Language) => boolean,
    further: readonly Candidate[],
  ) => Brands;
}

export function brandFinder(
  all: readonly Candidate[],
  imported: readonly ImportedType[] = [],
): BrandFinder {
  const brandedOf = brander();
  const importsAround = supersetFinder(imported);
  /** The imported types that contain a production. An edition's own types ignore the imports. */
  const importedSupertypes = (one: Candidate): ImportedType[] =>
    isEditions(one) ? [] : importsAround(one.language);

  /** A rule such as `Id ::= NCName` needs no brand of its own, and just has the imported type. */
  const importedTwin = (one: Candidate): ImportedType | undefined => {
    const supertypes = importedSupertypes(one);
    return supertypes.find(
      ({ language, brands }) =>
        keyOfLanguage(language) === keyOfLanguage(one.language) &&
        brands.every((list) => isAssignableToAll(list, supertypes)),
    );
  };

  const branded = all.toSorted((a, b) => rankOf(a) - rankOf(b)).map(brandedOf);
  const distinct = [...new Set(branded)].filter((one) => !importedTwin(one));
  const around = supersetFinder(distinct);
  const isDistinct = new Set(distinct);
  const byTier = tiers.map((tier) => distinct.filter((one) => one.tier === tier));

  /** `own`, and the brand of each production that contains a language. With `one`, only up to its tier. */
  const listOf = (
    own: readonly string[],
    language: Language,
    further: readonly Candidate[],
    one?: Branded,
  ): string[] => {
    const extra = [...new Set(further.map(brandedOf))].filter((other) => !isDistinct.has(other));
    const outer = [
      ...around(language),
      ...extra.filter((other) => isSubset(language, other.language)),
    ].filter((other) => !one || (other !== one && rankOf(other) <= rankOf(one)));
    const supertypes = one ? importedSupertypes(one) : importsAround(language);
    const fromImports = supertypes.flatMap(({ brands }) => brands[0]!);
    return [...new Set([...own, ...fromImports, ...outer.map(({ brand }) => brand)])];
  };

  /** The subtypes that cannot carry a brand become members of the union. */
  const membersAmong = (
    [ofImports, ofGrammar]: readonly [readonly ImportedType[], readonly Branded[]],
    contains: (inner: Language) => boolean,
    supertypes: readonly ImportedType[],
    further: readonly Candidate[],
  ): Brands => {
    const inside = [
      ...ofImports.filter(({ language }) => contains(language)).map(({ brands }) => brands[0]!),
      ...ofGrammar
        .filter(({ language }) => contains(language))
        .map((one) => listOf([one.brand], one.language, further, one)),
    ];
    // A member from one edition lacks the brands of another. It is left out, since the whole union
    // could then not be passed as that other edition's type.
    return withoutSubtypes(inside.filter((list) => isAssignableToAll(list, supertypes)));
  };

  return {
    of(candidate, further) {
      const own = brandedOf(candidate);
      const twin = importedTwin(own);
      if (twin) return twin.brands;
      const earlier = [
        isEditions(own) ? [] : imported,
        byTier.slice(0, rankOf(own)).flat(),
      ] as const;
      const contains = (inner: Language): boolean => isSubset(inner, own.language);
      return [
        listOf([own.brand], own.language, further, own),
        ...membersAmong(earlier, contains, importedSupertypes(own), further),
      ];
    },
    around: (own, upperBound, contains, further) => [
      listOf(own, upperBound, further),
      ...membersAmong([imported, distinct], contains, importsAround(upperBound), further),
    ],
  };
}

/** Returns a function that gives each production the brand of its language. */
function brander(): (candidate: Candidate) => Branded {
  const byKey = new Map<string, Branded>();
  const byName = new Map<string, Branded>();
  // Productions with the same language share the brand of the first, which is the most stable.
  // Secondary productions are the exception: released modules have a separate brand for each, so
  // each keeps its own and carries the other's too.
  return (candidate) => {
    const { production, language, tier } = candidate;
    const { name, plainName } = production;
    if (byName.has(name)) return byName.get(name)!;
    const key = keyOfLanguage(language);
    const hash = createHash("sha256").update(key).digest("hex").slice(0, 8);
    const branded = byKey.get(key) ?? { ...candidate, brand: `${plainName}#${hash}` };
    if (tier !== "secondary") byKey.set(key, branded);
    byName.set(name, branded);
    return branded;
  };
}

function isAssignableToAll(list: readonly string[], types: readonly ImportedType[]): boolean {
  return types.every(({ brands }) => brands.some((member) => hasAll(list, member)));
}

/** Drops the members of a union that another member covers. A list starts with its own brand. */
function withoutSubtypes(members: Brands): Brands {
  const distinct = [...new Map(members.map((list) => [list.join(), list])).values()];
  const covers = (outer: readonly string[], list: readonly string[]): boolean =>
    outer[0] === list[0]
      ? outer.length < list.length && hasAll(list, outer)
      : list.includes(outer[0]!);
  return distinct.filter((list) => !distinct.some((outer) => covers(outer, list)));
}

function hasAll(list: readonly string[], brands: readonly string[]): boolean {
  return brands.every((brand) => list.includes(brand));
}

function rankOf({ tier }: Candidate): number {
  return tiers.indexOf(tier);
}

function isEditions({ tier }: Candidate): boolean {
  return tier === "exported by the edition" || tier === "in the edition";
}
