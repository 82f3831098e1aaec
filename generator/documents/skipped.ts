// Finds rules in places where we do not read them, such as a paragraph or a table of Markdown.

import { coverageOf, rangesOf } from "../parse/extract.js";
import { looksLikeAsn1 } from "../parse/notation.js";
import type { Place, Source } from "../report/place.js";
import type { Content } from "./content.js";
import type { Found } from "./rules.js";

/** What a reader of the document does not see. */
const hidden = /<!--[^]*?(?:-->|$)|<(script|style|del)\b[^]*?(?:<\/\1|$)/gi;
const endsLine = /<\/?(?:br|p|div|pre|tr|d[td]|li|h\d)\b[^<>]*>/gi;
/** `<digit>` may be a name, so outside of a tag with attributes only the brackets go. */
const markup =
  /<\/[^<>]*>|<\w+ +[\w-]+=[^<>]*>|<(?:a|b|i|em|code|span|td|th|tt|var|dfn)>|&\w+;|[`<>]/g;
const nameAtEnd = /(["']?)([A-Za-z_][\w-]*)[\s|*]*$/;
const reach = 400;

/** The places of the `::=` operators that follow a name, and were not read as a rule. */
export function skippedRules(source: Source, { rules, read, extracts }: Content & Found): Place[] {
  const { text } = source;
  const isRead = coverageOf(read.flatMap(rangesOf));
  const unread = Array.from(text.matchAll(/::=/g), ({ index }) => index).filter(
    (at) => !isRead(at),
  );
  if (unread.length === 0) return [];

  const isHidden = coverageOf(
    Array.from(text.matchAll(hidden), (m) => [m.index, m.index + m[0].length]),
  );
  const isCode = coverageOf(extracts.filter(({ kind }) => kind === "code").flatMap(rangesOf));
  const defined = new Set(rules.map(({ name }) => name));
  const used = new Set(rules.flatMap(({ rhs }) => [...new Set(bareNamesIn(rhs))]));

  const isRule = (at: number): boolean => {
    const [, quote, name] =
      nameAtEnd.exec(plainText(text.slice(Math.max(0, at - reach), at)).slice(-100)) ?? [];
    // A name that has a rule is only being quoted, so nothing is lost.
    if (name === undefined || quote || defined.has(name) || isHidden(at)) return false;
    const body =
      /\S.*/.exec(plainText(text.slice(at + "::=".length, at + reach)))?.[0].trim() ?? "";
    if (used.has(name) || bareNamesIn(body).some((word) => defined.has(word) && word.length > 1))
      return true;
    if (isCode(at)) return body.includes(" | ");
    // `symbol ::= expression` only shows the notation, and so does a sentence that has one in it.
    const isProse = !/['"|[#]/.test(body) && (/^[a-z]+$/.test(name) || body.endsWith("."));
    return !isProse && !looksLikeAsn1(`::= ${body}`);
  };
  return unread.filter(isRule).map((offset) => ({ source, offset }));
}

/** The message for all the skipped rules. It is reported at the first. */
export function skippedRulesMessage({
  length,
}: readonly Place[]): [message: string, advice: string] {
  return [
    length === 1 ? "1 rule is skipped, here" : `${length} rules are skipped, the first here`,
    "in a document, rules are read from table rows, and from blocks that are unmarked or marked ebnf",
  ];
}

function plainText(text: string): string {
  return text.replace(endsLine, "\n").replaceAll("&quot;", '"').replace(markup, " ");
}

function bareNamesIn(text: string): string[] {
  return text.match(/[A-Za-z_][\w-]*/g) ?? [];
}
