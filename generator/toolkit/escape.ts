import {
  changeCharacters,
  type CharacterSearch,
  numericReference,
  rangesFor,
  refuseReplacement,
  refuseText,
  type Replacer,
  searches,
  searchFor,
  unsafeRanges,
} from "./characters.js";

/**
 * Text that any parser reads back exactly, in content and in either kind of quoted attribute. It is
 * not for comments and CDATA sections. With `ascii`, every character outside ASCII is escaped too.
 *
 * @throws {ValidationError} for a code point outside `Char`, unless `replacement` is given.
 */
export function escapeXml(
  text: string,
  options?: { readonly replacement?: string | undefined; readonly ascii?: boolean | undefined },
): string {
  const search = options?.ascii ? asciiSearch() : markupSearch();
  const escape = (some: string, replace: Replacer): string =>
    changeCharacters(some, search, replace, referenceFor);
  if (options?.replacement === undefined) return escape(text, refuseText);
  const replacement = escape(options.replacement, refuseReplacement);
  return escape(text, () => replacement);
}

function markupSearch(): CharacterSearch {
  // In an attribute, a parser would turn a tab or a line feed into a space: section 3.3.3 of XML.
  if (!searches.markup) searches.markup = searchFor([...rangesFor(`&<>"'\t\n`), ...unsafeRanges()]);
  return searches.markup;
}

function asciiSearch(): CharacterSearch {
  if (!searches.ascii) searches.ascii = searchFor([...markupSearch().wanted, [0x80, 0x10ffff]]);
  return searches.ascii;
}

function referenceFor(codePoint: number): string {
  if (codePoint === 0x26) return "&amp;";
  if (codePoint === 0x3c) return "&lt;";
  if (codePoint === 0x3e) return "&gt;";
  if (codePoint === 0x22) return "&quot;";
  if (codePoint === 0x27) return "&apos;";
  return numericReference(codePoint);
}
