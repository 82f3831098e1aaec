import type { Source } from "../../report/place.js";
import { startsAsAbnf } from "../abnf/signs.js";
import { type Extract, type Notation, type Piece, textOf } from "../extract.js";
import { looksLikeAsn1 } from "../other-notations.js";
import { notationOf } from "./block.js";
import { extractFromHtml, type Page } from "./html.js";
import { extractFromFences, extractFromMarkdown, type Markdown } from "./markdown.js";
import { extractFromRfcText, isRfcText } from "./rfc-text.js";
import { extractFromRfcXml, isRfcXml } from "./rfc-xml.js";
import { extractFromXmlspec } from "./xmlspec.js";

export interface Content extends Page {
  /**
   * A `page` is a published document, which the user cannot be asked to mend. A `text` is the
   * user's own.
   */
  readonly form: "page" | "text";
  /** Whether it is an RFC or an Internet-Draft. Its ABNF is then a page, whatever `form` says. */
  readonly isRfc?: boolean;
}

/** A tag, and not `<?TOKENS?>` or the name of a rule in angle brackets. */
const startsWithTag = /^\s*<(?!\?TOKENS\?>|[\w -]+>\s*::=)/;
const fence = /^[ \t>]*(?:```|~~~)/m;
/** A line that no grammar has: it opens a block, or is prose with code or a link in it. */
const markdownLine =
  /^(?:[ \t>]*(?:```|~~~|<(?:pre|table)\b)|\p{L}[^'"[\n]*(?:`|\[[^\]\n]*\]\())/mu;

/** The sign of a rule at the margin that has a literal, class or code point, as prose seldom has. */
const ruleAtMargin = /::=(?<=^ {0,3}(?:\[\w+\] *)?(?:[\w-]+|<[\w -]+>) *::=)(?=.*['"[#])/gm;

/** Tells which form a file has, and takes the text of its rules out of it. */
export function contentOf(source: Source): Content {
  const { name, text } = source;
  const namedMarkdown = /\.(?:md|markdown|mdx)$/i.test(name);
  if (!namedMarkdown && (startsWithTag.test(text) || name.endsWith(".bs"))) return markupOf(source);
  const other = (): Content => textOrMarkdownOf(source, namedMarkdown);
  return namedMarkdown ? other() : rfcOr([{ text, offset: 0 }], other);
}

/** An RFC's ABNF, if the text is an RFC and has any. It may have `::=` too, mostly in ASN.1. */
function rfcOr(pieces: readonly Piece[], other: () => Content): Content {
  const text = textOf(pieces);
  const rfc = isRfcText(text) ? extractFromRfcText(pieces) : undefined;
  if (!rfc?.extracts[0]) return other();
  if (!text.includes("::=") || looksLikeAsn1(text)) return { ...plainPage(rfc), isRfc: true };
  const { extracts, headings, ...rest } = other();
  return {
    ...rest,
    extracts: [...extracts.filter(({ notation }) => notation === "ebnf"), ...rfc.extracts],
    headings: [...headings, ...rfc.headings.map(({ offset, part }) => ({ offset, part }))],
    isRfc: true,
  };
}

function textOrMarkdownOf(source: Source, namedMarkdown: boolean): Content {
  const { text } = source;
  const notation = notationOf(text) ?? "ebnf";
  const isPlainAbnf = notation === "abnf" && startsAsAbnf(text) && !fence.test(text);
  const mayBeMarkdown =
    namedMarkdown || markdownLine.test(text.replace(/\/\*[^]*?(?:\*\/|$)/g, ""));
  if (mayBeMarkdown && !isPlainAbnf) {
    const page = pageOf(source, extractFromMarkdown(source));
    if (page.includes.length > 0 || fence.test(text) || holdsAllRules(page, text, notation))
      return page;
  }
  if (startsWithTag.test(text) || isHtmlFragment(source)) return markupOf(source);
  return {
    ...plainPage({
      extracts: [{ kind: "text", notation, pieces: [{ text, offset: 0 }] }],
      headings: [],
    }),
    form: "text",
  };
}

function plainPage(found: Omit<Page, "includes">): Content {
  return { form: "page", includes: [], ...found };
}

function markupOf(source: Source): Content {
  const prods = source.text.includes("<lhs") ? extractFromXmlspec(source) : undefined;
  if (prods?.extracts[0]) return plainPage(prods);
  const figures = isRfcXml(source.text) ? extractFromRfcXml(source) : undefined;
  if (figures?.extracts[0]) return { ...plainPage(figures), isRfc: true };
  // A line of tildes in an RFC's diagram is no fence.
  const hasFences =
    fence.test(source.text) &&
    !isRfcText(source.text.replace(/^[^]*?<pre\b[^<>]*>|<[^<>]*>/gi, ""));
  if (hasFences) return pageOf(source, extractFromFences(source));
  const { preformatted, ...html } = extractFromHtml(source);
  return rfcOr(preformatted, () => ({ form: "page", ...html }));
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

/**
 * Whether the blocks of a file hold all of its rules. If some stand at the margin, it is no
 * Markdown but a text file, in which other rules happen to be indented.
 */
function holdsAllRules({ extracts }: Content, text: string, notation: Notation): boolean {
  const pieces = extracts.flatMap((extract) =>
    extract.kind !== "code" && extract.notation === notation ? extract.pieces : [],
  );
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
