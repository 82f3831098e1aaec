import type { CharSet } from "refa";
import { restrict } from "../../compile/dfa.js";
import type { Language } from "../../compile/language.js";
import { regexOf } from "../../regex/elimination.js";
import { factor, roll } from "../../regex/rewrites.js";
import { sourceOf, writeRegex } from "../../regex/source.js";
import type { Target } from "./targets.js";

/** An anchored pattern for the strings of a language that have no code point outside `universe`. */
export function patternOf(language: Language, universe: CharSet, target: Target): string {
  const regex = roll(factor(regexOf(restrict(language, universe), !target.plain)));
  const written = writeRegex(regex, universe, target);
  const [start, end] = target.anchors;
  const source = start + sourceOf(written) + end;
  target.check?.({ regex, source, depth: written.depth });
  return target.embed?.(source) ?? source;
}
