import { eastAsianWidth } from "get-east-asian-width";
import { escapeInvisible, excerpt } from "../runtime/quote.js";
import type { Words } from "./diagnostic.js";

/** Two indented lines: the stretch of `line` around `index`, and a caret under that character. */
export function withCaret(line: string, index: number): Words {
  const [before, after] = excerpt(line, index, 60);
  const shown = escapeInvisible(before);
  const gap = " ".repeat(terminalWidth(shown));
  return [`  ${shown}${escapeInvisible(after)}\n  ${gap}`, { highlight: "^" }];
}

function terminalWidth(text: string): number {
  let width = 0;
  for (const char of text.replace(/[\p{Mn}\p{Me}]/gu, "")) {
    width += eastAsianWidth(char.codePointAt(0)!);
  }
  return width;
}
