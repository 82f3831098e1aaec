// The regex that a generated module has for a production.

import { allCodePoints } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { LimitExceeded, limits, unlessExceeded, withinLimits } from "../limits.js";
import { bottomUp } from "../syntax/dependencies.js";
import { referencesIn } from "../syntax/tree.js";
import { type Dialect, noFlags, uFlag, uOrVFlag } from "./dialect.js";
import { type PartsRegex, regexFinder } from "./finder.js";
import { isShort } from "./rules.js";
import { sourceOf, writeRegex, type Written } from "./source.js";
import type { Regex } from "./tree.js";

type Finder<Result = Regex> = (name: string) => Result | LimitExceeded;

/** How a module writes its regex literals and its exported patterns. */
export interface RegexSyntax {
  readonly flags: "u" | "";
  readonly literal: Dialect;
  readonly pattern: Dialect;
}

/** People review a module's regexes, and to them `0-:` looks like a mistake. */
const forReview = (dialect: Dialect): Dialect => ({ ...dialect, splitsRanges: true });
const es5Dialect = forReview(noFlags);

export const withUFlag: RegexSyntax = {
  flags: "u",
  literal: forReview(uFlag),
  pattern: forReview(uOrVFlag),
};
export const withNoFlag: RegexSyntax = { flags: "", literal: es5Dialect, pattern: es5Dialect };

/** A regex of up to this many classes is far from any limit of the engine. */
export const alwaysCompiles = 1000;

/** What a module can have for a production, or the limit that it would exceed. */
export interface ModuleRegexes {
  /** `PRegex`, which may look ahead. */
  readonly regex: Finder;
  /** `PPattern`, which never does. */
  readonly pattern: Finder;
  /** The same, for a part of a pattern that has been tried in V8. */
  readonly untriedPattern: Finder;
  readonly parts: Finder<PartsRegex>;
}

/** Choosing the exports and planning the module both ask, and a large regex is slow to find and try. */
const known = {
  u: new WeakMap<Compilation, ModuleRegexes>(),
  "": new WeakMap<Compilation, ModuleRegexes>(),
};

export function moduleRegexesOf(compilation: Compilation, syntax: RegexSyntax): ModuleRegexes {
  const cache = known[syntax.flags];
  if (!cache.has(compilation)) cache.set(compilation, findersFor(compilation, syntax));
  return cache.get(compilation)!;
}

function findersFor(
  compilation: Compilation,
  { pattern: dialect, flags }: RegexSyntax,
): ModuleRegexes {
  const finder = regexFinder(compilation, allCodePoints, dialect);
  const hasMaxLength = bottomUp<boolean>(
    compilation.grammar,
    ({ expression }, found) =>
      (expression.kind === "limit" && expression.max < Infinity) ||
      referencesIn(expression).some(({ name }) => found.get(name)),
  );
  const outcomes = new Map<Regex, Regex | LimitExceeded>();
  const tried = (regex: Regex): Regex => {
    const source = (): string => `^${sourceOf(writeForModule(regex, dialect))}$`;
    if (!outcomes.has(regex))
      outcomes.set(regex, withinLimits(() => requireCompiles(regex, source, flags)) ?? regex);
    return unlessExceeded(outcomes.get(regex)!);
  };
  const patternOf = (name: string): Regex => {
    if (!hasMaxLength(name) || isShort(finder.quick(name)))
      return unlessExceeded(finder.thorough(name))[0]!;
    throw new LimitExceeded(limits.shortRegexTerms, "terms in a pattern that has a maxLength");
  };
  const partsOf = (name: string): PartsRegex => {
    const parts = finder.withParts(name);
    return { ...parts, regex: tried(parts.regex) };
  };
  const parts = new Map<string, PartsRegex | LimitExceeded>();
  return {
    regex: (name) => withinLimits(() => tried(unlessExceeded(finder.withLookAhead(name))[0]!)),
    pattern: (name) => withinLimits(() => tried(patternOf(name))),
    untriedPattern: (name) => withinLimits(() => patternOf(name)),
    parts(name) {
      const outcome = parts.get(name) ?? withinLimits(() => partsOf(name));
      parts.set(name, outcome);
      return outcome;
    },
  };
}

export function writeForModule(regex: Regex, dialect: Dialect): Written {
  return writeRegex(regex, allCodePoints, dialect);
}

/**
 * Throws if V8 finds a regex too large. V8 only compiles a regex at its first use, so this uses it.
 *
 * This is the one result that depends on the machine: V8's limit varies with its version and its
 * stack size. It only matters for a regex of thousands of classes.
 */
export function requireCompiles({ size }: Regex, source: () => string, flags: string): void {
  try {
    if (size > alwaysCompiles) new RegExp(source(), flags).test("\u0100");
  } catch {
    throw new LimitExceeded("what V8 can compile in a regex");
  }
}
