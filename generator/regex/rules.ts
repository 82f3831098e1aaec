// The regex of a production. It follows the production's rule, with the regexes of other
// productions in place of their names, unless the regex of its automaton is shorter. Where a rule
// cannot be followed, or is ambiguous, the automaton of that part stands in.

import type { CharSet } from "refa";
import { budgetOf, restrict } from "../automata/dfa.js";
import {
  type Language,
  languageOfClass,
  setOfClass,
  setOfCodePoints,
} from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { languageOf } from "../compile/expression.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { bottomUp } from "../syntax/dependencies.js";
import type { Expression, Production } from "../syntax/tree.js";
import { oneClassOf } from "./classes.js";
import type { Dialect } from "./dialect.js";
import { disambiguate } from "./disambiguate.js";
import { regexOfAutomaton } from "./elimination.js";
import { factor, tidy, unroll } from "./rewrites.js";
import { sourceOf, writeRegex } from "./source.js";
import {
  characters,
  choice,
  isSame,
  type Regex,
  repeat,
  requireWithinLimits,
  sequence,
} from "./tree.js";

/** An unambiguous regex for a production. */
interface Candidate {
  /** As it goes into the regexes of other productions. */
  readonly part: Regex;
  /** As it is written, with its loops unrolled. */
  readonly whole: Regex;
  readonly length: number;
}

/**
 * An automaton's regex can take seconds to find. The search ends when it has this many times the
 * terms of the rule's regex, and `fewTerms` more, since factoring will not make up for that.
 */
const maxShrinkage = 4;
const fewTerms = 500;

/** The regex of a language, for its strings that have no code point outside `universe`. */
function regexOfLanguage(
  language: Language,
  universe: CharSet,
  maxTerms?: number,
  isLastResort?: boolean,
): Regex {
  const set = setOfClass(language);
  if (set) return characters(universe.isAll ? set : set.intersect(universe));
  const restricted = universe.isAll ? language : restrict(language, universe);
  return regexOfAutomaton(restricted, maxTerms, isLastResort);
}

/**
 * An unambiguous regex that follows a production's rule. `regexNamed` gives those of the productions
 * that it uses, or nothing for one in its own cycle. Throws if that exceeds a limit.
 */
export function regexOfRule(
  { name, expression }: Production,
  { languages, universes }: Compilation,
  universe: CharSet,
  regexNamed: (name: string) => Regex | LimitExceeded | undefined,
): Regex {
  const spend = budgetOf(limits.regexSteps);
  const scope = { languages, universe: universes.get(name)!, spend };
  const regexOf = (language: Language): Regex => regexOfLanguage(language, universe);
  const follow = (node: Expression): Regex => {
    if (node.kind === "sequence") return sequence(node.items.map(follow));
    if (node.kind === "choice") return choice(node.items.map(follow));
    if (node.kind === "repeat") return repeat(follow(node.item), node.min, node.max);
    if (node.kind === "literal") {
      const sets = Array.from(node.value, (char) => setOfCodePoints([char.codePointAt(0)!]));
      return sequence(sets.map((set) => regexOf(languageOfClass(set))));
    }
    if (node.kind !== "reference") return regexOf(languageOf(node, scope));
    const inner =
      regexNamed(node.name) ?? new LimitExceeded("what a rule can say without recursion");
    if (inner instanceof LimitExceeded) throw inner;
    return inner;
  };
  const regex = follow(expression);
  requireWithinLimits(regex.size, regex.depth);
  return tidy(disambiguate(tidy(regex), regexOf, spend));
}

/** A regex as it is written in a dialect, with its loops unrolled. */
export function unrolledFor(regex: Regex, universe: CharSet, dialect: Dialect): Regex {
  return tidy(unroll(regex, (set) => oneClassOf(set, universe, dialect)));
}

/**
 * Gives a function for the regexes of a compiled production, the shortest in `dialect` first. They
 * match its strings that have no code point outside `universe`. If every regex would exceed a limit,
 * it gives that limit.
 */
export function regexFinder(
  compilation: Compilation,
  universe: CharSet,
  dialect: Dialect,
): (name: string) => readonly Regex[] | LimitExceeded {
  const { grammar, languages } = compilation;

  const candidateOf = (part: Regex): Candidate => {
    requireWithinLimits(part.size, part.depth);
    const whole = unrolledFor(part, universe, dialect);
    return { part, whole, length: sourceOf(writeRegex(whole, universe, dialect)).length };
  };

  const candidatesOf = bottomUp<Candidate[] | LimitExceeded>(grammar, (production, found) => {
    const { name, expression } = production;
    const language = languages.get(name)!;
    const alias = expression.kind === "reference" ? found.get(expression.name) : undefined;
    if (alias) return alias;
    const followed = withinLimits(() => {
      if (setOfClass(language) || expression.kind === "difference") return [];
      const regex = regexOfRule(production, compilation, universe, (used) => {
        const inner = found.get(used);
        return inner instanceof LimitExceeded ? inner : inner?.[0]!.part;
      });
      const factored = tidy(factor(regex));
      return (isSame(regex, factored) ? [regex] : [regex, factored]).map(candidateOf);
    });
    const size = followed instanceof LimitExceeded ? undefined : followed[0]?.part.size;
    const maxTerms = Math.min(limits.regexTerms, fewTerms + maxShrinkage * (size ?? Infinity));
    const automaton = withinLimits(() =>
      candidateOf(regexOfLanguage(language, universe, maxTerms, size === undefined)),
    );
    const all = [followed, automaton].flatMap((one) => (one instanceof LimitExceeded ? [] : one));
    if (automaton instanceof LimitExceeded && all.length === 0) return automaton;
    return all.sort((a, b) => a.length - b.length);
  });

  return (name) => {
    const candidates = candidatesOf(name);
    return candidates instanceof LimitExceeded ? candidates : candidates.map(({ whole }) => whole);
  };
}
