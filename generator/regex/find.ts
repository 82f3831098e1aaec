// Which regex a production gets. `find` lists the ways that are tried for each need, in order.

import type { CharSet } from "refa";
import { isLimited } from "../automata/limits/limited-language.js";
import { budgets, overBudget } from "../budgets.js";
import type { Compilation } from "../compile/compile.js";
import { allChecks, type Checks, twoSplitsOf } from "../compile/splits.js";
import { attempt, firstThatWorks, GaveUp, outcomeOf, resultOf } from "../gave-up.js";
import { memoize } from "../memo.js";
import { bottomUp } from "../syntax/dependencies.js";
import { referencesIn, unsubtractedIn } from "../syntax/tree.js";
import type { Dialect } from "./write/dialect.js";
import {
  type LookAheads,
  regexesBottomUp,
  regexOfRule,
  type RuleRegex,
  withoutCaptures,
} from "./derive/from-rule.js";
import { plainRegexes, unrolledFor } from "./derive/plain.js";
import { expandedSizeOf, type Regex } from "./tree.js";

/** What the caller can use. */
export type Need =
  /** A regex that is short without a look-ahead. */
  | "short"
  /** A regex with no look-ahead, however long that makes it. */
  | "plain"
  /** A module's `PPattern`. It is plain, and also short if the production has a `maxLength`. */
  | "pattern"
  /** Any exact regex. It looks ahead only if it would otherwise be long. */
  | "regex"
  /** A regex with a capturing group for each named part. Only this kind may leave out a check. */
  | "parts";

/** The regexes of a compiled production that meet a need, the best first. Gives up if there is none. */
export type RegexFinder = (name: string, need: Need) => readonly RuleRegex[];

/** The regexes match the strings that have no code point outside `universe`. */
export function regexFinder(
  compilation: Compilation,
  universe: CharSet,
  dialect: Dialect,
): RegexFinder {
  const { grammar, languages } = compilation;
  const base = { compilation, universe, dialect };

  function find(name: string, need: Need): readonly RuleRegex[] {
    const production = grammar.get(name)!;
    switch (need) {
      case "short":
        return short(name).map(exact);
      case "plain":
        return thorough(name).map(exact);
      case "pattern":
        return find(name, hasMaxLength(name) ? "short" : "plain");
      case "regex": {
        const best = firstThatWorks(
          () => ranked(lookingAhead(name, forLength), attempt(() => quick(name)) ?? []),
          () => thorough(name),
        );
        // A count on a group is short to write, but PCRE2 and PostgreSQL compile each iteration.
        const hasLargeCount = expandedSizeOf(best[0]!) > best[0]!.size + budgets.shortRegexTerms;
        const uncounted = hasLargeCount && attempt(() => lookingAhead(name, forSize));
        return [...best, ...(uncounted ? [uncounted] : [])].map(exact);
      }
      case "parts": {
        const checking = (checks: Checks) => (): RuleRegex =>
          regexOfRule(production, { ...base, regexesOf: quick, lookAheads: forLength }, checks);
        const least = outcomeOf(checking(twoSplitsOf(production, compilation).needed));
        // Comparing a text's length with a maximum is faster than looking ahead. Any other check that
        // is left out makes `parseP` run the predicate too, which is slower.
        if (!(least instanceof GaveUp) && least.exactUpTo > 0) return [least];
        return [firstThatWorks(checking(allChecks), () => resultOf(least))];
      }
    }
  }

  /** Without a look-ahead. `quick` soon gives up on unfolding a limit, and `thorough` then goes on. */
  const quick = regexesBottomUp(grammar, (production, regexesOf) =>
    plainRegexes(production, { ...base, regexesOf }, true),
  );
  const thorough = regexesBottomUp(grammar, (production, regexesOf) => {
    const { name } = production;
    if (!isLimited(languages.get(name)!)) return quick(name);
    return attempt(() => quick(name)) ?? plainRegexes(production, { ...base, regexesOf }, false);
  });

  const short = (name: string): readonly Regex[] => {
    const regexes = attempt(() => quick(name));
    if (regexes && isShort(regexes[0]!)) return regexes;
    throw overBudget(budgets.shortRegexTerms, "terms in a pattern that has a maxLength");
  };

  /** Look-aheads for the rules that have a place for one, and whose regexes fail `isShortEnough`. */
  const lookAheadsUnless = (isShortEnough: (regex: Regex) => boolean): LookAheads => ({
    isShort: isShortEnough,
    wouldShorten: bottomUp<boolean>(grammar, ({ name, expression }, found) => {
      const hasPlace =
        expression.kind === "limit" ||
        expression.kind === "difference" ||
        unsubtractedIn(expression).some(
          (term) => term.kind === "reference" && found.get(term.name),
        );
      return hasPlace && !attempt(() => isShortEnough(quick(name)[0]!));
    }),
    fallbackOf: (name) => thorough(name)[0]!,
  });
  const [forLength, forSize] = [lookAheadsUnless(isShort), lookAheadsUnless(isCompact)];

  const lookingAhead = (name: string, lookAheads: LookAheads): Regex => {
    if (!lookAheads.wouldShorten(name)) throw new GaveUp("what a look-ahead can shorten");
    const production = withoutCaptures(grammar.get(name)!);
    return regexOfRule(production, { ...base, regexesOf: quick, lookAheads }).regex;
  };

  const hasMaxLength = bottomUp<boolean>(
    grammar,
    ({ expression }, found) =>
      (expression.kind === "limit" && expression.max < Infinity) ||
      referencesIn(expression).some(({ name }) => found.get(name)),
  );

  const known = new Map<string, readonly RuleRegex[] | GaveUp>();
  const unrolled = memoize((regex: Regex) => unrolledFor(regex, universe, dialect));
  return (name, need) => {
    const key = `${need} ${name}`;
    const written = (): RuleRegex[] =>
      find(name, need).map((one) => ({ ...one, regex: unrolled(one.regex) }));
    if (!known.has(key)) known.set(key, outcomeOf(written));
    return resultOf(known.get(key)!);
  };
}

function exact(regex: Regex): RuleRegex {
  return { regex, exactUpTo: Infinity };
}

function isShort(regex: Regex): boolean {
  return regex.size <= budgets.shortRegexTerms;
}

/** Whether a regex is still short once each count on a group is written out. */
function isCompact(regex: Regex): boolean {
  return expandedSizeOf(regex) <= budgets.shortRegexTerms;
}

/** A regex that looks ahead and the plain ones, the best first. */
function ranked(lookingAhead: Regex, plain: readonly Regex[]): Regex[] {
  const costOf = (regex: Regex): number =>
    regex.size + (regex === lookingAhead ? budgets.lookAheadSaving : 0);
  return [lookingAhead, ...plain].sort((a, b) => costOf(a) - costOf(b));
}
