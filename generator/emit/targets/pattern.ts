import type { CharSet } from "refa";
import { restrict } from "../../automata/dfa.js";
import { bmp, surrogates } from "../../automata/language.js";
import { alphabetOf, type AnyLanguage } from "../../automata/limited.js";
import { lengthBoundsOf } from "../../automata/outlines.js";
import type { Compilation } from "../../compile/compile.js";
import { LimitExceeded, unlessExceeded, withinLimits } from "../../limits.js";
import { oneClassOf } from "../../regex/classes.js";
import { regexOfAutomaton } from "../../regex/elimination.js";
import { type RegexFinder, regexFinder } from "../../regex/finder.js";
import { withPossessiveLoops } from "../../regex/possessive.js";
import { splitClasses, unroll } from "../../regex/rewrites.js";
import { isShort } from "../../regex/rules.js";
import { sourceOf, writeRegex } from "../../regex/source.js";
import { choice, type Regex } from "../../regex/tree.js";
import type { Formatted } from "./engine-limits.js";
import { lineEndGuards } from "./line-ends.js";
import { type SchemaParts, schemaPartsOf } from "./schema.js";
import type { Target } from "./targets.js";

export interface Pattern {
  readonly text: string;
  /** Those of the target's `risks` that it exceeds. */
  readonly risks: readonly LimitExceeded[];
  /** Whether it takes or names a surrogate or a character above U+FFFF. */
  readonly needsUFlag: boolean;
}

/** A pattern may be this many times as long as the shortest, if that avoids one of the risks. */
const maxGrowthForSafety = 3;

/**
 * An anchored pattern for the strings of a production that have no code point outside `universe`.
 * Throws if none is within the target's `limits`.
 */
export function patternOf(
  compilation: Compilation,
  production: string,
  universe: CharSet,
  target: Target,
): Pattern {
  const dialect = { ...target, end: target.anchors[1] };
  const finderFor = (one: Compilation, within = universe): RegexFinder =>
    regexFinder(one, within, dialect);
  const oneClass = (set: CharSet): CharSet => oneClassOf(set, universe, target);
  const format = (whole: Regex): Formatted => {
    // The limits have to see the groups that PCRE2's bug makes necessary.
    const split = target.runsInPcre2 ? splitClasses(whole, oneClass) : whole;
    const regex = target.possessive ? withPossessiveLoops(split) : split;
    const written = writeRegex(regex, universe, dialect);
    return { ...written, regex, source: sourceOf(written) };
  };
  const requireLimits = (pattern: Formatted): void =>
    target.limits?.forEach((limit) => limit(pattern));

  const anchor = (regex: Regex, maxLength: number): Omit<Pattern, "needsUFlag"> => {
    const bare = format(regex);
    const source = target.anchors[0] + bare.source + target.anchors[1];
    const pattern = { ...bare, source, maxLength };
    requireLimits(pattern);
    const outcomes = (target.risks ?? []).map((limit) => withinLimits(() => limit(pattern)));
    return { text: pattern.source, risks: outcomes.filter((one) => one instanceof LimitExceeded) };
  };

  /** What a schema's text must not match: what is subtracted, and what `$` lets through by mistake. */
  const notOf = ({ compilation: parted, body, excluded }: SchemaParts): string | undefined => {
    const language = compiledIn(parted, body);
    const within = finderFor(parted, universe.intersect(alphabetOf(language)));
    for (const { name } of excluded) compiledIn(parted, name);
    const parts = excluded.map(({ name }) => format(unlessExceeded(within.thorough(name))[0]!));
    const subtracted = parts.map((part, at) => `^${part.source}${excluded[at]!.isOpen ? "" : "$"}`);
    const guards = lineEndGuards(language, (...any) => {
      const all = thoseWithinLimits(any, (part) =>
        format(unroll(regexOfAutomaton(restrict(part, universe)), oneClass)),
      );
      parts.push(all.sort((a, b) => a.source.length - b.source.length)[0]!);
      return parts.at(-1)!.source;
    });
    const source = [...subtracted, ...guards].join("|");
    if (source === "") return undefined;
    requireLimits({
      regex: choice(parts.map(({ regex }) => regex)),
      source,
      tokens: parts.flatMap(({ tokens }) => tokens),
      copies: parts.flatMap(({ copies }) => copies),
      depth: Math.max(...parts.map(({ depth }) => depth)),
    });
    return source;
  };

  const finder = finderFor(compilation);
  const schema =
    target.isSchema &&
    schemaPartsOf(compilation, production, (name) => isShort(finder.quick(name)));
  const [parted, body] = schema ? [schema.compilation, schema.body] : [compilation, production];
  const language = compiledIn(parted, body);
  const { thorough, withLookAhead } = body === production ? finder : finderFor(parted);
  const regexes = (target.noLookAhead ? thorough : withLookAhead)(body);
  const { max } = lengthBoundsOf(compiledIn(compilation, production));
  const patterns = thoseWithinLimits(unlessExceeded(regexes), (regex) => anchor(regex, max));
  const { text, risks } = patterns
    .filter((one) => one.text.length <= maxGrowthForSafety * patterns[0]!.text.length)
    .reduce((best, other) => (other.risks.length < best.risks.length ? other : best));
  const used = alphabetOf(language);
  const needsUFlag =
    !used.isSubsetOf(bmp.without(surrogates)) || /[\u{10000}-\u{10FFFF}]/u.test(text);
  const rest = schema ? { ...schema, not: notOf(schema) } : {};
  return { text: target.embed?.(text, rest) ?? text, risks, needsUFlag };
}

/** A part of a production can be too large, although the whole is not. */
function compiledIn({ languages }: Compilation, name: string): AnyLanguage {
  return unlessExceeded(languages.get(name) ?? new LimitExceeded("what its parts may take"));
}

/** The results for the items that stay within the limits. If none does, throws the first error. */
function thoseWithinLimits<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  const outcomes = items.map((item) => withinLimits(() => work(item)));
  const results = outcomes.filter((one): one is Result => !(one instanceof LimitExceeded));
  if (results.length === 0 && outcomes[0] instanceof LimitExceeded) throw outcomes[0];
  return results;
}
