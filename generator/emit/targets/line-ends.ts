// In Python, PHP and Java, `$` also matches in front of a line end that closes the text. So `^a$`
// lets "a\n" through. A schema that may not use look-ahead makes up for that with a second pattern,
// which a valid text must not match.

import { accepts, type Language, languageOfClass } from "../../compile/language.js";
import { setOfCodePoints, setsIn, type State, unionOf } from "../../compile/language.js";

/** Python and PHP know only the first of these. Java knows them all. */
const lineEnds = [[0xa], [0xd], [0xd, 0xa], [0x85], [0x2028], [0x2029]];

/**
 * The alternatives of a pattern that matches every text that `$` lets through by mistake, and no
 * valid text. `write` gives the source of a regex for a language, without anchors. It has to
 * minimize the automaton first, since the ones that are made here are not minimal.
 */
export function lineEndGuards(language: Language, write: (language: Language) => string): string[] {
  const used = unionOf(setsIn(language));
  const banned = lineEnds.flat().filter((codePoint) => !used.has(codePoint));
  const writeSet = (codePoints: readonly number[]): string =>
    write(languageOfClass(setOfCodePoints(codePoints)));

  // Most names can hold no line end at all, and then it is enough to look for one anywhere.
  const guards = banned.length > 0 ? [writeSet(banned)] : [];
  for (const lineEnd of lineEnds.filter((one) => one.every((codePoint) => used.has(codePoint)))) {
    const acceptsAfter = (state: State): boolean => accepts(language, lineEnd, state);
    const isAtRisk = (state: State): boolean => state.accepts && !acceptsAfter(state);
    if (!language.some(isAtRisk)) continue;
    // `$\n$` finds a last LF in just those engines whose `$` matches in front of it.
    const atEnd = `$${lineEnd.map((codePoint) => writeSet([codePoint])).join("")}$`;
    // If a valid text can end like this too, the guard has to say what stands in front.
    const risky = language.map((state) => ({ ...state, accepts: isAtRisk(state) }));
    const front = language.some(acceptsAfter) ? `^${write(risky)}` : "";
    guards.push(front + atEnd);
  }
  return guards;
}
