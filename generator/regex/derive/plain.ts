// The regexes of a production that have no look-ahead. One follows its rule, and one comes from its
// automaton. The shorter is preferred.

import type { CharSet } from "refa";
import { classOf, isLimited } from "../../automata/limits/limited-language.js";
import { budgets } from "../../budgets.js";
import { attempt, outcomeOf, resultOf } from "../../gave-up.js";
import type { Production } from "../../syntax/tree.js";
import { oneClassOf } from "../write/classes.js";
import type { Dialect } from "../write/dialect.js";
import { regexOfLanguage } from "./from-automaton.js";
import { recursion, regexOfRule, type Setting } from "./from-rule.js";
import { factor, tidy, unroll } from "./rewrites.js";
import { sourceOf, writeRegex } from "../write/source.js";
import { isSame, type Regex, requireWithinBudget } from "../tree.js";

/**
 * An automaton's regex can take seconds to find. The search ends when it has this many times the
 * terms of the rule's regex, and `fewTerms` more, since factoring will not make up for that.
 */
const maxShrinkage = 4;
const fewTerms = 500;

/**
 * The unambiguous regexes of a production, the shortest first, with their loops not yet unrolled.
 * With `isQuick`, the search soon gives up on the automaton of a production with limits.
 */
export function plainRegexes(
  production: Production,
  setting: Setting,
  isQuick: boolean,
): readonly Regex[] {
  const { compilation, universe, dialect, regexesOf } = setting;
  const { name, expression } = production;
  const language = compilation.languages.get(name)!;
  const ofAlias = expression.kind === "reference" && outcomeOf(() => regexesOf(expression.name));
  if (ofAlias && ofAlias !== recursion) return resultOf(ofAlias);

  const measured = (regex: Regex): { regex: Regex; length: number } => {
    requireWithinBudget(regex.size, regex.depth);
    const whole = unrolledFor(regex, universe, dialect);
    return { regex, length: sourceOf(writeRegex(whole, universe, dialect)).length };
  };
  const ofRule = attempt(() => {
    if (classOf(language) || expression.kind === "difference") return undefined;
    const { regex } = regexOfRule(production, setting);
    const factored = tidy(factor(regex));
    return (isSame(regex, factored) ? [regex] : [regex, factored]).map(measured);
  });
  if (!ofRule) return [measured(regexOfLanguage(language, universe, { isQuick })).regex];

  const maxTerms = Math.min(budgets.regexTerms, fewTerms + maxShrinkage * ofRule[0]!.regex.size);
  // An automaton that has a state for each count does no better than a rule that has the counts.
  const ofAutomaton = attempt(() =>
    isLimited(language)
      ? undefined
      : measured(regexOfLanguage(language, universe, { maxTerms, isLastResort: false })),
  );
  return [...ofRule, ...(ofAutomaton ? [ofAutomaton] : [])]
    .sort((a, b) => a.length - b.length)
    .map(({ regex }) => regex);
}

/** A regex as it is written in a dialect, with its loops unrolled. */
export function unrolledFor(regex: Regex, universe: CharSet, dialect: Dialect): Regex {
  return tidy(unroll(regex, (set) => oneClassOf(set, universe, dialect)));
}
