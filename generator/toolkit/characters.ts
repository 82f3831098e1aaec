// Finds the characters that have to change before a text can be written in XML.

import { describeCodePoint, hexDigits, quote } from "../runtime/quote.js";
import { codePointAt, type CodePointRange, requireString, widthOf } from "../runtime/text.js";
import { ValidationError } from "../runtime/validation-error.js";
import { CharRanges, isChar } from "./class-productions.js";
import { RestrictedCharRanges } from "./optional-productions.js";
import { finishEdit, replaceRange, startEdit } from "./rewrite.js";
import { followsXml11 } from "./version.js";

/** Finds the characters outside `Char`, and those in the ranges `wanted`. */
export type CharacterSearch = {
  readonly regex: RegExp;
  readonly wanted: readonly CodePointRange[];
};

/** Returns the replacement for the character at `index`, which is outside `Char`, or throws. */
export type Replacer = (text: string, index: number) => string;

/** Each search is built at its first use, so that importing the module stays fast. */
export const searches: {
  markup?: CharacterSearch;
  ascii?: CharacterSearch;
  text?: CharacterSearch;
  section?: CharacterSearch;
} = {};

/**
 * The regex has no `u` flag, which would halve its speed. So it cannot tell the characters above
 * U+FFFF apart, and stops at every surrogate.
 */
export function searchFor(wanted: readonly CodePointRange[]): CharacterSearch {
  const unit = (code: number): string => `\\u${hexDigits(Math.min(code, 0xffff), 4)}`;
  const members = [...gapsBetween(CharRanges), ...wanted]
    .filter(([first]) => first <= 0xffff)
    .map(([first, last]) => `${unit(first)}-${unit(last)}`);
  return { regex: new RegExp(`[${members.join("")}\\uD800-\\uDFFF]`, "g"), wanted };
}

/** The code points that are in none of some ascending ranges. */
function gapsBetween(ranges: readonly CodePointRange[]): CodePointRange[] {
  const gaps: CodePointRange[] = [];
  let next = 0;
  for (const [first, last] of ranges) {
    if (next < first) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= 0x10ffff) gaps.push([next, 0x10ffff]);
  return gaps;
}

/** A range for each of some characters below U+FFFF. */
export function rangesFor(chars: string): CodePointRange[] {
  return Array.from(chars, (char) => [char.charCodeAt(0), char.charCodeAt(0)]);
}

/**
 * Applies `replace` to each character outside `Char`, and `write` to each other one in `wanted`.
 */
export function changeCharacters(
  text: string,
  { regex, wanted }: CharacterSearch,
  replace: Replacer,
  write: (codePoint: number) => string,
): string {
  requireString(text);
  regex.lastIndex = 0;
  if (!regex.test(text)) return text;
  const edit = startEdit(text);
  do {
    // The regex has matched one code unit, which may be the first of two.
    const start = regex.lastIndex - 1;
    const codePoint = codePointAt(text, start);
    const end = start + widthOf(codePoint);
    regex.lastIndex = end;
    // Below the surrogates, a Char only matches the regex if it is wanted.
    const isWanted = codePoint < 0xd800 || inRanges(wanted, codePoint);
    if (!isChar(codePoint)) replaceRange(edit, start, end, replace(text, start));
    else if (isWanted) replaceRange(edit, start, end, write(codePoint));
  } while (regex.test(text));
  return finishEdit(edit);
}

export function inRanges(ranges: readonly CodePointRange[], codePoint: number): boolean {
  return ranges.some(([first, last]) => first <= codePoint && codePoint <= last);
}

/** The characters that a parser changes or rejects unless they are escaped: XML 2.2 and 2.11. */
export function unsafeRanges(): CodePointRange[] {
  const lineEnds = followsXml11() ? "\r\x85\u2028" : "\r";
  return [...rangesFor(lineEnds), ...RestrictedCharRanges];
}

export function numericReference(codePoint: number): string {
  return `&#x${hexDigits(codePoint, 1)};`;
}

export function refuseText(text: string, index: number): never {
  refuseCharacter(text, index, "is not a Char");
}

export function refuseCharacter(text: string, index: number, problem: string): never {
  const codePoint = codePointAt(text, index);
  const detail = `${describeCodePoint(codePoint)} at index ${index} ${problem}`;
  const message = `${quote(text, index)} cannot be written in XML: ${detail}`;
  throw new ValidationError({
    production: "Char",
    index,
    codePoint,
    reason: "unexpected-character",
    rule: undefined,
    limit: undefined,
    message,
  });
}

export function refuseReplacement(text: string, index: number): never {
  const found = describeCodePoint(codePointAt(text, index));
  throw new RangeError(`bad replacement: ${found} is not a Char`);
}
