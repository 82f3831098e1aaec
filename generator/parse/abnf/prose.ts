// Prose in angle brackets. Most of it describes a syntax, and cannot be compiled. But some only says
// where the rule is defined, as `<host, see [RFC3986], Section 3.2.2>` does.

import type { Pointer } from "../../syntax/tree.js";

/** A reference to another document. */
export const citation =
  /\[[\w.:/-]+\]|\b(?:RFC|STD|BCP)[ -]?\d+\b|\bdraft-[\w-]+|\bhttps?:\S+|(?<=\b(?:(?:defined|specified) in|[Ss]ee) )(?!Section|Appendix)[A-Z][\w./-]*/g;
const placeInDocument = /(?:\b(?:sections?|sec\.|appendix)|\xA7) ?[A-Z]?[\d.]*(?![\w-])/gi;
const wording =
  /(?<![\w-])(?:see|also|as|is|defined|specified|described|given|imported|taken|according to|in|from|of|by|per|the|and|rule|production|definition|ABNF|above|below|elsewhere)(?![\w-])/gi;
const oneName = /^[ ,;:.()]*(?:(["']?)([A-Za-z][\w-]*)\1[ ,;:.()]*)?$/;

/** The rule that some prose names and the document that it cites, if it does no more than that. */
export function pointerIn(prose: string): Pick<Pointer, "target" | "cited"> | undefined {
  const text = prose.slice(1, -1).trim();
  const cited = text.match(citation)?.join(" ");
  // The first word may be a rule that is called `from` or `section`.
  const first = /^[\w-]+(?=$|,)/.exec(text)?.[0] ?? "";
  const rest = text
    .slice(first.length)
    .replace(cited ? /^an? /i : /^$/, "")
    .replace(citation, " ")
    .replace(placeInDocument, " ")
    .replace(wording, " ");
  const isCitation = first.search(citation) === 0;
  const [all, quote, target] = oneName.exec((isCitation ? "" : first) + rest) ?? [];
  const saysWhere =
    cited !== undefined || /\b(?:section|appendix|above|below|elsewhere)\b/i.test(text);
  return all !== undefined && (saysWhere || (target && !quote)) ? { target, cited } : undefined;
}
