// The regex that a generated module has for a language.

import { allCodePoints, type Language } from "../compile/language.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import { type Dialect, uOrVFlag } from "./dialect.js";
import { regexOf } from "./elimination.js";
import { factor, unroll } from "./rewrites.js";
import { sourceOf, writeRegex, type Written } from "./source.js";
import type { Regex } from "./tree.js";

/** A regex of up to this many classes is far from any limit of the engine. */
const alwaysCompiles = 1000;

/** Choosing the exports and planning the module both ask, and a large regex takes long to find. */
const regexes = new WeakMap<Language, Regex | LimitExceeded>();

/** The regex for a language, or the limit that it would pass. */
export function moduleRegexOf(language: Language): Regex | LimitExceeded {
  if (!regexes.has(language)) {
    const found = withinLimits(() => {
      const regex = unroll(factor(regexOf(language)));
      requireCompiles(regex, `^${sourceOf(writeForModule(regex, uOrVFlag))}$`, "u");
      return regex;
    });
    regexes.set(language, found);
  }
  return regexes.get(language)!;
}

export function writeForModule(regex: Regex, dialect: Dialect): Written {
  return writeRegex(regex, allCodePoints, dialect);
}

/** Throws if V8 finds a regex too large. It only does so at the first use, so this uses it. */
export function requireCompiles({ size }: Regex, source: string, flags: string): void {
  try {
    if (size > alwaysCompiles) new RegExp(source, flags).test("\u0100");
  } catch {
    throw new LimitExceeded("what V8 can compile in a regex");
  }
}
