import { textOf } from "../parse/extract.js";
import { otherNotationOf } from "../parse/notation.js";
import { joined } from "../report/diagnostic.js";
import { GrammarError, fatalErrorAt } from "../report/errors.js";
import type { Place, Source } from "../report/place.js";
import type { Content, Include } from "./content.js";
import type { Found } from "./rules.js";
import { skippedRulesMessage } from "./skipped.js";

const ours = "only the W3C's EBNF and the IETF's ABNF are read";

export function looksLikeGrammar({ path }: Include): boolean {
  return /bnf|grammar/i.test(path);
}

/** The error for a file that has no rules, with the likeliest reason. */
export function nothingFound(
  source: Source,
  { isPublished, isRfc, extracts, includes, strays }: Content & Found,
  unread: readonly Place[],
): GrammarError {
  const start = { source, offset: 0 };
  const refuse = (place: Place, ...reasons: string[]): GrammarError =>
    fatalErrorAt(place, "no productions found", joined(reasons, "; "));
  const likely = includes.filter(looksLikeGrammar);
  if (likely[0]) {
    const paths = [...new Set(likely.map(({ path }) => path))].slice(0, 10).join(" or ");
    return refuse(likely[0], `the document includes ${paths}, so give that file instead`);
  }
  // In a block that names no language, what looks like another notation is more often program code.
  const other = extracts
    .filter(({ kind }) => kind === "text" && !isRfc)
    .map(({ pieces }) => otherNotationOf(textOf(pieces)))
    .find(Boolean);
  if (other !== undefined) {
    return refuse(start, `this looks like ${other}, and ${ours}`);
  }
  if (unread[0]) return refuse(unread[0], ...skippedRulesMessage(unread));
  if (strays[0] && !isRfc && source.text.includes("::=")) return new GrammarError([strays[0]]);
  const expected =
    !isPublished || isRfc
      ? '"Name ::= expression", or "name = elements" in ABNF'
      : "rules with ::= in table rows or <prod> elements, or rules in blocks that are not marked as another language";
  return refuse(start, `expected ${expected}`, `${ours}, and no other notation such as ISO EBNF`);
}
