import { type Extract, type Piece, textOf } from "../extract.js";
import { otherNotationOf } from "../other-notations.js";

const grammar = /(?:^|[\s_-])(?:e?bnf|grammar|productions?|rex)(?:$|[\s_-])/i;
const noLanguage = /^(?:|te?xt|plain|plaintext|none|nohighlight|output|syntax)$/i;
/** Languages that have a `::=` of their own, or that often hold a grammar in a string. */
const programming =
  /^(?:make(?:file)?|asn\W?1|haskell|hs|coq|agda|ocaml|scala|[jt]sx?|(?:java|type)script|java|py(?:thon)?|ruby|rust|go|c|cpp|(?:ba)?sh)$/i;

/** A block of code: a `pre` element, or a fenced or indented block of Markdown. */
export interface Block {
  /** What it says that it is written in, or `""`. */
  readonly language: string;
  /** Further words about it, such as its class names. */
  readonly labels: string;
  readonly pieces: readonly Piece[];
}

/** The block as an extract, unless it is known to hold something other than rules. */
export function extractFromBlock({ language, labels, pieces }: Block): Extract[] {
  const text = textOf(pieces);
  if (!/::=|@terminals|<\?TOKENS\?>/.test(text)) return [];
  if (grammar.test(language)) return [{ kind: "text", pieces }];
  if (programming.test(language)) return [{ kind: "code", pieces }];
  if (!noLanguage.test(language) || otherNotationOf(text) !== undefined) return [];
  return [{ kind: grammar.test(labels) ? "text" : "sample", pieces }];
}
