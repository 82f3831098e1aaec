// Which regex a production gets: with a look-ahead only where that is allowed, and is needed.

import type { CharSet } from "refa";
import type { Compilation } from "../compile/compile.js";
import { twoSplitsOf } from "../compile/splits.js";
import { LimitExceeded, unlessExceeded, withinLimits } from "../limits.js";
import type { Dialect } from "./dialect.js";
import { gainFinder, type Purpose, regexWithLookAhead } from "./look-ahead.js";
import type { Regexes } from "./rule-reader.js";
import { plainFinder, unrolledFor } from "./rules.js";
import type { Regex } from "./tree.js";

/** A regex with a capturing group for each named part. */
export interface PartsRegex {
  readonly regex: Regex;
  /** Of longer texts it accepts too many, and is only right about the parts of a valid one. */
  readonly exactUpTo: number;
}

/** Each gives the regexes of a compiled production as they are written, the shortest first. */
export interface RegexFinder {
  /** With no look-ahead. It soon gives up on a production with limits. */
  readonly quick: (name: string) => Regexes;
  /** With no look-ahead, however long that makes it. */
  readonly thorough: (name: string) => Regexes;
  readonly withLookAhead: (name: string) => Regexes;
  /** Throws if there is none that takes linear time, or if one split could not be proved. */
  readonly withParts: (name: string) => PartsRegex;
}

/** The regexes match the strings that have no code point outside `universe`. */
export function regexFinder(
  compilation: Compilation,
  universe: CharSet,
  dialect: Dialect,
): RegexFinder {
  const plain = plainFinder(compilation, universe, dialect);
  const mayGain = gainFinder(compilation, plain);
  const purpose: Purpose = { compilation, universe, dialect, plain, mayGain };
  const unrolled = (regex: Regex): Regex => unrolledFor(regex, universe, dialect);
  const written = (find: (name: string) => Regexes): ((name: string) => Regexes) => {
    const known = new Map<string, Regexes>();
    return (name) => {
      const regexes =
        known.get(name) ?? withinLimits(() => unlessExceeded(find(name)).map(unrolled));
      known.set(name, regexes);
      return regexes;
    };
  };

  const withLookAhead = (name: string): Regexes => {
    const short = mayGain(name) && withinLimits(() => regexWithLookAhead(name, purpose).regex);
    if (!short || short instanceof LimitExceeded) return plain.thorough(name);
    const others = plain.quick(name);
    return [short, ...(others instanceof LimitExceeded ? [] : others)].sort(
      (a, b) => a.size - b.size,
    );
  };

  const withParts = (name: string): PartsRegex => {
    const find = (relaxed: boolean): PartsRegex => {
      const found = regexWithLookAhead(name, { ...purpose, captures: true, relaxed });
      return { ...found, regex: unrolled(found.regex) };
    };
    if (twoSplitsOf(compilation, name).needsLimits) return find(false);
    const relaxed = withinLimits(() => find(true));
    if (relaxed instanceof LimitExceeded) return find(false);
    // To compare a text's length with a maximum is faster than to look ahead.
    if (relaxed.exactUpTo > 0) return relaxed;
    const exact = withinLimits(() => find(false));
    return exact instanceof LimitExceeded ? relaxed : exact;
  };

  return {
    quick: written(plain.quick),
    thorough: written(plain.thorough),
    withLookAhead: written(withLookAhead),
    withParts,
  };
}
