// The regexes of a production that have no look-ahead. One follows its rule, and one comes from its
// automaton. The shorter is preferred.

import type { CharSet } from "refa";
import { budgetOf } from "../automata/dfa.js";
import { classOf, isLimited } from "../automata/limited.js";
import type { Compilation } from "../compile/compile.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { bottomUp } from "../syntax/dependencies.js";
import type { Production } from "../syntax/tree.js";
import { oneClassOf } from "./classes.js";
import type { Dialect } from "./dialect.js";
import { factor, tidy, unroll } from "./rewrites.js";
import { type Regexes, regexOfLanguage, RuleReader } from "./rule-reader.js";
import { sourceOf, writeRegex } from "./source.js";
import { isSame, type Regex, requireWithinLimits } from "./tree.js";

/**
 * Each gives the unambiguous regexes of a compiled production, with their loops not yet unrolled.
 * They only differ for a production with limits, whose automaton `quick` soon gives up on.
 */
export interface PlainFinder {
  readonly quick: (name: string) => Regexes;
  readonly thorough: (name: string) => Regexes;
}

/**
 * An automaton's regex can take seconds to find. The search ends when it has this many times the
 * terms of the rule's regex, and `fewTerms` more, since factoring will not make up for that.
 */
const maxShrinkage = 4;
const fewTerms = 500;

/** Whether a production has a regex that is short enough to need no look-ahead. */
export function isShort(regexes: Regexes): boolean {
  return !(regexes instanceof LimitExceeded) && regexes[0]!.size <= limits.shortRegexTerms;
}

/** A regex as it is written in a dialect, with its loops unrolled. */
export function unrolledFor(regex: Regex, universe: CharSet, dialect: Dialect): Regex {
  return tidy(unroll(regex, (set) => oneClassOf(set, universe, dialect)));
}

/** The regexes match the strings that have no code point outside `universe`. */
export function plainFinder(
  compilation: Compilation,
  universe: CharSet,
  dialect: Dialect,
): PlainFinder {
  const { grammar, languages } = compilation;

  const measured = (regex: Regex): { regex: Regex; length: number } => {
    requireWithinLimits(regex.size, regex.depth);
    const whole = unrolledFor(regex, universe, dialect);
    return { regex, length: sourceOf(writeRegex(whole, universe, dialect)).length };
  };

  const regexesOf = (
    production: Production,
    found: ReadonlyMap<string, Regexes>,
    isQuick: boolean,
  ): Regexes => {
    const { name, expression } = production;
    const language = languages.get(name)!;
    const alias = expression.kind === "reference" ? found.get(expression.name) : undefined;
    if (alias) return alias;
    const followed = withinLimits(() => {
      if (classOf(language) || expression.kind === "difference") return [];
      const spend = budgetOf(limits.regexSteps);
      const reader = new RuleReader(
        production,
        compilation,
        universe,
        (used) => found.get(used),
        spend,
      );
      const regex = reader.regexOf(expression);
      const factored = tidy(factor(regex));
      return (isSame(regex, factored) ? [regex] : [regex, factored]).map(measured);
    });
    const size = followed instanceof LimitExceeded ? undefined : followed[0]?.regex.size;
    const maxTerms = Math.min(limits.regexTerms, fewTerms + maxShrinkage * (size ?? Infinity));
    // An automaton that has a state for each count does no better than a rule that has the counts.
    const automaton = withinLimits(() =>
      isLimited(language) && size !== undefined
        ? []
        : [
            measured(
              regexOfLanguage(language, universe, {
                isQuick,
                maxTerms,
                isLastResort: size === undefined,
              }),
            ),
          ],
    );
    const all = [followed, automaton].flatMap((one) => (one instanceof LimitExceeded ? [] : one));
    if (automaton instanceof LimitExceeded && all.length === 0) return automaton;
    return all.sort((a, b) => a.length - b.length).map(({ regex }) => regex);
  };

  const quick = bottomUp<Regexes>(grammar, (production, found) =>
    regexesOf(production, found, true),
  );
  const thorough = bottomUp<Regexes>(grammar, (production, found) => {
    const first = quick(production.name);
    const mayImprove = first instanceof LimitExceeded && isLimited(languages.get(production.name)!);
    return mayImprove ? regexesOf(production, found, false) : first;
  });
  return { quick, thorough };
}
