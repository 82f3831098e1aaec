// Line breaking and quoting for generated text.

import { hexDigits } from "../runtime/quote.js";
import type { Production } from "../syntax/tree.js";

export const lineWidth = 96;
/** A class of hundreds of ranges would bury the sentence above it. */
const maxQuotationLength = 400;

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

/** The text of a doc comment, broken into lines. */
export function paragraph(text: string): string {
  return fill(text.split(" ")).join("\n");
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line.replace(/^(?=.)/gm, "  "));
}

/** A list between brackets: on one line if that fits in `room`, and otherwise below, filled or one to a line. */
export function bracketed(
  open: string,
  items: readonly string[],
  close: string,
  room: number,
  filled = true,
): string {
  const flat = open + items.join(", ") + close;
  if (flat.length <= room && !flat.includes("\n")) return flat;
  const lines = items.map((item) => `${item},`);
  return [open.trim(), ...indent(filled ? fill(lines) : lines), close.trim()].join("\n");
}

export function objectCode(fields: readonly string[]): string {
  return bracketed("{ ", fields, " }", 92, false);
}

export function numbersCode(numbers: readonly number[]): string {
  return bracketed("[", numbers.map(String), "]", 80);
}

/** A template literal that holds some lines. They must need no escapes. */
export function templateCode(lines: readonly string[]): string {
  return ["`", ...indent(lines), "`"].join("\n");
}

export function hex(codePoint: number): string {
  return `0x${codePoint.toString(16)}`;
}

/** Makes any text safe inside a block comment of an ASCII file. */
export function commentText(text: string): string {
  const ascii = text.replace(/[^ -~]/gu, (char) => `\\u{${hexDigits(char.codePointAt(0)!, 1)}}`);
  return ascii.replaceAll("*/", "*\\/");
}

/** A doc comment's text: a sentence that ends in some rules, or has them below as a code block. */
export function quoting(sentence: string, ...productions: readonly Production[]): string {
  const rules = productions.flatMap(quotationOf);
  const inline = `${sentence} \`${rules[0]}\`.`;
  if (rules.length === 1 && inline.length <= lineWidth - 3 && !rules[0]!.includes("`"))
    return inline;
  const lines = rules.flatMap((rule) =>
    fill(rule.split(/ (?=[|/] )/), " ", lineWidth - 8).map(
      (line, index) => (index ? "      " : "    ") + line,
    ),
  );
  return [paragraph(`${sentence}:`), "", ...lines].join("\n");
}

/** A production's rule, and then each `=/` that adds to it. */
function quotationOf({ label, plainName, definition }: Production): string[] {
  const cut = definition.lastIndexOf(" ", maxQuotationLength);
  const shown =
    definition.length > maxQuotationLength
      ? `${definition.slice(0, cut > "::=".length ? cut : maxQuotationLength)} ...`
      : definition;
  return `${label === undefined ? "" : `${label} `}${plainName} ${shown}`
    .split("\n")
    .map(commentText);
}

/** A string literal in ASCII, in the quotes that need fewer escapes. */
export function stringCode(text: string): string {
  if (text.includes('"') && !/['\\]|[^ -~]/.test(text)) return `'${text}'`;
  return withAsciiEscapes(JSON.stringify(text));
}

/** Code in which each code unit outside printable ASCII is escaped. All must be inside strings. */
export function withAsciiEscapes(code: string): string {
  return code.replace(/[^\n -~]/g, (unit) => `\\u${hexDigits(unit.charCodeAt(0), 4)}`);
}
