// The language of a production that has a limit on the length, or uses one that does. It is no
// `Language`, so no code can take its automaton for an exact one by mistake.

import type { CharSet } from "refa";
import { memoize } from "../../memo.js";
import type { CountingDfa } from "./add-counters.js";
import { shortestOnlyInCounting } from "./compare-counters.js";
import { shortestOnlyIn } from "../example.js";
import {
  keyOfLanguage,
  type Kind,
  type Language,
  setOfClass,
  setsIn,
  unionOf,
} from "../language.js";
import type { RegionNfa } from "./regions.js";
import { withoutCounters } from "./unfold-counters.js";

export interface LimitedLanguage {
  readonly dfa: CountingDfa;
  /** The NFA that is copied into the automaton of each production that uses this one. */
  readonly nfa: RegionNfa;
  /** The language that it would have without its limits. That has all of its strings, and more. */
  readonly upperBound: Language;
  readonly outline: Outline;
}

export type AnyLanguage = Language | LimitedLanguage;

/** How a language with limits is put together from others. */
export type Outline = {
  /** Two outlines with the same key have the same language. Its format is frozen. */
  readonly key: string;
} & (
  | { readonly kind: "language"; readonly language: AnyLanguage }
  | {
      readonly kind: "limit" | "repeat";
      readonly item: Outline;
      readonly min: number;
      readonly max: number;
    }
  | { readonly kind: "sequence" | "choice" | "difference"; readonly items: readonly Outline[] }
  /** Of a recursive production, only the key is known. */
  | { readonly kind: "recursion" }
);

export function isLimited(language: AnyLanguage): language is LimitedLanguage {
  return "dfa" in language;
}

export function upperBoundOf(language: AnyLanguage): Language {
  return isLimited(language) ? language.upperBound : language;
}

/** The characters that a language's strings can have. */
export function alphabetOf(language: AnyLanguage): CharSet {
  return unionOf(setsIn(upperBoundOf(language)));
}

/** The states that are the rows of a language's table. */
export function tableStatesOf(language: AnyLanguage): Language {
  return isLimited(language) ? language.dfa.states : language;
}

/** The code points of a class. A production with a limit never is one. */
export function classOf(language: AnyLanguage): CharSet | undefined {
  return isLimited(language) ? undefined : setOfClass(language);
}

export function kindOf(language: AnyLanguage): Kind {
  return classOf(language) ? "class" : "string";
}

/** Languages with the same key are equal. Equal languages have the same key, unless they have limits. */
export function keyOf(language: AnyLanguage): string {
  return isLimited(language) ? language.outline.key : keyOfLanguage(language);
}

/** Whether a language needs counters beside its table. */
export function hasCounters(language: AnyLanguage): boolean {
  return isLimited(language) && language.dfa.counters.length > 0;
}

export function countingDfaFor(language: AnyLanguage): CountingDfa {
  if (isLimited(language)) return language.dfa;
  const states = language.map((state) => ({ ...state, begins: [], whenTooLong: [], breaches: [] }));
  return { states, counters: [] };
}

const unfoldedDfaOf = memoize(({ dfa }: LimitedLanguage) => withoutCounters(dfa));

/** The minimal DFA, with a state for each count. Throws if that is too large. */
export function exactLanguageOf(language: AnyLanguage): Language {
  return isLimited(language) ? unfoldedDfaOf(language) : language;
}

/** A shortest string that `left` accepts and `right` does not, as code points, if there is one. */
export function searchOnlyIn(left: AnyLanguage, right: AnyLanguage): number[] | undefined {
  return isLimited(left) || isLimited(right)
    ? shortestOnlyInCounting(countingDfaFor(left), countingDfaFor(right))
    : shortestOnlyIn(left, right);
}

/** The length of a shortest string, or `Infinity` if there is none. Throws if that is hard to find. */
export function leastLengthOf(language: AnyLanguage): number {
  return searchOnlyIn(language, [{ accepts: false, edges: [] }])?.length ?? Infinity;
}
