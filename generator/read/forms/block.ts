import { codeOf, hasHead, startsAsAbnf } from "../abnf/signs.js";
import { type Extract, type Notation, type Piece, textOf } from "../extract.js";
import { looksLikeAsn1 } from "../other-notations.js";

const grammar = /(?:^|[\s_-])(?:e?bnf|grammar|productions?|rex)(?:$|[\s_-])/i;
/** The HTTP documents write `abnf7230` and `abnf9110`. */
const abnf = /(?:^|[\s_-])abnf\d*(?:$|[\s_-])/i;
const noLanguage = /^(?:|te?xt|plain|plaintext|none|nohighlight|output|syntax)$/i;
/** Languages that have a `::=` of their own, or that often hold a grammar in a string. */
const programming =
  /^(?:make(?:file)?|asn\W?1|haskell|hs|coq|agda|ocaml|scala|[jt]sx?|(?:java|type)script|java|py(?:thon)?|ruby|rust|go|c|cpp|(?:ba)?sh)$/i;

/** A block of code, such as a `pre` element or a fenced block of Markdown. */
export interface Block {
  /** What it says that it is written in, or `""`. */
  readonly language: string;
  /** Further words about it, such as its class names. */
  readonly labels: string;
  readonly pieces: readonly Piece[];
}

/** The notation that a text would be in, if it is a grammar. A `::=` in a comment of ABNF does not count. */
export function notationOf(text: string): Notation | undefined {
  const hasSign = /::=|@terminals|<\?TOKENS\?>/.test(startsAsAbnf(text) ? codeOf(text) : text);
  return hasSign ? "ebnf" : hasHead(text) ? "abnf" : undefined;
}

/** The block as an extract, unless it is known to hold something other than rules. */
export function extractFromBlock({ language, labels, pieces }: Block): Extract[] {
  const text = textOf(pieces);
  const notation = notationOf(text);
  if (notation === undefined) return [];
  const kind =
    notation === "ebnf" ? kindOfEbnf(language, labels, text) : kindOfAbnf(language, labels);
  return kind ? [{ kind, notation, pieces }] : [];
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
