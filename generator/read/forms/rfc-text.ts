// An RFC or an Internet-Draft as plain text, which may stand in `pre`. Nothing marks its rules:
// they stand between paragraphs of prose, and a page break may fall inside one.

import { codeOf, headPattern, indentOf, mustContinue } from "../abnf/signs.js";
import { type Extract, type Piece, pieceSlicer, textOf } from "../extract.js";
import { type Heading, headingOf } from "../headings.js";
import type { Page } from "./html.js";

interface Line {
  readonly text: string;
  /** Its index in the whole text. */
  readonly at: number;
  /** What stands between it and the line of text above. */
  readonly gap: "none" | "blank line" | "page break";
}

const firstPage =
  /^ {0,8}(?:Request for Comments|Internet[- ]Draft|RFC):? .*\S {2,}\S|^Request for Comments:/im;
const footer = /\[Page [\divx]+\]\s*$/;
/** A heading stands at the margin. One with a page number is in the table of contents. */
const heading = /^(?:\d+[.\s]|[A-Z]\.[\d.]*\s|Appendi|APPENDI|Annex)(?!.*(?:\. ?| {2})\d+\s*$)/;
const head = new RegExp(headPattern);

export function isRfcText(text: string): boolean {
  return firstPage.test(text.slice(0, 5000)) || /^[^;\n]*\[Page \d+\] *\n\s*?\f/m.test(text);
}

/** Each run of lines that look like rules, with no prose between them. */
export function extractFromRfcText(pieces: readonly Piece[]): Omit<Page, "includes"> {
  const lines = linesOf(textOf(pieces));
  const slice = pieceSlicer(pieces);
  const headings: Heading[] = [];
  const runs: Line[][] = [];
  /** The first line of the rule that is being read, and its code so far. */
  let rule: { first: Line; code: string } | undefined;

  lines.forEach((line, index) => {
    // A long name may have its `=` on a later line, behind comments.
    const below = /^\s*[\w-]+\s*(?:;|$)/.test(line.text) ? lines.slice(index + 1, index + 6) : [];
    const cut = below.findIndex(({ gap }) => gap !== "none");
    const start = [line, ...below.slice(0, cut < 0 ? undefined : cut)].map(({ text }) => text);
    const startsRule = head.test(codeOf(start.join("\n")));
    if (line.gap !== "none" && heading.test(line.text)) {
      headings.push(headingOf(line.text, slice(line.at, line.at + 1)[0]!.offset));
    }
    if (startsRule) {
      if (!rule) runs.push([]);
      rule = { first: line, code: "" };
    } else if (rule && !continues(line, rule.first, rule.code)) rule = undefined;
    if (!rule) return;
    runs.at(-1)!.push(line);
    rule.code = `${rule.code} ${codeOf(line.text)}`.slice(-2000);
  });
  const piecesOf = ({ text, at }: Line): Piece[] => {
    const parts = slice(at, at + text.length);
    const last = parts.at(-1)!;
    return [...parts, { text: "\n", offset: last.offset + last.text.length }];
  };
  const extracts = runs.map((run): Extract => ({
    kind: "sample",
    notation: "abnf",
    pieces: run.flatMap(piecesOf),
  }));
  return { extracts, headings };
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
        lines.push({ text: line, at: offset, gap });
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
  if (line.gap === "none" && mustContinue(codeSoFar, code)) return true;
  if (indent <= margin) return indent === margin && /^\s*(?:[/|]\s|=)/.test(code);
  if (line.gap === "none" || mustContinue(codeSoFar, code) || hasOpenBracket(codeSoFar))
    return true;
  // Behind a gap, an indented line may also be an example or a paragraph of prose.
  const isProse = /[.,:]/.test(code.replace(/%[\w.]+/g, "")) || /(?:\b[a-z]+ ){6}/.test(code);
  return !isProse && (line.gap === "page break" || indent > first.text.indexOf("="));
}

function hasOpenBracket(code: string): boolean {
  return code.replace(/[^([]/g, "").length > code.replace(/[^)\]]/g, "").length;
}
