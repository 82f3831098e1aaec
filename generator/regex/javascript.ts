// The regex that a generated module has for a production.

import type { Compilation } from "../compile/compile.js";
import { allCodePoints } from "../compile/language.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import { type Dialect, uOrVFlag } from "./dialect.js";
import { regexFinder } from "./rules.js";
import { sourceOf, writeRegex, type Written } from "./source.js";
import type { Regex } from "./tree.js";

/** A regex of up to this many classes is far from any limit of the engine. */
const alwaysCompiles = 1000;

/** Choosing the exports and planning the module both ask, and a large regex takes long to find. */
const finders = new WeakMap<Compilation, ReturnType<typeof regexFinder>>();

/** The regex for a production, or the limit that it would pass. */
export function moduleRegexOf(compilation: Compilation, name: string): Regex | LimitExceeded {
  if (!finders.has(compilation)) {
    finders.set(compilation, regexFinder(compilation, allCodePoints, uOrVFlag));
  }
  const regexes = finders.get(compilation)!(name);
  if (regexes instanceof LimitExceeded) return regexes;
  const regex = regexes[0]!;
  return withinLimits(() => {
    requireCompiles(regex, () => `^${sourceOf(writeForModule(regex, uOrVFlag))}$`, "u");
    return regex;
  });
}

export function writeForModule(regex: Regex, dialect: Dialect): Written {
  return writeRegex(regex, allCodePoints, dialect);
}

/** Throws if V8 finds a regex too large. It only does so at the first use, so this uses it. */
export function requireCompiles({ size }: Regex, source: () => string, flags: string): void {
  try {
    if (size > alwaysCompiles) new RegExp(source(), flags).test("\u0100");
  } catch {
    throw new LimitExceeded("what V8 can compile in a regex");
  }
}
