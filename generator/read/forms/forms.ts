import type { Source } from "../../report/place.js";
import type { Extract } from "../extract.js";
import { extractFromHtml, type Include } from "./html.js";
import { extractFromFences, extractFromMarkdown } from "./markdown.js";
import { extractFromXmlspec } from "./xmlspec.js";

export interface Content {
  /** A page is someone else's, and a text file is the user's own. */
  readonly form: "page" | "text";
  /** In the order of the file. */
  readonly extracts: readonly Extract[];
  readonly includes: readonly Include[];
}

/** A tag, and not `<?TOKENS?>` or the name of a rule in angle brackets. */
const startsWithTag = /^\s*<(?!\?TOKENS\?>|[\w -]+>\s*::=)/;
const fence = /^[ \t>]*(?:```|~~~)/m;
/** A line that no grammar has: it opens a block, or is prose with code or a link in it. */
const markdownLine =
  /^(?:[ \t>]*(?:```|~~~|<(?:pre|table)\b)|\p{L}[^'"[\n]*(?:`|\[[^\]\n]*\]\())/mu;

/** The sign of a rule at the margin that has a literal, class or code point, as prose seldom has. */
const ruleAtMargin = /::=(?<=^ {0,3}(?:\[\w+\] *)?(?:[\w-]+|<[\w -]+>) *::=)(?=.*['"[#])/gm;

/** Tells which form a file has, and takes the notation out of it. */
export function contentOf(source: Source): Content {
  const { name, text } = source;
  const namedMarkdown = /\.(?:md|markdown|mdx)$/i.test(name);
  if (!namedMarkdown && (startsWithTag.test(text) || name.endsWith(".bs"))) return markupOf(source);

  if (namedMarkdown || markdownLine.test(text.replace(/\/\*[^]*?(?:\*\/|$)/g, ""))) {
    const { extracts, markup } = extractFromMarkdown(source);
    const page = pageOf(source, extracts, markup);
    if (page.includes.length > 0 || fence.test(text) || holdsAllRules(page, text)) return page;
  }
  if (startsWithTag.test(text)) return markupOf(source);
  const extracts = [{ kind: "text", pieces: [{ text, offset: 0 }] }] as const;
  return { form: "text", extracts, includes: [] };
}

function markupOf(source: Source): Content {
  const prods = source.text.includes("<lhs") ? extractFromXmlspec(source) : [];
  if (prods.length > 0) return { form: "page", extracts: prods, includes: [] };
  if (!fence.test(source.text)) return pageOf(source, [], source.text);
  const { extracts, markup } = extractFromFences(source);
  return pageOf(source, extracts, markup);
}

function pageOf(source: Source, blocks: readonly Extract[], markup: string): Content {
  const { extracts, includes } = extractFromHtml(source, markup);
  const start = ({ pieces }: Extract): number => pieces[0]!.offset;
  const all = [...blocks, ...extracts].sort((a, b) => start(a) - start(b));
  return { form: "page", extracts: all, includes };
}

/** Markdown with rules at its margin is a text file, in which some rules happen to be indented. */
function holdsAllRules({ extracts }: Content, text: string): boolean {
  const pieces = extracts.flatMap((extract) => extract.pieces);
  let next = 0;
  const isExtracted = (offset: number): boolean => {
    while (next < pieces.length && pieces[next]!.offset + pieces[next]!.text.length <= offset)
      next++;
    return next < pieces.length && pieces[next]!.offset <= offset;
  };
  return (
    pieces.length > 0 &&
    Array.from(text.matchAll(ruleAtMargin)).every(({ index }) => isExtracted(index))
  );
}
