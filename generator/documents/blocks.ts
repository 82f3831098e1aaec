// Decides whether a code block of a document holds rules.

import { type Extract, type Piece, textOf } from "../parse/extract.js";
import { looksLikeAsn1, notationOf } from "../parse/notation.js";

const grammar = /(?:^|[\s_-])(?:e?bnf|grammar|productions?|rex)(?:$|[\s_-])/i;
/** The HTTP documents write `abnf7230` and `abnf9110`. */
const abnf = /(?:^|[\s_-])abnf\d*(?:$|[\s_-])/i;
const noLanguage = /^(?:|te?xt|plain|plaintext|none|nohighlight|output|syntax)$/i;
/** Languages that have a `::=` of their own, or that often hold a grammar in a string. */
const programming =
  /^(?:make(?:file)?|asn\W?1|haskell|hs|coq|agda|ocaml|scala|[jt]sx?|(?:java|type)script|java|py(?:thon)?|ruby|rust|go|c|cpp|(?:ba)?sh)$/i;

/**
 * A block of code as an extract, unless it is known to hold something other than rules. `language`
 * is what it says that it is written in, and `labels` are further words such as its class names.
 */
export function extractFromBlock(
  pieces: readonly Piece[],
  language: string,
  labels = "",
): Extract[] {
  const text = textOf(pieces);
  const notation = notationOf(text);
  const kind =
    notation === "ebnf" ? kindOfEbnf(language, labels, text) : kindOfAbnf(language, labels);
  return notation && kind ? [{ kind, notation, pieces }] : [];
}

function kindOfEbnf(language: string, labels: string, text: string): Extract["kind"] | undefined {
  if (grammar.test(language)) return "text";
  if (programming.test(language)) return "code";
  if (!noLanguage.test(language) || looksLikeAsn1(text)) return undefined;
  return grammar.test(labels) ? "text" : "sample";
}

/** Many notations define by `=`, so a block that only says that it is a grammar is still a sample. */
function kindOfAbnf(language: string, labels: string): Extract["kind"] | undefined {
  if (abnf.test(language)) return "text";
  if (!noLanguage.test(language) && !grammar.test(language)) return undefined;
  return abnf.test(labels) ? "text" : "sample";
}
