import { eastAsianWidth } from "get-east-asian-width";
import { escapeInvisible, excerpt } from "../runtime/quote.js";

/** Two indented lines: the part of `line` round `index`, and a caret under that character. */
export function withCaret(line: string, index: number): string {
  const [before, after] = excerpt(line, index, 60);
  const shown = escapeInvisible(before);
  return `  ${shown}${escapeInvisible(after)}\n  ${" ".repeat(terminalWidth(shown))}^`;
}

function terminalWidth(text: string): number {
  let width = 0;
  for (const char of text.replace(/[\p{Mn}\p{Me}]/gu, "")) {
    width += eastAsianWidth(char.codePointAt(0)!);
  }
  return width;
}
