// In Python, PHP and Java, `$` also matches before a line end at the end of the text, so `^a$`
// accepts "a\n". A schema that may not use look-ahead makes up for that with a second pattern,
// which a valid text must not match.

import type { CharSet } from "refa";
import { budgetOf } from "../../automata/dfa.js";
import {
  accepts,
  type Language,
  languageOfClass,
  setOfCodePoints,
  type State,
} from "../../automata/language.js";
import {
  alphabetOf,
  type AnyLanguage,
  exactLanguageOf,
  upperBoundOf,
} from "../../automata/limits/limited-language.js";
import { attempt } from "../../gave-up.js";
import { append } from "../../lists.js";
import { separator } from "./separator.js";

/** Python and PHP know only the first of these. Java knows them all. */
const lineEnds = [[0xa], [0xd], [0xd, 0xa], [0x85], [0x2028], [0x2029]];

export function hasLineEnd(set: CharSet): boolean {
  return lineEnds.flat().some((codePoint) => set.has(codePoint));
}

/** The work that may go into a shorter guard. It grows with the square of the number of states. */
const maxSteps = 200_000;

/**
 * The alternatives of a pattern that matches every text that `$` lets through by mistake, and no
 * valid text. `write` gives the source of the shortest regex for any of some automata, without
 * anchors. It has to minimize them first, since the ones that are made here are not minimal.
 */
export function lineEndGuards(whole: AnyLanguage, write: (...any: Language[]) => string): string[] {
  const used = alphabetOf(whole);
  const language = hasLineEnd(used) ? exactLanguageOf(whole) : upperBoundOf(whole);
  const banned = lineEnds.flat().filter((codePoint) => !used.has(codePoint));
  const writeSet = (codePoints: readonly number[]): string =>
    write(languageOfClass(setOfCodePoints(codePoints)));

  // Most names can hold no line end at all, and then it is enough to look for one anywhere.
  const anywhere = banned.length > 0 ? [writeSet(banned)] : [];
  const prefixesByKey = new Map<string, string>();
  const endsByPrefix = new Map<string, string[]>();
  for (const lineEnd of lineEnds.filter((one) => one.every((codePoint) => used.has(codePoint)))) {
    const acceptsAfter = (state: State): boolean => accepts(language, lineEnd, state);
    const isAtRisk = (state: State): boolean => state.accepts && !acceptsAfter(state);
    if (!language.some(isAtRisk)) continue;
    // If a valid text can end like this too, the guard also has to match what comes before. Most
    // line ends are treated alike, and that is slow to write.
    const key = language.map((state) => Number(acceptsAfter(state))).join("");
    if (!prefixesByKey.has(key) && language.some(acceptsAfter))
      prefixesByKey.set(key, `^${write(...prefixes(language, isAtRisk, acceptsAfter))}`);
    const prefix = prefixesByKey.get(key) ?? "";
    append(endsByPrefix, prefix, lineEnd.map((codePoint) => writeSet([codePoint])).join(""));
  }
  // `$\n$` finds a final LF only in the engines whose `$` matches before it.
  const atEnd = Array.from(endsByPrefix, ([prefix, ends]) =>
    prefix === "" || ends.length === 1
      ? ends.map((end) => `${prefix}$${end}$`)
      : `${prefix}$(?:${ends.join("|")})$`,
  );
  return [...anywhere, ...atEnd.flat()];
}

/** Automata for the texts that are at risk. One is exact, and one takes some invalid texts too. */
function prefixes(
  language: Language,
  isAtRisk: (state: State) => boolean,
  isSafe: (state: State) => boolean,
): Language[] {
  const exact = language.map((state) => ({ ...state, accepts: isAtRisk(state) }));
  const loose = attempt(() => separator(language, isAtRisk, isSafe, budgetOf(maxSteps)));
  return loose ? [exact, loose] : [exact];
}
