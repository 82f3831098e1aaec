// Where productions stand among each other, by inclusion of their languages.

import { createHash } from "node:crypto";
import { LimitExceeded, withinLimits } from "../limits.js";
import { shortestOnlyIn } from "./example.js";
import { keyOfLanguage, type Language, languageOfClass, noCodePoints } from "./language.js";

export interface Ranked {
  readonly name: string;
  readonly language: Language;
  /** A production's brands do not depend on those of a higher rank. */
  readonly rank: number;
}

/**
 * A value is of a production's type if it has all the brands of one of these lists. The first list
 * names the languages that hold the production's own. The others let in what is of a lower rank and
 * lies inside it, since that cannot have its brand.
 */
export type Brands = readonly (readonly string[])[];

interface Member extends Ranked {
  readonly brand: string;
  /** A string of the language. It rules out nearly every other one, at far less cost than a comparison. */
  witness: readonly number[];
}

/** Gives a function for the brands of each of the string productions `all`. */
export function brandFinder(all: readonly Ranked[]): (name: string) => Brands {
  const byKey = new Map<string, Member>();
  const byName = new Map<string, Member>();
  for (const ranked of all.toSorted((a, b) => a.rank - b.rank)) {
    const key = keyOfLanguage(ranked.language);
    if (!byKey.has(key)) {
      const brand = `${ranked.name}#${createHash("sha256").update(key).digest("hex").slice(0, 8)}`;
      const witness = shortestOnlyIn(ranked.language, languageOfClass(noCodePoints))!;
      byKey.set(key, { ...ranked, brand, witness });
    }
    byName.set(ranked.name, byKey.get(key)!);
  }
  const members = [...byKey.values()];
  const ownBrands = (member: Member): string[] => [
    member.brand,
    ...members
      .filter((other) => other.rank <= member.rank && liesInside(member, other))
      .map((other) => other.brand),
  ];

  return (name) => {
    const member = byName.get(name)!;
    const inside = members.filter((other) => other.rank < member.rank && liesInside(other, member));
    const outermost = inside.filter(
      (one) => !inside.some((other) => other.rank <= one.rank && liesInside(one, other)),
    );
    return [member, ...outermost].map(ownBrands);
  };
}

function liesInside(inner: Member, outer: Member): boolean {
  if (inner === outer || !accepts(outer.language, inner.witness)) return false;
  const outside = withinLimits(() => shortestOnlyIn(inner.language, outer.language));
  // Types that stay apart are never wrong.
  if (outside instanceof LimitExceeded) return false;
  inner.witness = outside ?? inner.witness;
  return outside === undefined;
}

function accepts(language: Language, codePoints: readonly number[]): boolean {
  let state = language[0]!;
  for (const codePoint of codePoints) {
    const edge = state.edges.find(({ set }) => set.has(codePoint));
    if (!edge) return false;
    state = language[edge.to]!;
  }
  return state.accepts;
}
