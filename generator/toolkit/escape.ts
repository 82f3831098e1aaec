import { describeCodePoint, hexDigits, quote } from "../runtime/quote.js";
import { classOf } from "../runtime/regex.js";
import { codePointAt, widthOf } from "../runtime/text.js";
import { ValidationError } from "../runtime/validation-error.js";
import { requireString } from "./arguments.js";
import { CharRanges, isChar } from "./class-productions.js";
import { RestrictedCharRanges } from "./optional-productions.js";
import { finishEdit, replaceRange, startEdit } from "./rewrite.js";
import { isXml11 } from "./version.js";

/** Each is made at its first use, to keep that work out of the import. */
const specials: { any?: RegExp; ascii?: RegExp } = {};

/**
 * Text that any parser reads back exactly, in content and in either kind of quoted attribute. It is
 * not for comments and CDATA sections. With `ascii`, all outside ASCII becomes a reference too.
 *
 * @throws {ValidationError} for a code point outside `Char`, unless `replacement` is given.
 */
export function escapeXml(
  text: string,
  options?: { readonly replacement?: string | undefined; readonly ascii?: boolean | undefined },
): string {
  const regex = options?.ascii
    ? (specials.ascii ?? (specials.ascii = specialsOf([0x80, 0x10ffff])))
    : (specials.any ?? (specials.any = specialsOf([])));
  if (options?.replacement === undefined) return escapeWith(regex, text, refuseText);
  const replacement = escapeWith(regex, options.replacement, refuseReplacement);
  return escapeWith(regex, text, () => replacement);
}

/** Finds the next code point that cannot stay as it is. */
function specialsOf(further: readonly number[]): RegExp {
  // A parser would change line ends and tabs: sections 2.11 and 3.3.3. DEL stays in XML 1.0, but
  // with it in the class V8 looks characters up in a table, which is twice as fast.
  const chars = `&<>"'\t\n\r${isXml11() ? "\x85\u2028" : "\x7f"}`.split("");
  const changed = chars.flatMap((char) => [char.charCodeAt(0), char.charCodeAt(0)]);
  const gaps = [-1, ...CharRanges, 0x110000].map((code, at) => (at % 2 ? code - 1 : code + 1));
  const outside = gaps.filter((_, at) => gaps[at & ~1]! <= gaps[at | 1]!);
  return new RegExp(classOf([...changed, ...outside, ...RestrictedCharRanges, ...further]), "gu");
}

function escapeWith(
  regex: RegExp,
  text: string,
  replace: (text: string, index: number) => string,
): string {
  requireString(text);
  regex.lastIndex = 0;
  if (!regex.test(text)) return text;
  const edit = startEdit(text);
  do {
    const end = regex.lastIndex;
    const start = end - (end > 1 ? widthOf(codePointAt(text, end - 2)) : 1);
    const codePoint = codePointAt(text, start);
    replaceRange(
      edit,
      start,
      end,
      isChar(codePoint) ? referenceFor(codePoint) : replace(text, start),
    );
  } while (regex.test(text));
  return finishEdit(edit);
}

function refuseText(text: string, index: number): never {
  const codePoint = codePointAt(text, index);
  const detail = `${describeCodePoint(codePoint)} at index ${index} is not a Char`;
  const message = `${quote(text, index)} cannot be written in XML: ${detail}`;
  throw new ValidationError({ production: "Char", index, codePoint, message });
}

function refuseReplacement(text: string, index: number): never {
  const found = describeCodePoint(codePointAt(text, index));
  throw new RangeError(`bad replacement: ${found} is not a Char`);
}

function referenceFor(codePoint: number): string {
  if (codePoint === 0x26) return "&amp;";
  if (codePoint === 0x3c) return "&lt;";
  if (codePoint === 0x3e) return "&gt;";
  if (codePoint === 0x22) return "&quot;";
  if (codePoint === 0x27) return "&apos;";
  if (codePoint === 0x7f && !isXml11()) return "\x7f";
  return `&#x${hexDigits(codePoint, 1)};`;
}
