// The speed-ups of `is`. Its table is always right; a regex is there for text on which it is faster.

import type { CharSet } from "refa";
import { asciiRange, type Language } from "../compile/language.js";
import { partsOf, type Regex } from "../compile/regex-tree.js";
import { LimitExceeded } from "../limits.js";
import { moduleRegexOf, tokensOf, unitClassSource, wordChars } from "./module-regex.js";

/** A larger regex takes longer to compile than it will save. */
const mostTerms = 200;
/** As in `suitsRegex` in runtime/. */
const shortText = 12;
/** From this length on, reading blocks makes up for the one that is tried in vain. */
export const longText = 64;

/** Spelt out, because engines count through `\w{16}`, which takes longer than the loop it saves. */
const block = "\\w".repeat(16);

/** Whether `is` hands text of a middling length to the language's regex. */
export function usesRegex(language: Language): boolean {
  const regex = smallRegexOf(language);
  return regex !== undefined && (loopsOf(regex).length > 0 || language.length > shortText + 1);
}

/**
 * A regex for the ASCII strings of a language that is shaped like a name: each of its loops is over
 * a class, and some over all of `\w`. In any other language the runs are short.
 */
export function longRegexLiteral(language: Language): string | undefined {
  const regex = smallRegexOf(language);
  if (!regex || !loopsOf(regex).every(({ kind }) => kind === "class")) return undefined;
  const blocks = `(?:${block})*(?!${block})`;
  const tokens = tokensOf(regex, (set) => (set.isSupersetOf(wordChars) ? blocks : undefined));
  const lacksAscii = (token: string | CharSet): boolean =>
    typeof token !== "string" && token.isDisjointWith(asciiRange);
  if (!tokens.includes(blocks) || tokens.some(lacksAscii)) return undefined;
  const sources = tokens.map((token) =>
    typeof token === "string" ? token : unitClassSource(token.intersect(asciiRange)),
  );
  return `/^${sources.join("")}$/`;
}

function smallRegexOf(language: Language): Regex | undefined {
  const regex = moduleRegexOf(language);
  return regex instanceof LimitExceeded || regex.size > mostTerms ? undefined : regex;
}

function loopsOf(regex: Regex): Regex[] {
  return partsOf(regex).flatMap((part) =>
    part.kind === "repeat" && part.mark !== "?" ? [part.item] : [],
  );
}
