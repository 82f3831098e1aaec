import type MarkdownIt from "markdown-it";
import { loadPackage } from "../../packages.js";
import type { Extract, Piece } from "../../parse/extract.js";
import type { Source } from "../../report/place.js";
import { extractFromBlock } from "../blocks.js";
import { type Heading, headingOf } from "../headings.js";

export interface Markdown {
  readonly extracts: readonly Extract[];
  /** The text with all that is not HTML blanked out, so that offsets stay as they are. */
  readonly markup: string;
  readonly headings: readonly Heading[];
}

/** The rules in the fenced and indented blocks of a Markdown file. */
export function extractFromMarkdown(source: Source): Markdown {
  const lines = source.text.split("\n");
  const tokens = tokensOf(source.text, true);
  const markup = lines.map(blank);
  for (const { type, map } of tokens) {
    if (type !== "html_block" || !map) continue;
    for (let line = map[0]; line < map[1]; line++) markup[line] = lines[line]!;
  }
  return { ...extractsOfBlocks(tokens, lines, false), markup: markup.join("\n") };
}

/** The rules in the fenced blocks of ReSpec or Bikeshed source, where indentation means nothing. */
export function extractFromFences(source: Source): Markdown {
  const lines = source.text.split("\n");
  const tokens = tokensOf(source.text.replace(/^[ \t]+/gm, ""), false);
  // A fence that is never closed is no fence, but a line of text in a document.
  const fences = tokens.filter(
    ({ type, map, markup }) =>
      type === "fence" && map && map[1] > map[0] + 1 && lines[map[1] - 1]!.includes(markup),
  );
  const markup = [...lines];
  for (const { map } of fences) {
    for (let line = map![0]; line < map![1]; line++) markup[line] = blank(lines[line]!);
  }
  return { ...extractsOfBlocks(fences, lines, true), markup: markup.join("\n") };
}

type Token = ReturnType<InstanceType<typeof MarkdownIt>["parse"]>[number];

function tokensOf(text: string, html: boolean): Token[] {
  const Parser = loadPackage("markdown-it");
  return new Parser("commonmark", { html }).disable("inline").parse(text, {});
}

function blank(line: string): string {
  return " ".repeat(line.length);
}

/** With `whole`, a line keeps its indentation. */
function extractsOfBlocks(
  tokens: readonly Token[],
  lines: readonly string[],
  whole: boolean,
): Omit<Markdown, "markup"> {
  let end = 0;
  const ends = lines.map((line) => (end += line.length + 1) - 1);
  const headings = tokens.flatMap(({ type, map }, at) =>
    type === "heading_open" ? headingOf(tokens[at + 1]!.content, ends[map![0]]!) : [],
  );
  const extracts = tokens.flatMap(({ type, map, info, content }) => {
    if ((type !== "fence" && type !== "code_block") || !map) return [];
    const first = map[0] + (type === "fence" ? 1 : 0);
    // A line of content is the end of a line of the file, after its indentation or quote marks.
    const pieces = content
      .replace(/\n$/, "")
      .split("\n")
      .map((shown, index): Piece => {
        const line = lines[first + index] ?? "";
        const text = whole || !line.endsWith(shown) ? line : shown;
        return { text: `${text}\n`, offset: (ends[first + index] ?? 0) - text.length };
      });
    return extractFromBlock(pieces, /[\w+-]+/.exec(info)?.[0] ?? "");
  });
  return { extracts, headings };
}
