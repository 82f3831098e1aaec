// Markup in which a parser reads no references, so that nothing in it can be escaped.

import { describeCodePoint } from "../runtime/quote.js";
import { codePointAt } from "../runtime/text.js";
import { inRanges, refuseCharacter, refuseText, type Replacer } from "./characters.js";
import { isChar } from "./class-productions.js";
import { RestrictedCharRanges } from "./optional-productions.js";
import { rewrite } from "./rewrite.js";

/**
 * A comment that any parser accepts, with its delimiters. A space goes between two hyphens, and after
 * a final one: `a--b-` gives `<!--a- -b- -->`.
 *
 * @throws {ValidationError} for a character that cannot stand there, unless `replacement` is given.
 */
export function toComment(
  text: string,
  options?: { readonly replacement?: string | undefined },
): string {
  return `<!--${literalText(text, options?.replacement).replace(/-(?=-|$)/g, "- ")}-->`;
}

/**
 * The system id of a DOCTYPE or an entity, in quotes that it does not contain. If it contains both
 * kinds, each `"` becomes `%22`, as in section 4.2.2 of XML.
 *
 * @throws {ValidationError} for a character that cannot stand there, unless `replacement` is given.
 */
export function toSystemLiteral(
  text: string,
  options?: { readonly replacement?: string | undefined },
): string {
  const id = literalText(text, options?.replacement);
  return id.includes('"') && !id.includes("'") ? `'${id}'` : `"${id.replace(/"/g, "%22")}"`;
}

function literalText(text: string, replacement: string | undefined): string {
  if (replacement === undefined) return replaceNonLiterals(text, refuseLiteral);
  replaceNonLiterals(replacement, (some, index) => {
    const found = describeCodePoint(codePointAt(some, index));
    throw new RangeError(`bad replacement: ${found} cannot be written literally`);
  });
  return replaceNonLiterals(text, () => replacement);
}

/** Replaces each character outside `Char`, and each that XML 1.1 allows only as a reference. */
function replaceNonLiterals(text: string, replace: Replacer): string {
  return rewrite(text, (codePoint, index) =>
    isChar(codePoint) && !inRanges(RestrictedCharRanges, codePoint)
      ? undefined
      : replace(text, index),
  );
}

function refuseLiteral(text: string, index: number): never {
  if (!isChar(codePointAt(text, index))) refuseText(text, index);
  refuseCharacter(text, index, "is a RestrictedChar, and cannot be escaped here");
}
