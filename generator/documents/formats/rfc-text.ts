// An RFC or an Internet-Draft as plain text, which may stand in `pre`. Nothing marks its rules:
// they stand between paragraphs of prose, and a page break may fall inside one.

import {
  codeOf,
  hasAbnfSyntax,
  headPattern,
  indentOf,
  looksLikeElements,
  mustContinue,
  namesIn,
} from "../../parse/abnf/detect.js";
import { type Extract, type Piece, pieceSlicer, textOf } from "../../parse/extract.js";
import { rewriteAdvice } from "../../parse/parse-rules.js";
import { noteAt } from "../../report/diagnostic.js";
import type { Place, Source } from "../../report/place.js";
import type { Extracted } from "../content.js";
import { type Heading, headingOf } from "../headings.js";

interface Line {
  readonly text: string;
  /** Its index in the whole text. */
  readonly at: number;
  /** What stands between it and the line of text above. */
  readonly gap: "none" | "blank line" | "page break";
}

const footer = /\[Page [\divx]+\]\s*$/;
/** A heading stands at the margin. One with a page number is in the table of contents. */
const heading = /^(?:\d+[.\s]|[A-Z]\.[\d.]*\s|Appendi|APPENDI|Annex)(?!.*(?:\. ?| {2})\d+\s*$)/;
const head = new RegExp(headPattern);
const unindented = {
  joined: "this line is read as part of the rule above, although it is not indented",
  "left out": "this line is not read as part of the rule above, although it may be",
};

/** Each run of lines that look like rules, with no prose between them. */
export function extractFromRfcText(
  source: Source,
  pieces: readonly Piece[],
): Omit<Extracted, "includes"> {
  const lines = linesOf(textOf(pieces));
  const defined = new Set(lines.flatMap(({ text }) => head.exec(text)?.[2]!.toLowerCase() ?? []));
  const slice = pieceSlicer(pieces);
  const headings: Heading[] = [];
  const runs: Piece[][] = [];
  /** The first line of the rule that is being read, and its code so far. */
  let rule: { first: Line; code: string } | undefined;

  lines.forEach((line, index) => {
    // A long name may have its `=` on a later line, after comments.
    const below = /^\s*[\w-]+\s*(?:;|$)/.test(line.text) ? lines.slice(index + 1, index + 6) : [];
    const cut = below.findIndex(({ gap }) => gap !== "none");
    const start = [line, ...below.slice(0, cut < 0 ? undefined : cut)].map(({ text }) => text);
    const startsRule = head.test(codeOf(start.join("\n")));
    const placeOf = (): Place => ({
      source,
      offset: slice(line.at + line.text.search(/\S/), line.at + line.text.length)[0]!.offset,
    });
    if (line.gap !== "none" && heading.test(line.text))
      headings.push(headingOf(line.text, placeOf().offset));
    if (startsRule) {
      if (!rule) runs.push([]);
      rule = { first: line, code: "" };
    } else if (rule && !continues(line, rule.first, rule.code)) {
      const reading = readingOfUnindented(line, lines[index - 1]!, defined);
      const place = placeOf();
      const diagnostic = reading && noteAt("margin", place, unindented[reading], rewriteAdvice);
      // The spaces indent the line, so that the parser takes it for part of the rule.
      const text = reading === "joined" ? " ".repeat(indentOf(rule.first.text) + 1) : "";
      if (diagnostic) runs.at(-1)!.push({ text, offset: place.offset, diagnostic });
      if (reading !== "joined") rule = undefined;
    }
    if (!rule) return;
    const sliced = slice(line.at, line.at + line.text.length);
    runs
      .at(-1)!
      .push(...sliced, { text: "\n", offset: sliced.at(-1)!.offset + sliced.at(-1)!.text.length });
    rule.code = `${rule.code} ${codeOf(line.text)}`.slice(-2000);
  });
  const extracts = runs.map((run): Extract => ({ kind: "sample", notation: "abnf", pieces: run }));
  return { extracts, headings };
}

/** The lines of text, without the footer and the header that stand around each page break. */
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
  // After a gap, an indented line may also be an example or a paragraph of prose.
  const isProse = /[.,:]/.test(code.replace(/%[\w.]+/g, "")) || /(?:\b[a-z]+ ){6}/.test(code);
  return !isProse && (line.gap === "page break" || indent > first.text.indexOf("="));
}

/** What becomes of a line that does not go on with the rule above by its layout, but may by its text. */
function readingOfUnindented(
  line: Line,
  above: Line,
  defined: ReadonlySet<string>,
): keyof typeof unindented | undefined {
  const code = codeOf(line.text).trim();
  if (!looksLikeElements(code, defined) || /(?:\b[A-Za-z]+ ){5}/.test(code)) return undefined;
  const isAbnf = hasAbnfSyntax(code) || namesIn({ rhs: code }).every((name) => defined.has(name));
  if (line.gap !== "none")
    return hasAbnfSyntax(code) || (isAbnf && line.gap === "page break") ? "left out" : undefined;
  return isAbnf && codeOf(above.text).trim() !== "" ? "joined" : "left out";
}

function hasOpenBracket(code: string): boolean {
  return code.replace(/[^([]/g, "").length > code.replace(/[^)\]]/g, "").length;
}
