// The pieces of an exported pattern, from which its long classes are taken out into constants.

import type { CharSet } from "refa";
import { allCodePoints, bmp, type Language, setOfClass } from "../../automata/language.js";
import { classSourcesOf, oneTermOf, unitPartsOf } from "../../regex/classes.js";
import { type RegexSyntax, writeForModule } from "../../regex/javascript.js";
import type { Token } from "../../regex/source.js";
import type { Regex } from "../../regex/tree.js";

const maxInlineClassLength = 40;

/** Whether a production's pattern is one class in square brackets, and so needs no other constant. */
export function isOneClass(language: Language, syntax: RegexSyntax): boolean {
  return setOfClass(language)?.isSubsetOf(oneTermOf(syntax.pattern)) ?? false;
}

/** The source of a pattern, as one term that is safe to quantify. */
export function patternTokensOf(regex: Regex, { pattern: dialect }: RegexSyntax): Token[] {
  const isGroup =
    regex.kind === "choice" ||
    (regex.kind === "class" && classSourcesOf(regex.set, allCodePoints, dialect).length > 1);
  // Without the `u` flag, a class is a choice between its parts, and each part may get a constant.
  const partsOf = (set: CharSet): Token[] =>
    unitPartsOf(set).flatMap((part, index) => [
      ...(index > 0 ? [{ text: "|" }] : []),
      { text: classSourcesOf(part, allCodePoints, dialect).join("|"), set: part },
    ]);
  const tokens = writeForModule(regex, dialect).tokens.flatMap((token) =>
    dialect.units && token.set && !token.set.isEmpty ? partsOf(token.set) : token,
  );
  return isGroup ? tokens : [{ text: "(?:" }, ...tokens, { text: ")" }];
}

/** The classes of a pattern that get a constant. Surrogate pairs do, since nobody can read them. */
export function namedClassesIn(regex: Regex, syntax: RegexSyntax): CharSet[] {
  const isPairs = (set: CharSet): boolean => syntax.pattern.units === true && !set.isSubsetOf(bmp);
  return patternTokensOf(regex, syntax).flatMap(({ text, set }) =>
    set && (text.length > maxInlineClassLength || isPairs(set)) ? set : [],
  );
}
