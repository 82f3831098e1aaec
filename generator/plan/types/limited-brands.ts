// The brands of productions that have limits. Comparing two of their automata may be too costly, so
// their relations come from their outlines, and some true ones are missed.
//
// Take `Short ::= Name [maxLength: 9]`. Its type carries the brand of every production that accepts all
// of its strings, such as Name. The reverse never happens: `Kind ::= 'a' | 'b'` does not get the brand of
// Short, although it fits. The type Short lists Kind as a member of a union instead. That way, adding
// a rule with a limit to a grammar changes no other type.

import { isSubset } from "../../automata/example.js";
import type { Language } from "../../automata/language.js";
import type { LimitedLanguage } from "../../automata/limits/limited-language.js";
import { isShownWithin } from "../../automata/limits/outlines.js";
import type { Production } from "../../syntax/tree.js";
import type { BrandFinder, Brands, Candidate } from "./brands.js";
import { supersetFinder } from "./inclusion.js";

export interface LimitedCandidate {
  readonly production: Production;
  readonly language: LimitedLanguage;
}

/** Returns a function for the brands of a production with limits, which need not be one of `all`. */
export function limitedBrandFinder(
  all: readonly LimitedCandidate[],
  plain: BrandFinder,
): (one: LimitedCandidate, further: readonly Candidate[]) => Brands {
  // One language can only contain another if it also does so without its limits.
  const mayContain = supersetFinder(all.map((one) => ({ one, language: one.language.upperBound })));
  const known = new Map<LimitedLanguage, LimitedCandidate[]>();
  const containersOf = (inner: LimitedLanguage): LimitedCandidate[] => {
    if (!known.has(inner)) {
      const candidates = mayContain(inner.upperBound).map(({ one }) => one);
      known.set(
        inner,
        candidates.filter(({ language }) => isShownWithin(inner, language)),
      );
    }
    return known.get(inner)!;
  };

  return (own, further) => {
    // To be assignable to an outer type, this type needs all of that type's brands. So it collects the
    // productions that contain those that contain it, and so on.
    const outer = new Set([own]);
    for (const { language } of outer) for (const one of containersOf(language)) outer.add(one);
    const brands = Array.from(outer, brandOf);
    const { upperBound } = own.language;
    const contains = (inner: Language): boolean =>
      isSubset(inner, upperBound) && isShownWithin(inner, own.language);
    return plain.around(brands, upperBound, contains, further);
  };
}

function brandOf({ production, language }: LimitedCandidate): string {
  return `${production.plainName}#${language.outline.key.slice(0, 8)}`;
}
