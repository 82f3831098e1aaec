import type { Source } from "../../report/place.js";
import type { Extract } from "../extract.js";
import { extractFromHtml, type Page } from "./html.js";
import { extractFromFences, extractFromMarkdown, type Markdown } from "./markdown.js";
import { extractFromXmlspec } from "./xmlspec.js";

export interface Content extends Page {
  /** A page is someone else's, and a text file is the user's own. */
  readonly form: "page" | "text";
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
    const page = pageOf(source, extractFromMarkdown(source));
    if (page.includes.length > 0 || fence.test(text) || holdsAllRules(page, text)) return page;
  }
  if (startsWithTag.test(text) || isHtmlFragment(source)) return markupOf(source);
  const extracts = [{ kind: "text", pieces: [{ text, offset: 0 }] }] as const;
  return { form: "text", extracts, includes: [], headings: [] };
}

function markupOf(source: Source): Content {
  const prods = source.text.includes("<lhs") ? extractFromXmlspec(source) : [];
  if (prods.length > 0) return { form: "page", extracts: prods, includes: [], headings: [] };
  if (fence.test(source.text)) return pageOf(source, extractFromFences(source));
  return pageOf(source, { extracts: [], markup: source.text, headings: [] });
}

/** Whether a file that is called HTML has an end tag outside of quotes and comments. */
function isHtmlFragment({ name, text }: Source): boolean {
  const quoted = /'[^'\n]*'|"[^"\n]*"|\/\*[^]*?(?:\*\/|$)|(?:# |\/\/|; ).*/g;
  return /\.x?html?$/i.test(name) && /<\/\w+>/.test(text.replace(quoted, ""));
}

/** Adds what the HTML of a page holds to what was found in its blocks. */
function pageOf(source: Source, blocks: Markdown): Content {
  const html = extractFromHtml(source, blocks.markup);
  const start = ({ pieces }: Extract): number => pieces[0]!.offset;
  return {
    form: "page",
    extracts: [...blocks.extracts, ...html.extracts].sort((a, b) => start(a) - start(b)),
    includes: html.includes,
    headings: [...blocks.headings, ...html.headings],
  };
}

/** Markdown with rules at its margin is a text file, in which some rules happen to be indented. */
function holdsAllRules({ extracts }: Content, text: string): boolean {
  const pieces = extracts.flatMap((extract) => (extract.kind === "code" ? [] : extract.pieces));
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
