import type { CharSet } from "refa";
import { restrict } from "../../compile/dfa.js";
import type { Language } from "../../compile/language.js";
import { LimitExceeded, withinLimits } from "../../limits.js";
import { regexOf } from "../../regex/elimination.js";
import { factor, roll } from "../../regex/rewrites.js";
import { sourceOf, writeRegex } from "../../regex/source.js";
import { choice } from "../../regex/tree.js";
import type { Spelling } from "./engine-limits.js";
import { lineEndGuards } from "./line-ends.js";
import type { Target } from "./targets.js";

export interface Pattern {
  readonly text: string;
  /** Those of the target's `risks` that it passes. */
  readonly risks: readonly LimitExceeded[];
}

/**
 * An anchored pattern for the strings of a language that have no code point outside `universe`.
 * Throws if it passes one of the target's `limits`.
 */
export function patternOf(language: Language, universe: CharSet, target: Target): Pattern {
  const write = (part: Language): Spelling => {
    const regex = roll(factor(regexOf(restrict(part, universe), !target.plain)));
    const written = writeRegex(regex, universe, target);
    return { regex, source: sourceOf(written), depth: written.depth };
  };
  const requireLimits = (pattern: Spelling): void =>
    target.limits?.forEach((limit) => limit(pattern));

  const [start, end] = target.anchors;
  const bare = write(language);
  const pattern = { ...bare, source: start + bare.source + end };
  requireLimits(pattern);

  const guard = (): string | undefined => {
    const parts: Spelling[] = [];
    const source = lineEndGuards(language, (part) => {
      parts.push(write(part));
      return parts.at(-1)!.source;
    }).join("|");
    if (source === "") return undefined;
    const regex = choice(parts.map((part) => part.regex));
    requireLimits({ regex, source, depth: Math.max(...parts.map(({ depth }) => depth)) });
    return source;
  };

  const risks = (target.risks ?? [])
    .map((limit) => withinLimits(() => limit(pattern)))
    .filter((outcome) => outcome instanceof LimitExceeded);
  return { text: target.embed?.(pattern.source, guard) ?? pattern.source, risks };
}
