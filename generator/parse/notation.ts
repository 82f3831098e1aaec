// Which notation a text, a block or a whole file is in. form.ts decides which form a file has, and
// no other module decides either.

import type { Source } from "../report/place.js";
import { withoutLookalikes } from "./abnf/lookalikes.js";
import { parseAbnf } from "./abnf/parse.js";
import { codeOf, hasHead, hasOwnSign, headPattern, quoted, startsAsAbnf } from "./abnf/detect.js";
import { withoutIllustrations } from "./ebnf/illustrations.js";
import { parseEbnf } from "./ebnf/parse.js";
import { type Extract, type Notation, type Piece, textOf } from "./extract.js";
import type { Content } from "../documents/recognize.js";
import type { Parsed } from "./parse-rules.js";
import { Passage } from "./passage.js";
import { type FoundRule, referencesIn } from "../syntax/tree.js";

const grammar = /(?:^|[\s_-])(?:e?bnf|grammar|productions?|rex)(?:$|[\s_-])/i;
/** The HTTP documents write `abnf7230` and `abnf9110`. */
const abnf = /(?:^|[\s_-])abnf\d*(?:$|[\s_-])/i;
const noLanguage = /^(?:|te?xt|plain|plaintext|none|nohighlight|output|syntax)$/i;
/** Languages that have a `::=` of their own, or that often hold a grammar in a string. */
const programming =
  /^(?:make(?:file)?|asn\W?1|haskell|hs|coq|agda|ocaml|scala|[jt]sx?|(?:java|type)script|java|py(?:thon)?|ruby|rust|go|c|cpp|(?:ba)?sh)$/i;
const singleQuoted = /'[^'\n]{0,200}'/;
/** A `;` that ends a line of code, or that has nothing behind it but a comment or a rule of ISO's. */
const terminator = /^[^;\n]*;[^\S\n]*(?:$|\(\*|(?<=\S; )[A-Za-z]\w* = .*;[^\S\n]*$)/gm;

/** The notation that a text would be in, if it is a grammar. A `::=` in a comment of ABNF does not count. */
export function notationOf(text: string): Notation | undefined {
  const hasSign = /::=|@terminals|<\?TOKENS\?>/.test(startsAsAbnf(text) ? codeOf(text) : text);
  return hasSign ? "ebnf" : hasHead(text) ? "abnf" : undefined;
}

export function looksLikeAsn1(text: string): boolean {
  return /::=\s*(?:(?:SEQUENCE|SET|CHOICE|ENUMERATED)\s*\{|BEGIN\n)/.test(text);
}

/** The name of the notation that a text is written in, if there are signs that it is not one of ours. */
export function otherNotationOf(text: string): string | undefined {
  const withEmptyLiterals = text
    .replace(/[\u2028\u2029]/g, "_")
    .replace(new RegExp(`${quoted.source}|${singleQuoted.source}`, "g"), '""');
  const code = codeOf(withEmptyLiterals);
  if (code.includes("::=")) return looksLikeAsn1(text) ? "ASN.1" : undefined;
  if (!hasHead(text) && !/^[ \t]*[A-Za-z][\w ]{0,80}=/m.test(text)) return undefined;

  const heads = code.match(new RegExp(headPattern, "gm"))?.length ?? 0;
  // A `;` on a line of its own is an empty comment, unless it is the only one, and ends the only rule.
  const endsOnlyRule = heads === 1 && /^[^;]*=[^;]*;\s*$/.test(withEmptyLiterals);
  const ends = (withEmptyLiterals.match(terminator) ?? []).filter(
    (line) => !/^\s*;/.test(line) || endsOnlyRule,
  ).length;
  const hasIsoSign = /[|,{]|\(\*\s/.test(code);
  if (ends > 0 && hasIsoSign && !/%[xdb]/i.test(code)) return "ISO EBNF";
  if (hasOwnSign(code) || code.includes("/")) return undefined;
  if (2 * ends > heads) return "ISO EBNF";
  return hasIsoSign ? "an EBNF that writes = for ::=" : undefined;
}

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

/** What a file holds in its notation. */
export interface Found extends Parsed {
  readonly notation: Notation;
  readonly rules: readonly FoundRule[];
  /** The extracts that were read. */
  readonly read: readonly Extract[];
}

/**
 * A file has one notation. One that has both is EBNF, unless none of its `::=` rules could be
 * compiled, as when they are lines of ASN.1. `known` are the names that earlier files define.
 */
export function rulesIn(source: Source, content: Content, known: ReadonlySet<string>): Found {
  const passagesIn = (notation: Notation): Passage[] =>
    content.extracts
      .filter((extract) => extract.notation === notation && extract.kind !== "code")
      .map((extract) => new Passage(source, extract));
  const isGrounded = ({ name, alternatives, errors }: FoundRule): boolean =>
    errors.length === 0 &&
    alternatives
      .flat()
      .flatMap(referencesIn)
      .every((used) => used.name === name || known.has(used.name));

  const ebnf = ebnfIn(passagesIn("ebnf"), content);
  if (ebnf.rules.some(isGrounded)) return ebnf;
  const abnf = abnfIn(passagesIn("abnf"), content);
  const isAbnf = abnf.rules.some(({ isGuess }) => !isGuess || ebnf.rules.length === 0);
  return isAbnf ? abnf : ebnf;
}

function ebnfIn(passages: readonly Passage[], { form }: Content): Found {
  const kept = passages.flatMap((passage) => {
    const [parsed, { extract }] = [parseEbnf(passage, form === "page"), passage];
    const rules = parsed.rules.map((rule) => ({ ...rule, foundIn: extract.kind }));
    // A block that names no language has to start with a rule.
    const startsBadly =
      parsed.strays[0] && parsed.strays[0].place.offset < (rules[0]?.offset ?? Infinity);
    return extract.kind === "sample" && startsBadly ? [] : { ...parsed, rules, extract };
  });
  return {
    notation: "ebnf",
    rules: withoutIllustrations(kept.flatMap(({ rules }) => rules)),
    strays: kept.flatMap(({ strays }) => strays),
    marks: kept.flatMap(({ marks }) => marks),
    read: kept.filter(({ rules }) => rules.length > 0).map(({ extract }) => extract),
  };
}

function abnfIn(passages: readonly Passage[], { form, isRfc = false }: Content): Found {
  const blocks = passages.flatMap((passage) => {
    const { text, extract } = passage;
    // Much of ISO EBNF would parse, because the `;` that ends its rules starts a comment here.
    const other = otherNotationOf(text);
    // But in an RFC, a `;` with space in front of it is more likely an empty comment.
    if (other === "ISO EBNF" && (!isRfc || /\S; *$/m.test(text))) return [];
    const startsWithRule = startsAsAbnf(text);
    if (extract.kind === "sample" && !startsWithRule) return [];
    const isForeign = extract.kind === "sample" && other !== undefined;
    const { rules, strays } = parseAbnf(passage, isRfc || form === "page");
    // A text that starts as something else is only ABNF if one of its rules is surely so.
    const foundIn = startsWithRule ? extract.kind : "sample";
    return { rules: rules.map((rule) => ({ ...rule, foundIn })), strays, isForeign };
  });
  const rules = withoutLookalikes(blocks, isRfc);
  const real = new Set(rules);
  const strays = blocks.flatMap((block) =>
    block.rules.some((rule) => real.has(rule)) ? block.strays : [],
  );
  return {
    notation: "abnf",
    rules,
    strays,
    marks: [],
    read: passages.map(({ extract }) => extract),
  };
}
