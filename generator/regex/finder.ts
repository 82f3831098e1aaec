// Which regex a production gets: with a look-ahead only where that is allowed, and is needed.

import type { CharSet } from "refa";
import { lengthBoundsOf } from "../automata/outlines.js";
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
  readonly withParts: (name: string) => PartsRegex | LimitExceeded;
}

/** However a regex backtracks, it cannot take long on a text of up to this length. */
const maxLengthIfAmbiguous = 64;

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
    const short =
      mayGain(name) && withinLimits(() => unlessExceeded(regexWithLookAhead(name, purpose).linear));
    if (!short || short instanceof LimitExceeded) return plain.thorough(name);
    const others = plain.quick(name);
    return [short, ...(others instanceof LimitExceeded ? [] : others)].sort(
      (a, b) => a.size - b.size,
    );
  };

  const withParts = (name: string): PartsRegex => {
    const forParts = { ...purpose, captures: true };
    const relaxed = withinLimits((): PartsRegex => {
      if (twoSplitsOf(compilation, name).needsLimits) throw new LimitExceeded("one split");
      const { linear, exactUpTo } = regexWithLookAhead(name, { ...forParts, relaxed: true });
      return { regex: unrolled(unlessExceeded(linear)), exactUpTo };
    });
    // To compare a text's length with a maximum is faster than to look ahead.
    if (!(relaxed instanceof LimitExceeded) && relaxed.exactUpTo > 0) return relaxed;
    const exact = withinLimits((): PartsRegex => {
      const { asWritten, linear } = regexWithLookAhead(name, forParts);
      const { max } = lengthBoundsOf(compilation.languages.get(name)!);
      const regex =
        linear instanceof LimitExceeded && max <= maxLengthIfAmbiguous ? asWritten : linear;
      return { regex: unrolled(unlessExceeded(regex)), exactUpTo: Infinity };
    });
    return exact instanceof LimitExceeded && !(relaxed instanceof LimitExceeded)
      ? relaxed
      : unlessExceeded(exact);
  };

  return {
    quick: written(plain.quick),
    thorough: written(plain.thorough),
    withLookAhead: written(withLookAhead),
    withParts: (name) => withinLimits(() => withParts(name)),
  };
}
