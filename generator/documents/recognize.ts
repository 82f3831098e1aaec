// Recognizes a file's format: a plain grammar file, or one of the documents that formats/ can read.

import { startsAsAbnf } from "../parse/abnf/detect.js";
import { coverageOf, type Extract, type Piece, rangesOf, textOf } from "../parse/extract.js";
import { looksLikeAsn1, notationOf } from "../parse/notation.js";
import type { Source } from "../report/place.js";
import type { Content } from "./content.js";
import { extractFromHtml } from "./formats/html.js";
import { extractFromFences, extractFromMarkdown, type Markdown } from "./formats/markdown.js";
import { extractFromRfcText } from "./formats/rfc-text.js";
import { extractFromRfcXml } from "./formats/rfc-xml.js";
import { extractFromXmlspec } from "./formats/xmlspec.js";
import { type Found, rulesIn } from "./rules.js";

/** A tag, and not `<?TOKENS?>` or the name of a rule in angle brackets. */
const startsWithTag = /^\s*<(?!\?TOKENS\?>|[\w -]+>\s*::=)/;
const markdownName = /\.(?:md|markdown|mdx)$/i;
const htmlName = /\.x?html?$/i;
const fence = /^[ \t>]*(?:```|~~~)/m;
/** A line that no grammar has: it opens a block, or is prose with code or a link in it. */
const markdownLine =
  /^(?:[ \t>]*(?:```|~~~|<(?:pre|table)\b)|\p{L}[^'"[\n]*(?:`|\[[^\]\n]*\]\())/mu;
/** The operator of a rule at the margin that has a literal, class or code point, as prose seldom has. */
const ruleAtMargin = /::=(?<=^ {0,3}(?:\[\w+\] *)?(?:[\w-]+|<[\w -]+>) *::=)(?=.*['"[#])/gm;
const rfcHeader =
  /^ {0,8}(?:Request for Comments|Internet[- ]Draft|RFC):? (?! *:*=).*\S {2,}\S|^Request for Comments:/im;

/**
 * The format of a file, and its rules. A text that parses whole is a grammar. Only one that does not
 * can be a document, unless its name or its markup says that it is one.
 */
export function recognize(source: Source, known: ReadonlySet<string>): Content & Found {
  const { name, text } = source;
  const parse = (content: Content): Content & Found => ({
    ...content,
    ...rulesIn(source, content, known),
  });
  const notation = notationOf(text);
  const extracts = [
    { kind: "text", notation: notation ?? "ebnf", pieces: [{ text, offset: 0 }] },
  ] as const;
  const asText: Content = { isPublished: false, extracts, includes: [], headings: [] };
  if (markdownName.test(name)) return parse(markdownOf(source) ?? asText);
  if (startsWithTag.test(text) || name.endsWith(".bs")) return parse(markupOf(source));

  const startsWithRule = notation === "abnf" && startsAsAbnf(text);
  const parsed = startsWithRule || notation === "ebnf" ? parse(asText) : undefined;
  if (parsed && isWhole(parsed, text)) return parsed;
  const content = rfcOr([{ text, offset: 0 }], source, () => {
    const mayBeMarkdown = startsWithRule ? fence.test(text) : hasMarkdownLine(text);
    return (mayBeMarkdown ? markdownOf(source) : fragmentOf(source)) ?? asText;
  });
  return parsed && content === asText ? parsed : parse(content);
}

/** Whether a file is HTML or XML, to judge by its name and its start. */
export function isMarkup({ name, text }: Source): boolean {
  return !markdownName.test(name) && (startsWithTag.test(text) || htmlName.test(name));
}

function isWhole({ rules, strays }: Found, text: string): boolean {
  if (rules.length === 0 || strays.length > 0 || rules.some(({ errors }) => errors[0]))
    return false;
  // EBNF takes a line of words for a heading, and so would take the prose of a document.
  return rules.every(({ looseLines }) => looseLines.length === 0) || !hasMarkdownLine(text);
}

function hasMarkdownLine(text: string): boolean {
  return markdownLine.test(text.replace(/\/\*[^]*?(?:\*\/|$)|(?<=\s)(?:\/\/|# ).*/g, ""));
}

function isRfcText(text: string): boolean {
  return rfcHeader.test(text.slice(0, 5000)) || /^[^;\n]*\[Page \d+\] *\n\s*?\f/m.test(text);
}

/** An RFC's ABNF, if the text is an RFC. It may have `::=` too, mostly in ASN.1. */
function rfcOr(pieces: readonly Piece[], source: Source, other: () => Content): Content {
  const text = textOf(pieces);
  if (!isRfcText(text)) return other();
  const rfc = extractFromRfcText(source, pieces);
  const hasEbnf = text.includes("::=") && !looksLikeAsn1(text);
  if (rfc.extracts[0] && !hasEbnf) return { isPublished: true, includes: [], ...rfc, isRfc: true };
  const { extracts, headings, ...rest } = other();
  return {
    ...rest,
    extracts: [
      ...extracts.filter(({ notation }) => notation === "ebnf" || !rfc.extracts[0]),
      ...rfc.extracts,
    ],
    headings: [...headings, ...rfc.headings.map(({ offset, division }) => ({ offset, division }))],
    isRfc: true,
  };
}

/** A file as Markdown, unless its rules stand at the margin, and only some happen to be indented. */
function markdownOf(source: Source): Content | undefined {
  const { text } = source;
  const document = withHtml(source, extractFromMarkdown(source));
  const notation = notationOf(text) ?? "ebnf";
  const extracts = document.extracts.filter(
    (one) => one.kind !== "code" && one.notation === notation,
  );
  const isExtracted = coverageOf(extracts.flatMap(rangesOf));
  const holdsAllRules =
    extracts.length > 0 &&
    Array.from(text.matchAll(ruleAtMargin)).every(({ index }) => isExtracted(index));
  if (document.includes.length > 0 || fence.test(text) || holdsAllRules) return document;
  return startsWithTag.test(text) ? markupOf(source) : fragmentOf(source);
}

/** A file that is called HTML, if it has an end tag outside of quotes and comments. */
function fragmentOf(source: Source): Content | undefined {
  const quoted = /'[^'\n]*'|"[^"\n]*"|\/\*[^]*?(?:\*\/|$)|(?:# |\/\/|; ).*/g;
  const isHtml = htmlName.test(source.name) && /<\/\w+>/.test(source.text.replace(quoted, ""));
  return isHtml ? markupOf(source) : undefined;
}

function markupOf(source: Source): Content {
  const { text } = source;
  const prods = text.includes("<lhs") ? extractFromXmlspec(source) : undefined;
  if (prods?.extracts[0]) return { isPublished: true, includes: [], ...prods };
  const isRfcXml = /<rfc[\s>]/.test(text) && /<(?:sourcecode|artwork)[\s>]/.test(text);
  if (isRfcXml)
    return { isPublished: true, includes: [], ...extractFromRfcXml(source), isRfc: true };
  // A line of tildes in an RFC's diagram is no fence.
  if (fence.test(text) && !isRfcText(text.replace(/^[^]*?<pre\b[^<>]*>|<[^<>]*>/gi, ""))) {
    return withHtml(source, extractFromFences(source));
  }
  const { preformatted, ...html } = extractFromHtml(source);
  return rfcOr(preformatted, source, () => ({ isPublished: true, ...html }));
}

/** Adds what the HTML of a document holds to what was found in its blocks. */
function withHtml(source: Source, blocks: Markdown): Content {
  const html = extractFromHtml(source, blocks.markup);
  const start = ({ pieces }: Extract): number => pieces[0]!.offset;
  return {
    isPublished: true,
    extracts: [...blocks.extracts, ...html.extracts].sort((a, b) => start(a) - start(b)),
    includes: html.includes,
    headings: [...blocks.headings, ...html.headings],
  };
}
