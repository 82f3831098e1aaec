// A module's pattern follows its rule, and has the name of another pattern for each reference. Its
// long classes are taken out into constants.

import type { CharSet } from "refa";
import { allCodePoints, bmp, keyOfSet } from "../../automata/language.js";
import { classOf } from "../../automata/limits/limited-language.js";
import type { Compilation } from "../../compile/compile.js";
import { attempt } from "../../gave-up.js";
import { append } from "../../lists.js";
import { classSourcesOf, oneTermOf, unitSubsetsOf } from "../../regex/write/classes.js";
import {
  alwaysCompiles,
  moduleFinderOf,
  type RegexSyntax,
  writeForModule,
} from "../../regex/javascript.js";
import { regexesBottomUp, regexOfRule } from "../../regex/derive/from-rule.js";
import { unrolledFor } from "../../regex/derive/plain.js";
import { shareStarts } from "../../regex/derive/rewrites.js";
import type { Token } from "../../regex/write/source.js";
import { named, childrenOf, type Regex } from "../../regex/tree.js";

export type Pattern =
  /** One class in square brackets, which needs no other constant. */
  | { readonly form: "class"; readonly set: CharSet }
  /** One term that is safe to quantify. */
  | { readonly form: "pieces"; readonly pieces: readonly Token[] };

const maxInlineClassLength = 40;
/** About what the name of a constant takes. */
const nameLength = 16;
/** Each name adds a group, and engines cap how deep those nest. */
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
    const set = classOf(language);
    if (set) append(classesBySet, keyOfSet(set), name);
  }

  /**
   * Whether a class can be written as its set, without its name. A long set gets a constant, and if
   * several classes have that set, the constant's name would not tell which one is meant.
   */
  const standsForItself = (set: CharSet): boolean =>
    classSourcesOf(set, allCodePoints, dialect).join("|").length <= maxInlineClassLength ||
    (classesBySet.get(keyOfSet(set))?.length ?? 0) <= 1;

  const regexesOf = regexesBottomUp(grammar, (production, innerOf) => {
    // V8 has compiled each exported pattern, and so the inner patterns too.
    const flat = moduleFinderOf(compilation)(syntax)(production.name, "pattern")[0]!.regex;
    if (flat.kind === "class" || production.expression.kind === "difference") return [flat];
    const asNames = (name: string): Regex[] =>
      innerOf(name).map((inner) =>
        inner.kind === "class" && standsForItself(inner.set) ? inner : named(name, inner),
      );
    const setting = { compilation, universe: allCodePoints, dialect, regexesOf: asNames };
    const byRule = attempt(() => shareStarts(regexOfRule(production, setting).regex));
    if (!byRule || !hasNames(byRule)) return [flat];
    const whole = unrolledFor(byRule, allCodePoints, dialect);
    const fits = whole.size <= Math.max(alwaysCompiles, flat.size) && whole.depth <= maxDepth;
    return [fits ? whole : flat];
  });

  return (name) => {
    const set = classOf(languages.get(name)!);
    if (set?.isSubsetOf(oneTermOf(dialect))) return { form: "class", set };
    return { form: "pieces", pieces: piecesOf(regexesOf(name)[0]!, syntax) };
  };
}

function hasNames(regex: Regex): boolean {
  return regex.kind === "group" || childrenOf(regex).some(hasNames);
}

function piecesOf(regex: Regex, { pattern: dialect }: RegexSyntax): readonly Token[] {
  const isOneTerm =
    regex.kind === "choice" ||
    regex.kind === "group" ||
    (regex.kind === "class" && classSourcesOf(regex.set, allCodePoints, dialect).length > 1);
  // Without the `u` flag, a class is a choice between its subsets, and each subset may get a constant.
  const byUnits = (set: CharSet): Token[] =>
    unitSubsetsOf(set).flatMap((subset, index) => [
      ...(index > 0 ? [{ text: "|" }] : []),
      { text: classSourcesOf(subset, allCodePoints, dialect).join("|"), set: subset },
    ]);
  const tokens = writeForModule(regex, dialect).tokens.flatMap((token) =>
    dialect.units && token.set && !token.set.isEmpty ? byUnits(token.set) : token,
  );
  return isOneTerm ? tokens : [{ text: "(?:" }, ...tokens, { text: ")" }];
}

/** How many characters a pattern takes in a module, apart from the `constants` that it names. */
export function ownLengthOf(
  pattern: Pattern | undefined,
  constants: ReadonlyMap<string, unknown>,
): number {
  const pieces = pattern?.form === "pieces" ? pattern.pieces : [];
  const sets = new Set(pieces.flatMap(({ set }) => set ?? []));
  const isNamed = new Set([...sets].filter((set) => constants.has(keyOfSet(set))));
  return pieces.reduce(
    (sum, { text, set }) => sum + (set && isNamed.has(set) ? nameLength : text.length),
    0,
  );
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
