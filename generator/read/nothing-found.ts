import { errorAt, type GrammarError } from "../report/errors.js";
import type { Source } from "../report/place.js";
import type { Content } from "./forms/forms.js";
import type { Include } from "./forms/html.js";
import { otherNotationOf } from "./other-notations.js";
import type { Fault } from "./syntax.js";

export function looksLikeGrammar({ path }: Include): boolean {
  return /bnf|grammar/i.test(path);
}

/** The error for a file that has no rules, with the likeliest reason. */
export function nothingFound(
  source: Source,
  form: Content["form"],
  includes: readonly Include[],
  [stray]: readonly Fault[],
): GrammarError {
  const likely = includes.some(looksLikeGrammar) ? includes.filter(looksLikeGrammar) : includes;
  if (likely[0]) {
    const paths = [...new Set(likely.map(({ path }) => path))].slice(0, 10).join(" or ");
    const message = `no productions found; the page includes ${paths}, so give that file instead`;
    return errorAt(likely[0], message);
  }
  const start = { source, offset: 0 };
  const blocks = source.text.match(/<pre\b[^]*?(?:<\/pre|$)|^ *(```|~~~)[^]*?(?:\1|(?![^]))/gim);
  // On a page, what looks like ISO EBNF is more often code in some programming language.
  const other = (form === "text" ? [source.text] : (blocks ?? []))
    .map((text) => otherNotationOf(text.replace(/<[^<>]*>/g, "")))
    .find((name) => (form === "text" ? name : name === "ABNF"));
  if (other !== undefined) {
    const ours = 'only the W3C\'s EBNF, "Name ::= expression", is read';
    return errorAt(start, `no productions found; this looks like ${other}, and ${ours}`);
  }
  if (stray) return errorAt(stray.place, stray.message);
  const expected =
    form === "text"
      ? '"Name ::= expression"'
      : '<prod> elements, or "::=" in table rows or in blocks that are not marked as another language';
  return errorAt(start, `no productions found; expected ${expected}`);
}
