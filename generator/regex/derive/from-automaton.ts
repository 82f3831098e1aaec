// The regex of a language's automaton. It is unambiguous, but its shape says nothing about the rule.

import type { CharSet } from "refa";
import { withoutCounters } from "../../automata/limits/unfold-counters.js";
import { restrict } from "../../automata/dfa.js";
import { setOfClass } from "../../automata/language.js";
import {
  type AnyLanguage,
  exactLanguageOf,
  isLimited,
} from "../../automata/limits/limited-language.js";
import { regexOfAutomaton } from "./elimination.js";
import { characters, type Regex } from "../tree.js";

/** The states that a quick search may unfold a limit into, and the terms that its regex may have. */
const [quickStates, quickTerms] = [1100, 1000];

/**
 * The regex matches those strings of the language that have no code point outside `universe`.
 * With `isQuick`, the search soon gives up on a language with limits. `regexOfAutomaton` describes
 * the other options.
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
