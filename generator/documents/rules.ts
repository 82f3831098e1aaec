// Parses the extracts of a file, and decides which notation the file is in.

import { startsAsAbnf } from "../parse/abnf/detect.js";
import { withoutLookalikes } from "../parse/abnf/lookalikes.js";
import { parseAbnf } from "../parse/abnf/parse.js";
import { withoutIllustrations } from "../parse/ebnf/illustrations.js";
import { parseEbnf } from "../parse/ebnf/parse.js";
import type { Extract } from "../parse/extract.js";
import { otherNotationOf } from "../parse/notation.js";
import type { Parsed } from "../parse/parse-rules.js";
import { Passage } from "../parse/passage.js";
import type { FoundRule } from "../parse/rule.js";
import type { Source } from "../report/place.js";
import { type Notation, referencesIn } from "../syntax/tree.js";
import type { Content } from "./content.js";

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

function ebnfIn(passages: readonly Passage[], { isPublished }: Content): Found {
  const kept = passages.flatMap((passage) => {
    const [parsed, { extract }] = [parseEbnf(passage, isPublished), passage];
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

function abnfIn(passages: readonly Passage[], { isPublished, isRfc = false }: Content): Found {
  const blocks = passages.flatMap((passage) => {
    const { text, extract } = passage;
    // Much of ISO EBNF would parse, because the `;` that ends its rules starts a comment here.
    const other = otherNotationOf(text);
    // But in an RFC, a `;` with space before it is more likely an empty comment.
    if (other === "ISO EBNF" && (!isRfc || /\S; *$/m.test(text))) return [];
    const startsWithRule = startsAsAbnf(text);
    if (extract.kind === "sample" && !startsWithRule) return [];
    const isForeign = extract.kind === "sample" && other !== undefined;
    const { rules, strays } = parseAbnf(passage, isRfc || isPublished);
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
