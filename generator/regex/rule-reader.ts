// The regex of a term of a rule. It follows the term, with the regexes of other productions in place of
// their names. Where a term cannot be followed, or is ambiguous, its automaton stands in.

import type { CharSet } from "refa";
import { withoutCounters } from "../automata/counting.js";
import { restrict, type Spend } from "../automata/dfa.js";
import {
  type Language,
  languageOfClass,
  setOfClass,
  setOfCodePoints,
} from "../automata/language.js";
import { type AnyLanguage, exactLanguageOf, isLimited } from "../automata/limited.js";
import type { Compilation } from "../compile/compile.js";
import type { Scope } from "../compile/expression.js";
import { anyLanguageOf, upperBoundOfTerm } from "../compile/limited.js";
import { LimitExceeded, unlessExceeded } from "../limits.js";
import type { Expression, Limit, Production } from "../syntax/tree.js";
import { withLengths } from "./counts.js";
import { disambiguate } from "./disambiguate.js";
import { regexOfAutomaton } from "./elimination.js";
import { tidy } from "./rewrites.js";
import { characters, choice, type Regex, repeat, requireWithinLimits, sequence } from "./tree.js";

/** The regexes of a production, the best first, or the limit that every one would exceed. */
export type Regexes = readonly Regex[] | LimitExceeded;

/** The states that unfolding a limit may take, and the terms of its regex, where that should be quick. */
const [quickStates, quickTerms] = [1100, 1000];

/**
 * The regex of a language's automaton, for its strings that have no code point outside `universe`.
 * With `isQuick`, it soon gives up on unfolding a limit. See `regexOfAutomaton` for the rest.
 */
export function regexOfLanguage(
  whole: AnyLanguage,
  universe: CharSet,
  {
    isQuick = true,
    maxTerms,
    isLastResort,
  }: { isQuick?: boolean; maxTerms?: number; isLastResort?: boolean } = {},
): Regex {
  const givesUpSoon = isQuick && isLimited(whole);
  const language = givesUpSoon ? withoutCounters(whole.dfa, quickStates) : exactLanguageOf(whole);
  const set = setOfClass(language);
  if (set) return characters(universe.isAll ? set : set.intersect(universe));
  const restricted = universe.isAll ? language : restrict(language, universe);
  return givesUpSoon
    ? regexOfAutomaton(restricted, quickTerms, false)
    : regexOfAutomaton(restricted, maxTerms, isLastResort);
}

/** Its methods throw if a regex would exceed a limit. */
export class RuleReader {
  readonly production: Production;
  readonly scope: Scope;
  readonly #universe: CharSet;
  readonly #regexesOf: (name: string) => Regexes | undefined;

  /** `regexesOf` gives those of the productions that the rule uses, or nothing for one in its cycle. */
  constructor(
    production: Production,
    { languages, universes }: Compilation,
    universe: CharSet,
    regexesOf: (name: string) => Regexes | undefined,
    spend: Spend,
  ) {
    this.production = production;
    this.scope = { languages, universe: universes.get(production.name)!, spend };
    this.#universe = universe;
    this.#regexesOf = regexesOf;
  }

  /** An unambiguous regex with no look-ahead. */
  regexOf(term: Expression): Regex {
    return this.unambiguous(this.#follow(term));
  }

  unambiguous(regex: Regex): Regex {
    requireWithinLimits(regex.size, regex.depth);
    return tidy(disambiguate(tidy(regex), this.regexOfLanguage, this.scope.spend));
  }

  readonly regexOfLanguage = (language: AnyLanguage): Regex =>
    regexOfLanguage(language, this.#universe);

  readonly upperBoundOf = (term: Expression): Language => upperBoundOfTerm(term, this.scope);

  #follow(node: Expression): Regex {
    const follow = (item: Expression): Regex => this.#follow(item);
    switch (node.kind) {
      case "sequence":
        return sequence(node.items.map(follow));
      case "choice":
        return choice(node.items.map(follow));
      case "repeat":
        return repeat(follow(node.item), node.min, node.max);
      case "literal": {
        const sets = Array.from(node.value, (char) => setOfCodePoints([char.codePointAt(0)!]));
        return sequence(sets.map((set) => this.regexOfLanguage(languageOfClass(set))));
      }
      case "reference":
        return this.#allOf(node.name)[0]!;
      case "limit":
        return this.#counted(node);
      default:
        return this.regexOfLanguage(anyLanguageOf(node, this.scope));
    }
  }

  /** The shortest regex of a production need not be the one that has a single loop. */
  #counted(node: Limit): Regex {
    const { item } = node;
    const bodies = item.kind === "reference" ? this.#allOf(item.name) : [this.regexOf(item)];
    for (const body of bodies) {
      const counted = withLengths(body, node, this.scope.spend);
      if (counted) return counted;
    }
    throw new LimitExceeded("what a count can say");
  }

  #allOf(name: string): readonly Regex[] {
    return unlessExceeded(
      this.#regexesOf(name) ?? new LimitExceeded("what a rule can say without recursion"),
    );
  }
}
