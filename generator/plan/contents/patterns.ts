// A module's pattern follows its rule, and has the name of another pattern for each reference. Its
// long classes are taken out into constants.

import type { CharSet } from "refa";
import { allCodePoints, bmp, keyOfSet, setOfClass } from "../../automata/language.js";
import type { Compilation } from "../../compile/compile.js";
import { LimitExceeded, withinLimits } from "../../limits.js";
import { append } from "../../lists.js";
import { classSourcesOf, oneTermOf, unitPartsOf } from "../../regex/classes.js";
import {
  alwaysCompiles,
  findersOf,
  type RegexSyntax,
  writeForModule,
} from "../../regex/javascript.js";
import { shareStarts } from "../../regex/rewrites.js";
import { regexOfRule, unrolledFor } from "../../regex/rules.js";
import type { Token } from "../../regex/source.js";
import { named, partsOf, type Regex } from "../../regex/tree.js";
import { bottomUp } from "../../syntax/dependencies.js";

export type Pattern =
  /** One class in square brackets, which needs no other constant. */
  | { readonly form: "class"; readonly set: CharSet }
  /** One term that is safe to quantify. */
  | { readonly form: "pieces"; readonly pieces: readonly Token[] };

const maxInlineClassLength = 40;
/** Each name adds a group, and engines limit how deep those nest. */
const maxDepth = 32;

/** Returns a function for the pattern of a production. That has to have a regex. */
export function patternFinder(
  compilation: Compilation,
  syntax: RegexSyntax,
): (name: string) => Pattern {
  const { grammar, languages } = compilation;
  const dialect = syntax.pattern;
  const classesBySet = new Map<string, string[]>();
  for (const [name, language] of languages) {
    const set = setOfClass(language);
    if (set) append(classesBySet, keyOfSet(set), name);
  }

  /** A class is written as its set. A long set gets a constant, which only one class can name. */
  const standsForItself = (set: CharSet): boolean =>
    classSourcesOf(set, allCodePoints, dialect).join("|").length <= maxInlineClassLength ||
    (classesBySet.get(keyOfSet(set))?.length ?? 0) <= 1;

  const regexOf = bottomUp<Regex | LimitExceeded>(grammar, (production, found) => {
    // An exported pattern has been tried in V8, and so have its parts with it.
    const flat = findersOf(compilation, syntax).untried(production.name);
    if (flat instanceof LimitExceeded || flat.kind === "class") return flat;
    const regexNamed = (name: string): Regex | LimitExceeded | undefined => {
      const inner = found.get(name);
      if (!inner || inner instanceof LimitExceeded) return inner;
      return inner.kind === "class" && standsForItself(inner.set) ? inner : named(name, inner);
    };
    const byRule = withinLimits(() =>
      production.expression.kind === "difference"
        ? flat
        : shareStarts(regexOfRule(production, compilation, allCodePoints, regexNamed)),
    );
    if (byRule instanceof LimitExceeded || !hasNames(byRule)) return flat;
    const whole = unrolledFor(byRule, allCodePoints, dialect);
    const fits = whole.size <= Math.max(alwaysCompiles, flat.size) && whole.depth <= maxDepth;
    return fits ? whole : flat;
  });

  return (name) => {
    const set = setOfClass(languages.get(name)!);
    if (set?.isSubsetOf(oneTermOf(dialect))) return { form: "class", set };
    const regex = regexOf(name);
    if (regex instanceof LimitExceeded) throw regex;
    return { form: "pieces", pieces: piecesOf(regex, syntax) };
  };
}

function hasNames(regex: Regex): boolean {
  return regex.kind === "group" || partsOf(regex).some(hasNames);
}

function piecesOf(regex: Regex, { pattern: dialect }: RegexSyntax): readonly Token[] {
  const isOneTerm =
    regex.kind === "choice" ||
    regex.kind === "group" ||
    (regex.kind === "class" && classSourcesOf(regex.set, allCodePoints, dialect).length > 1);
  // Without the `u` flag, a class is a choice between its parts, and each part may get a constant.
  const byUnits = (set: CharSet): Token[] =>
    unitPartsOf(set).flatMap((part, index) => [
      ...(index > 0 ? [{ text: "|" }] : []),
      { text: classSourcesOf(part, allCodePoints, dialect).join("|"), set: part },
    ]);
  const tokens = writeForModule(regex, dialect).tokens.flatMap((token) =>
    dialect.units && token.set && !token.set.isEmpty ? byUnits(token.set) : token,
  );
  return isOneTerm ? tokens : [{ text: "(?:" }, ...tokens, { text: ")" }];
}

/** The productions whose patterns a pattern names. */
export function productionsNamedIn(pattern: Pattern | undefined): string[] {
  return pattern?.form === "pieces" ? pattern.pieces.flatMap((one) => one.production ?? []) : [];
}

/** The classes of a pattern that get a constant. Surrogate pairs do, since nobody can read them. */
export function namedClassesIn(pattern: Pattern | undefined, syntax: RegexSyntax): CharSet[] {
  const isPairs = (set: CharSet): boolean => syntax.pattern.units === true && !set.isSubsetOf(bmp);
  return (pattern?.form === "pieces" ? pattern.pieces : []).flatMap(({ text, set }) =>
    set && (text.length > maxInlineClassLength || isPairs(set)) ? set : [],
  );
}
