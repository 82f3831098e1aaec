// The regex that a generated module has for a production.

import { allCodePoints } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import { type Dialect, noFlags, uFlag, uOrVFlag } from "./dialect.js";
import { regexFinder } from "./rules.js";
import { sourceOf, writeRegex, type Written } from "./source.js";
import type { Regex } from "./tree.js";

type Finder = (name: string) => Regex | LimitExceeded;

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

interface Finders {
  readonly untried: Finder;
  /** Gives a limit for a regex that V8 cannot compile, too. */
  readonly tried: Finder;
}

/** Choosing the exports and planning the module both ask, and a large regex is slow to find and try. */
const finders = { u: new WeakMap<Compilation, Finders>(), "": new WeakMap<Compilation, Finders>() };

/** The regex for a production, or the limit that it would exceed. */
export function moduleRegexOf(
  compilation: Compilation,
  name: string,
  syntax: RegexSyntax,
): Regex | LimitExceeded {
  return findersOf(compilation, syntax).tried(name);
}

export function findersOf(compilation: Compilation, { pattern, flags }: RegexSyntax): Finders {
  const known = finders[flags].get(compilation);
  if (known) return known;
  const regexesOf = regexFinder(compilation, allCodePoints, pattern);
  const untried: Finder = (name) => {
    const regexes = regexesOf(name);
    return regexes instanceof LimitExceeded ? regexes : regexes[0]!;
  };
  const attempt: Finder = (name) => {
    const regex = untried(name);
    if (regex instanceof LimitExceeded) return regex;
    return withinLimits(() => {
      requireCompiles(regex, () => `^${sourceOf(writeForModule(regex, pattern))}$`, flags);
      return regex;
    });
  };
  const found = new Map<string, Regex | LimitExceeded>();
  const tried: Finder = (name) => found.get(name) ?? found.set(name, attempt(name)).get(name)!;
  finders[flags].set(compilation, { untried, tried });
  return { untried, tried };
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
