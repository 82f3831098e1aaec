import { describeCodePoint, hexDigits, quote } from "../runtime/quote.js";
import { codePointAt, widthOf } from "../runtime/text.js";
import { ValidationError } from "../runtime/validation-error.js";
import { requireString } from "./arguments.js";
import { CharRanges, isChar } from "./class-productions.js";
import { RestrictedCharRanges } from "./optional-productions.js";
import { finishEdit, replaceRange, startEdit } from "./rewrite.js";
import { followsXml11 } from "./version.js";

/** The regexes of `escapeXml`. Each is made at its first use, to keep that work out of the import. */
const searches: { any?: RegExp; ascii?: RegExp } = {};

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
  const ascii = Boolean(options?.ascii);
  if (options?.replacement === undefined) return escapeWith(text, ascii, refuseText);
  const replacement = escapeWith(options.replacement, ascii, refuseReplacement);
  return escapeWith(text, ascii, () => replacement);
}

/**
 * A regex that finds the next code unit that may have to change. It has no `u` flag, which would
 * halve its speed, so it stops at every surrogate and leaves those to the caller.
 */
function searchFor(further: readonly number[]): RegExp {
  // A parser would change line ends and tabs: sections 2.11 and 3.3.3 of XML.
  const changed = `&<>"'\t\n\r${followsXml11() ? "\x85\u2028" : ""}`;
  const unit = (code: number): string => `\\u${hexDigits(Math.min(code, 0xffff), 4)}`;
  const membersOf = (ranges: readonly number[]): string =>
    ranges
      .map((code, at) => (ranges[at & ~1]! > 0xffff ? "" : (at % 2 ? "-" : "") + unit(code)))
      .join("");
  // The ranges between those of Char. The search stops there too, to refuse the character.
  const gaps = [-1, ...CharRanges, 0x110000].map((code, at) => (at % 2 ? code - 1 : code + 1));
  const outsideChar = gaps.filter((_, at) => gaps[at & ~1]! <= gaps[at | 1]!);
  const others = membersOf([...outsideChar, ...RestrictedCharRanges, ...further]);
  return new RegExp(`[${changed}${others}\\uD800-\\uDFFF]`, "g");
}

function escapeWith(
  text: string,
  ascii: boolean,
  replace: (text: string, index: number) => string,
): string {
  requireString(text);
  const search = ascii
    ? (searches.ascii ?? (searches.ascii = searchFor([0x80, 0xffff])))
    : (searches.any ?? (searches.any = searchFor([])));
  search.lastIndex = 0;
  if (!search.test(text)) return text;
  const edit = startEdit(text);
  do {
    const start = search.lastIndex - 1;
    const codePoint = codePointAt(text, start);
    const end = (search.lastIndex = start + widthOf(codePoint));
    if (!isChar(codePoint)) replaceRange(edit, start, end, replace(text, start));
    else if (ascii || !onlyHasSurrogates(codePoint)) {
      replaceRange(edit, start, end, referenceFor(codePoint));
    }
  } while (search.test(text));
  return finishEdit(edit);
}

/** Whether the search only stopped at this `Char` because it is written with surrogates. */
function onlyHasSurrogates(codePoint: number): boolean {
  if (codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0xffff)) return false;
  return !RestrictedCharRanges.some(
    (first, at, ranges) => at % 2 === 0 && first <= codePoint && codePoint <= ranges[at + 1]!,
  );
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
  return `&#x${hexDigits(codePoint, 1)};`;
}
