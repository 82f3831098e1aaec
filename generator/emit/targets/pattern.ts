import type { CharSet } from "refa";
import { restrict } from "../../automata/dfa.js";
import { bmp, surrogates } from "../../automata/language.js";
import { alphabetOf, type AnyLanguage } from "../../automata/limits/limited-language.js";
import { lengthBoundsOf } from "../../automata/limits/outlines.js";
import type { Compilation } from "../../compile/compile.js";
import { allThatWork, attempt, failureOf, GaveUp, resultOf } from "../../gave-up.js";
import { oneClassOf } from "../../regex/write/classes.js";
import { regexOfAutomaton } from "../../regex/derive/elimination.js";
import { regexFinder } from "../../regex/find.js";
import { withPossessiveLoops } from "../../regex/safety/possessive.js";
import { splitClasses, unroll } from "../../regex/derive/rewrites.js";
import { sourceOf, writeRegex } from "../../regex/write/source.js";
import { choice, type Regex } from "../../regex/tree.js";
import type { Formatted } from "./engine-caps.js";
import { lineEndGuards } from "./line-ends.js";
import { type SchemaPieces, schemaPiecesOf, type Subtractions } from "./schema.js";
import type { Target } from "./targets.js";

export interface Pattern {
  readonly text: string;
  /** Those of the target's `risks` that it exceeds. */
  readonly risks: readonly GaveUp[];
  /** Whether it takes or names a surrogate or a character above U+FFFF. */
  readonly needsUFlag: boolean;
  /** Whether it is a schema that has a subtraction under `not`. */
  readonly subtractsUnderNot: boolean;
}

/** A pattern may be this many times as long as the shortest, if that avoids one of the risks. */
const maxGrowthForSafety = 3;
/** A schema's pattern may be this long before its subtractions move under `not`. */
const maxSchemaPatternLength = 5000;

/**
 * An anchored pattern for the strings of a production that have no code point outside `universe`.
 * Gives up if none is within the target's `caps`.
 */
export function patternOf(
  compilation: Compilation,
  production: string,
  universe: CharSet,
  target: Target,
): Pattern {
  const dialect = { ...target, end: target.anchors[1] };
  const oneClass = (set: CharSet): CharSet => oneClassOf(set, universe, target);
  const format = (whole: Regex): Formatted => {
    // The caps have to see the groups that PCRE2's bug makes necessary.
    const split = target.runsInPcre2 ? splitClasses(whole, oneClass) : whole;
    const regex = target.possessive ? withPossessiveLoops(split) : split;
    const written = writeRegex(regex, universe, dialect);
    return { ...written, regex, source: sourceOf(written) };
  };
  const requireWithinCaps = (pattern: Formatted): void =>
    target.caps?.forEach((cap) => cap(pattern));

  const anchor = (regex: Regex): Pick<Pattern, "text" | "risks"> => {
    const bare = format(regex);
    const source = target.anchors[0] + bare.source + target.anchors[1];
    const maxLength = lengthBoundsOf(compiledIn(compilation, production)).max;
    const pattern = { ...bare, source, maxLength };
    requireWithinCaps(pattern);
    const risks = (target.risks ?? []).flatMap(
      (cap) =>
        failureOf(() => {
          cap(pattern);
        }) ?? [],
    );
    return { text: source, risks };
  };

  /** What a schema's text must not match: what is subtracted, and what `$` lets through by mistake. */
  const notOf = ({ compilation: apart, body, excluded }: SchemaPieces): string | undefined => {
    const language = compiledIn(apart, body);
    const within = regexFinder(apart, universe.intersect(alphabetOf(language)), dialect);
    for (const { name } of excluded) compiledIn(apart, name);
    const pieces = excluded.map(({ name }) => format(within(name, "plain")[0]!.regex));
    const subtracted = pieces.map(
      (piece, at) => `^${piece.source}${excluded[at]!.isOpen ? "" : "$"}`,
    );
    const guards = lineEndGuards(language, (...any) => {
      const all = allThatWork(
        any.map(
          (piece) => () => format(unroll(regexOfAutomaton(restrict(piece, universe)), oneClass)),
        ),
      );
      pieces.push(all.sort((a, b) => a.source.length - b.source.length)[0]!);
      return pieces.at(-1)!.source;
    });
    const source = [...subtracted, ...guards].join("|");
    if (source === "") return undefined;
    requireWithinCaps({
      regex: choice(pieces.map(({ regex }) => regex)),
      source,
      tokens: pieces.flatMap(({ tokens }) => tokens),
      copies: pieces.flatMap(({ copies }) => copies),
      depth: Math.max(...pieces.map(({ depth }) => depth)),
    });
    return source;
  };

  /** The bare pattern of `body`, which is the production or, for a schema, what is left of it. */
  const bestFor = (within: Compilation, body: string): Pattern => {
    const used = alphabetOf(compiledIn(within, body));
    const found = regexFinder(
      within,
      universe,
      dialect,
    )(body, target.noLookAhead ? "plain" : "regex");
    const patterns = allThatWork(
      found.map(
        ({ regex }) =>
          () =>
            anchor(regex),
      ),
    );
    const { text, risks } = patterns
      .filter((one) => one.text.length <= maxGrowthForSafety * patterns[0]!.text.length)
      .reduce((best, other) => (other.risks.length < best.risks.length ? other : best));
    const needsUFlag =
      !used.isSubsetOf(bmp.without(surrogates)) || /[\u{10000}-\u{10FFFF}]/u.test(text);
    return { text, risks, needsUFlag, subtractsUnderNot: false };
  };

  if (!target.isSchema) {
    const pattern = bestFor(compilation, production);
    return { ...pattern, text: target.embed?.(pattern.text, {}) ?? pattern.text };
  }

  const find = regexFinder(compilation, universe, dialect);
  const isShort = (name: string): boolean => !failureOf(() => find(name, "short"));
  const schemaWith = (subtractions: Subtractions): Pattern & { patternLength: number } => {
    const schema = schemaPiecesOf(compilation, production, subtractions, isShort);
    const pattern = bestFor(schema.compilation, schema.body);
    return {
      ...pattern,
      text: target.embed!(pattern.text, { ...schema, not: notOf(schema) }),
      subtractsUnderNot: schema.excluded.length > 0,
      patternLength: pattern.text.length,
    };
  };
  // Some generators of clients drop `not` in silence, so a subtraction goes there only if it has to.
  const whole = attempt(() => schemaWith("in the pattern"));
  if (!whole) return schemaWith("under not");
  if (whole.patternLength <= maxSchemaPatternLength) return whole;
  const apart = attempt(() => schemaWith("under not"));
  return apart && apart.patternLength < whole.patternLength ? apart : whole;
}

/** A piece of a production can be too large, although the whole is not. */
function compiledIn({ languages }: Compilation, name: string): AnyLanguage {
  return resultOf(languages.get(name) ?? new GaveUp("the limit of what its parts may take"));
}
