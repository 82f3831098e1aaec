// Makes a regex unambiguous, and changes as little of it as it can. The smallest ambiguous
// subexpression is replaced by the regex of its automaton.

import { type Spend, subtract } from "../../automata/dfa.js";
import type { Language } from "../../automata/language.js";
import { GaveUp } from "../../gave-up.js";
import { isUnambiguous } from "./ambiguity.js";
import { Paths } from "./paths.js";
import {
  alternativesOf,
  choice,
  isPlain,
  mapChildren,
  productionOf,
  type Regex,
  sequence,
} from "../tree.js";

/** `regexOf` gives the regex of an automaton. Gives up if `regexOf` or `spend` does. */
export function disambiguate(
  whole: Regex,
  regexOf: (language: Language) => Regex,
  spend: Spend,
): Regex {
  const isSafe = (regex: Regex): boolean =>
    regex.kind === "class" || productionOf(regex) !== undefined || isUnambiguous(regex, spend);
  const languages = new Map<Regex, Language>();
  const languageOf = (regex: Regex): Language => {
    if (!isPlain(regex)) throw new GaveUp("what a regex can match in linear time");
    if (!languages.has(regex)) languages.set(regex, new Paths(regex, spend).language);
    return languages.get(regex)!;
  };

  const fix = (regex: Regex): Regex => {
    if (isSafe(regex)) return regex;
    const fixed = mapChildren(regex, fix);
    if (isSafe(fixed)) return fixed;
    if (fixed.kind === "sequence") return fixSequence(fixed.items);
    const alternatives = alternativesOf(fixed);
    return alternatives.length > 1 ? fixChoice(alternatives) : regexOf(languageOf(fixed));
  };

  /** Adds the terms one by one. If one can take text from those before it, they are replaced. */
  const fixSequence = (terms: readonly Regex[]): Regex => {
    let kept: Regex[] = [];
    for (const term of terms) {
      kept.push(term);
      for (let start = kept.length - 1; !isSafe(sequence(kept));) {
        do start--;
        while (isSafe(sequence(kept.slice(start))));
        kept = [...kept.slice(0, start), regexOf(languageOf(sequence(kept.slice(start))))];
      }
    }
    return sequence(kept);
  };

  /**
   * Of two alternatives that share texts, one gives them up: the one that then has the simpler
   * automaton. Often nothing is left of it, as of `IPv4address` beside `reg-name`.
   */
  const fixChoice = (alternatives: readonly Regex[]): Regex => {
    const kept = [...alternatives];
    for (let later = 1; later < kept.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) {
        const [one, other] = [kept[earlier]!, kept[later]!];
        if (!(one.matchesEmpty && other.matchesEmpty) && isSafe(choice([one, other]))) continue;
        const first = subtract(languageOf(one), languageOf(other), spend);
        const second = subtract(languageOf(other), languageOf(one), spend);
        if (weightOf(first) < weightOf(second)) kept[earlier] = regexOf(first);
        else kept[later] = regexOf(second);
      }
    }
    return choice(kept);
  };

  return fix(whole);
}

function weightOf(language: Language): number {
  return language.reduce((sum, { accepts, edges }) => sum + Number(accepts) + edges.length, 0);
}
