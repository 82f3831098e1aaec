// Line breaking and quoting for generated text.

import type { Production } from "../read/syntax.js";
import { hexDigits } from "../runtime/quote.js";

export const lineWidth = 96;
/** A class of hundreds of ranges would bury the sentence above it. */
const longestQuotation = 400;

/** Joins items into as few lines as fit. */
export function fill(items: Iterable<string>, separator = " ", width = lineWidth): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < width)
      lines[lines.length - 1] = last + separator + item;
    else lines.push(item);
  }
  return lines;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A list between brackets: on one line if that fits in `room`, and otherwise filled below. */
export function bracketed(
  open: string,
  items: readonly string[],
  close: string,
  room: number,
): string {
  const flat = open + items.join(", ") + close;
  if (flat.length <= room) return flat;
  return [open, ...indent(fill(items.map((item) => `${item},`))), close].join("\n");
}

export function hex(codePoint: number): string {
  return `0x${codePoint.toString(16)}`;
}

/** A code point as a number, with the character beside it where that can be shown. */
export function labelled(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  return /[!-~]/.test(char) ? `${hex(codePoint)} /* ${char} */` : hex(codePoint);
}

/** Makes any text safe inside a block comment of an ASCII file. */
export function commentText(text: string): string {
  const ascii = text.replace(/[^ -~]/gu, (char) => `\\u{${hexDigits(char.codePointAt(0)!, 1)}}`);
  return ascii.replaceAll("*/", "*\\/");
}

/** A doc comment's text: a sentence, and the production below it as a code block. */
export function quoting(sentence: string, { label, name, spelling }: Production): string {
  const cut = spelling.lastIndexOf(" ", longestQuotation);
  const shown =
    spelling.length > longestQuotation
      ? `${spelling.slice(0, cut > 0 ? cut : longestQuotation)} ...`
      : spelling;
  const rule = commentText(`${label === undefined ? "" : `${label} `}${name} ::= ${shown}`);
  const lines = fill(rule.split(/ (?=\| )/), " ", lineWidth - 8);
  return [sentence, "", ...lines.map((line, index) => (index ? "      " : "    ") + line)].join(
    "\n",
  );
}
