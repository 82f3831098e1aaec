import { type Complaint, errorAt, type GrammarError } from "../report/errors.js";
import type { Source } from "../report/place.js";
import { textOf } from "./extract.js";
import type { Content } from "./forms/forms.js";
import type { Include } from "./forms/html.js";
import { otherNotationOf } from "./other-notations.js";

export function looksLikeGrammar({ path }: Include): boolean {
  return /bnf|grammar/i.test(path);
}

/** The error for a file that has no rules, with the likeliest reason. */
export function nothingFound(
  source: Source,
  { form, extracts, includes }: Content,
  passedOver: Complaint | undefined,
  stray: Complaint | undefined,
): GrammarError {
  const start = { source, offset: 0 };
  const likely = includes.filter(looksLikeGrammar);
  if (likely[0]) {
    const paths = [...new Set(likely.map(({ path }) => path))].slice(0, 10).join(" or ");
    const message = `no productions found; the page includes ${paths}, so give that file instead`;
    return errorAt(likely[0], message);
  }
  // In a block that names no language, what looks like another notation is more often program code.
  const other = extracts
    .filter(({ kind }) => kind === "text")
    .map(({ pieces }) => otherNotationOf(textOf(pieces)))
    .find(Boolean);
  if (other !== undefined) {
    const ours = "only the W3C's EBNF and the IETF's ABNF are read";
    return errorAt(start, `no productions found; this looks like ${other}, and ${ours}`);
  }
  if (passedOver) return errorAt(passedOver.place, `no productions found; ${passedOver.message}`);
  if (stray) return errorAt(stray.place, stray.message);
  const expected =
    form === "text"
      ? '"Name ::= expression", or "name = elements" in ABNF'
      : "rules in table rows, in <prod> elements, or in blocks that are not marked as another language";
  return errorAt(start, `no productions found; expected ${expected}`);
}
