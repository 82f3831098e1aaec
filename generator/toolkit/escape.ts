import { describeCodePoint, hexDigits, quote } from "../runtime/quote.js";
import { codePointAt, lengthOf, widthOf } from "../runtime/text.js";
import { ValidationError } from "../runtime/validation-error.js";
import { isChar } from "./class-productions.js";
import { needsReference } from "./references-1.0.js";
import { finishEdit, replaceRange, rewrite, startEdit } from "./rewrite.js";

/**
 * Text that any parser reads back exactly, in content and in either kind of quoted attribute.
 *
 * @throws {ValidationError} for a code point outside `Char`, unless `replacement` is given.
 */
export function escapeXml(
  text: string,
  options: { readonly replacement?: string | undefined } = {},
): string {
  const replacement =
    options.replacement === undefined ? undefined : escapeReplacement(options.replacement);
  // A loop of its own, because all of a document's content passes through here.
  const edit = startEdit(text);
  for (let index = 0, length = lengthOf(text); index < length;) {
    const codePoint = codePointAt(text, index);
    const next = index + widthOf(codePoint);
    const escaped = isChar(codePoint)
      ? referenceFor(codePoint)
      : (replacement ?? refuse(text, index));
    if (escaped !== undefined) replaceRange(edit, index, next, escaped);
    index = next;
  }
  return finishEdit(edit);
}

function refuse(text: string, index: number): never {
  const codePoint = codePointAt(text, index);
  const detail = `${describeCodePoint(codePoint)} at index ${index} is not a Char`;
  const message = `${quote(text, index)} cannot be written in XML: ${detail}`;
  throw new ValidationError({ production: "Char", index, codePoint, message });
}

function escapeReplacement(replacement: string): string {
  return rewrite(replacement, (codePoint) => {
    if (isChar(codePoint)) return referenceFor(codePoint);
    throw new RangeError(`bad replacement: ${describeCodePoint(codePoint)} is not a Char`);
  });
}

function referenceFor(codePoint: number): string | undefined {
  if (codePoint === 0x26) return "&amp;";
  if (codePoint === 0x3c) return "&lt;";
  if (codePoint === 0x3e) return "&gt;";
  if (codePoint === 0x22) return "&quot;";
  if (codePoint === 0x27) return "&apos;";
  return needsReference(codePoint) ? `&#x${hexDigits(codePoint, 1)};` : undefined;
}
