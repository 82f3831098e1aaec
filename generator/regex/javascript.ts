// The regex that a generated module has for a production.

import { allCodePoints } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { GaveUp } from "../gave-up.js";
import { memoize } from "../memo.js";
import { type Dialect, noFlags, uFlag, uOrVFlag } from "./write/dialect.js";
import { type Need, regexFinder } from "./find.js";
import type { RuleRegex } from "./derive/from-rule.js";
import { sourceOf, writeRegex, type Written } from "./write/source.js";
import type { Regex } from "./tree.js";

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

/** A regex of up to this many classes is far from any cap of the engine. */
export const alwaysCompiles = 1000;

/** Choosing the exports and planning the module both ask, and a large regex is slow to find. */
export const moduleFinderOf = memoize((compilation: Compilation) =>
  memoize((syntax: RegexSyntax) => regexFinder(compilation, allCodePoints, syntax.pattern)),
);

const requireCompilesInModule = memoize((regex: Regex, { pattern, flags }: RegexSyntax): void =>
  requireCompiles(regex, () => `^${sourceOf(writeForModule(regex, pattern))}$`, flags),
);

/** The regex that a module has for a need. Gives up if there is none, or if V8 cannot compile it. */
export function moduleRegexOf(
  compilation: Compilation,
  syntax: RegexSyntax,
  name: string,
  need: Need,
): RuleRegex {
  const best = moduleFinderOf(compilation)(syntax)(name, need)[0]!;
  requireCompilesInModule(best.regex, syntax);
  return best;
}

export function writeForModule(regex: Regex, dialect: Dialect): Written {
  return writeRegex(regex, allCodePoints, dialect);
}

/**
 * Throws if V8 finds a regex too large. V8 only compiles a regex at its first use, so this uses it.
 *
 * This is the one result that depends on the machine: V8's cap varies with its version and its
 * stack size. It only matters for a regex of thousands of classes.
 */
export function requireCompiles({ size }: Regex, source: () => string, flags: string): void {
  try {
    if (size > alwaysCompiles) new RegExp(source(), flags).test("\u0100");
  } catch {
    throw new GaveUp("the limit of what V8 can compile in a regex");
  }
}
