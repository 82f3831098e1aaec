import {
  changeCharacters,
  numericReference,
  refuseReplacement,
  refuseText,
  type Replacer,
  searches,
  searchFor,
  unsafeRanges,
} from "./characters.js";
import { isChar } from "./class-productions.js";
import { followsXml11 } from "./version.js";

/**
 * Replaces each code point that XML cannot hold, including a lone surrogate. The default
 * replacement is U+FFFD, and `""` drops them. Nothing is escaped, so the result is meant for a
 * builder or a serializer.
 */
export function toXmlText(
  text: string,
  options?: { readonly replacement?: string | undefined },
): string {
  if (options?.replacement === undefined) return replaceNonChars(text, defaultReplacement);
  const replacement = replaceNonChars(options.replacement, refuseReplacement);
  return replaceNonChars(text, () => replacement);
}

/**
 * CDATA sections that any parser reads back as exactly the text. `]]>` is split over two sections.
 * A character that a parser would change or reject, such as CR, is written between two sections as
 * a reference.
 *
 * @throws {ValidationError} for a code point outside `Char`, unless `replacement` is given.
 */
export function toCDataSections(
  text: string,
  options?: { readonly replacement?: string | undefined },
): string {
  // This comes first, because a replacement or a dropped character can create a `]]>`.
  const chars =
    options?.replacement === undefined
      ? replaceNonChars(text, refuseText)
      : toXmlText(text, options);
  const split = chars.replace(/]]>/g, "]]]]><![CDATA[>");
  if (!searches.section) searches.section = searchFor(unsafeRanges());
  const between = (codePoint: number): string => `]]>${numericReference(codePoint)}<![CDATA[`;
  const sections = `<![CDATA[${changeCharacters(split, searches.section, refuseText, between)}]]>`;
  return followsXml11() ? sections.replace(/]+>?/g, withEvenBrackets) : sections;
}

/**
 * In XML 1.1, the JDK's parser misses the end of a section whose text ends in an odd number of `]`.
 * The last one is then written after the section.
 */
function withEvenBrackets(run: string): string {
  const brackets = run.length - 1;
  const endsSection = run.endsWith("]]>");
  return endsSection && brackets % 2 === 1 ? `${run.slice(1)}&#x5D;` : run;
}

function replaceNonChars(text: string, replace: Replacer): string {
  if (!searches.text) searches.text = searchFor([]);
  return changeCharacters(text, searches.text, replace, String.fromCodePoint);
}

/** U+FFFD is a `Char` in every XML edition, but need not be in a grammar of one's own. */
function defaultReplacement(): string {
  return isChar(0xfffd) ? "\uFFFD" : refuseReplacement("\uFFFD", 0);
}
