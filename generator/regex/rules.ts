// The regex of a production. It follows the production's rule, with the regexes of other
// productions in place of their names, unless the regex of its automaton is shorter. Where a rule
// cannot be followed, or is ambiguous, the automaton of that part stands in.

import type { CharSet } from "refa";
import { budgetOf, restrict } from "../automata/dfa.js";
import { type Language, setOfClass, setOfCodePoints } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { languageOf } from "../compile/expression.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { groupsOf } from "../syntax/dependencies.js";
import { type Expression, type Production, referencesIn } from "../syntax/tree.js";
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

/**
 * Gives a function for the regexes of a compiled production, the shortest in `dialect` first. They
 * match its strings that have no code point outside `universe`. If every regex would exceed a limit,
 * it gives that limit.
 */
export function regexFinder(
  { grammar, languages, universes }: Compilation,
  universe: CharSet,
  dialect: Dialect,
): (name: string) => readonly Regex[] | LimitExceeded {
  const found = new Map<string, Candidate[] | LimitExceeded>();
  const within = (set: CharSet): Regex =>
    characters(universe.isAll ? set : set.intersect(universe));
  const regexOf = (language: Language, maxTerms?: number, isLastResort?: boolean): Regex => {
    const set = setOfClass(language);
    if (set) return within(set);
    return regexOfAutomaton(
      universe.isAll ? language : restrict(language, universe),
      maxTerms,
      isLastResort,
    );
  };

  const candidateOf = (part: Regex): Candidate => {
    requireWithinLimits(part.size, part.depth);
    const whole = tidy(unroll(part, (set) => oneClassOf(set, universe, dialect)));
    return { part, whole, length: sourceOf(writeRegex(whole, universe, dialect)).length };
  };

  const byRule = ({ name, expression }: Production): Regex => {
    const spend = budgetOf(limits.regexSteps);
    const scope = { languages, universe: universes.get(name)!, spend };
    const follow = (node: Expression): Regex => {
      if (node.kind === "sequence") return sequence(node.items.map(follow));
      if (node.kind === "choice") return choice(node.items.map(follow));
      if (node.kind === "repeat") return repeat(follow(node.item), node.min, node.max);
      if (node.kind === "literal") {
        const codePoints = Array.from(node.value, (char) => char.codePointAt(0)!);
        return sequence(codePoints.map((codePoint) => within(setOfCodePoints([codePoint]))));
      }
      if (node.kind !== "reference") return regexOf(languageOf(node, scope));
      const inner =
        found.get(node.name) ?? new LimitExceeded("what a rule can say without recursion");
      if (inner instanceof LimitExceeded) throw inner;
      return inner[0]!.part;
    };
    const regex = follow(expression);
    requireWithinLimits(regex.size, regex.depth);
    return tidy(disambiguate(tidy(regex), regexOf, spend));
  };

  const candidatesOf = (production: Production): Candidate[] | LimitExceeded => {
    const { name, expression } = production;
    const language = languages.get(name)!;
    const alias = expression.kind === "reference" ? found.get(expression.name) : undefined;
    if (alias) return alias;
    const followed = withinLimits(() => {
      if (setOfClass(language) || expression.kind === "difference") return [];
      const regex = byRule(production);
      const factored = tidy(factor(regex));
      return (isSame(regex, factored) ? [regex] : [regex, factored]).map(candidateOf);
    });
    const size = followed instanceof LimitExceeded ? undefined : followed[0]?.part.size;
    const maxTerms = Math.min(limits.regexTerms, fewTerms + maxShrinkage * (size ?? Infinity));
    const automaton = withinLimits(() =>
      candidateOf(regexOf(language, maxTerms, size === undefined)),
    );
    const all = [followed, automaton].flatMap((one) => (one instanceof LimitExceeded ? [] : one));
    if (automaton instanceof LimitExceeded && all.length === 0) return automaton;
    return all.sort((a, b) => a.length - b.length);
  };

  return (name) => {
    const production = grammar.get(name)!;
    const isReady = referencesIn(production.expression).every((used) => found.has(used.name));
    for (const one of isReady ? [production] : groupsOf(grammar, [name]).flat()) {
      if (!found.has(one.name)) found.set(one.name, candidatesOf(one));
    }
    const candidates = found.get(name)!;
    return candidates instanceof LimitExceeded ? candidates : candidates.map(({ whole }) => whole);
  };
}
