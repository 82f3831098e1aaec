// An RFC or an Internet-Draft as plain text. Nothing marks its rules: they stand between paragraphs
// of prose, and a page break may fall inside one.

import { codeOf, headPattern, indentOf, mustContinue } from "../abnf/signs.js";
import type { Extract } from "../extract.js";

interface Line {
  readonly text: string;
  readonly offset: number;
  /** What stands between it and the line of text above. */
  readonly gap: "none" | "blank line" | "page break";
}

const firstPage =
  /^ {0,8}(?:Request for Comments|Internet[- ]Draft|RFC):? .*\S {2,}\S|^Request for Comments:/im;
const footer = /\[Page [\divx]+\]\s*$/;
const head = new RegExp(headPattern);

export function isRfcText(text: string): boolean {
  return firstPage.test(text.slice(0, 5000)) || /^[^;\n]*\[Page \d+\] *\n\s*?\f/m.test(text);
}

/** Each run of lines that look like rules, with no prose between them. */
export function extractFromRfcText(text: string): Extract[] {
  const lines = linesOf(text);
  const runs: Line[][] = [];
  /** The first line of the rule that is being read, and its code so far. */
  let rule: { first: Line; code: string } | undefined;

  lines.forEach((line, index) => {
    // A long name may have its `=` on the next line.
    const below = lines[index + 1];
    const startsRule = head.test(below?.gap === "none" ? `${line.text}\n${below.text}` : line.text);
    if (startsRule) {
      if (!rule) runs.push([]);
      rule = { first: line, code: "" };
    } else if (rule && !continues(line, rule.first, rule.code)) rule = undefined;
    if (!rule) return;
    runs.at(-1)!.push(line);
    rule.code = `${rule.code} ${codeOf(line.text)}`.slice(-2000);
  });
  return runs.map((run) => ({
    kind: "sample",
    notation: "abnf",
    pieces: run.map((line) => ({ text: `${line.text}\n`, offset: line.offset })),
  }));
}

/** The lines of text, without the footer and the header that stand round each page break. */
function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let gap: Line["gap"] = "blank line";
  let isHeaderDue = false;
  let offset = 0;
  for (const line of text.split("\n")) {
    const isBlank = line.trim() === "";
    if (footer.test(line) || line.includes("\f")) {
      isHeaderDue = isBlank || footer.test(line);
      gap = "page break";
    } else if (isBlank) gap = gap === "none" ? "blank line" : gap;
    else {
      if (!isHeaderDue || !/^(?:RFC|Internet[- ]Draft|draft)\b/i.test(line)) {
        lines.push({ text: line, offset, gap });
        gap = "none";
      }
      isHeaderDue = false;
    }
    offset += line.length + 1;
  }
  return lines;
}

/** Whether a line belongs to the rule that starts on the line `first`. */
function continues(line: Line, first: Line, codeSoFar: string): boolean {
  const code = codeOf(line.text);
  if (code.trim() === "") return true;
  const [indent, margin] = [indentOf(line.text), indentOf(first.text)];
  if (indent <= margin) return indent === margin && /^\s*\/\s/.test(code);
  if (line.gap === "none" || mustContinue(codeSoFar, code) || hasOpenBracket(codeSoFar))
    return true;
  // Behind a gap, an indented line may also be an example or a paragraph of prose.
  const isProse = /[.,:]/.test(code.replace(/%[\w.]+/g, "")) || /(?:\b[a-z]+ ){6}/.test(code);
  return !isProse && (line.gap === "page break" || indent > first.text.indexOf("="));
}

function hasOpenBracket(code: string): boolean {
  return code.replace(/[^([]/g, "").length > code.replace(/[^)\]]/g, "").length;
}
