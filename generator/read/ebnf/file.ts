import type { Located } from "../../report/diagnostic.js";
import type { Source } from "../../report/place.js";
import type { Extract } from "../extract.js";
import { Passage } from "../passage.js";
import type { FoundRule } from "../syntax.js";
import type { TerminalsMark } from "../terminals.js";
import { withoutIllustrations } from "./illustrations.js";
import { parseEbnf } from "./parse.js";

export interface FoundEbnf {
  readonly rules: readonly FoundRule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Located[];
  readonly marks: readonly TerminalsMark[];
  /** The extracts that the rules are from. */
  readonly read: readonly Extract[];
}

/** The EBNF rules in the extracts of a file. A block that names no language has to start with one. */
export function ebnfIn(
  source: Source,
  extracts: readonly Extract[],
  published: boolean,
): FoundEbnf {
  const kept = extracts.flatMap((extract) => {
    const parsed = parseEbnf(new Passage(source, extract), published);
    const rules = parsed.rules.map((rule) => ({ ...rule, foundIn: extract.kind }));
    const [[stray], [first]] = [parsed.strays, rules];
    const startsBadly = stray && stray.place.offset < (first?.offset ?? Infinity);
    return extract.kind === "sample" && startsBadly ? [] : { ...parsed, rules, extract };
  });
  return {
    rules: withoutIllustrations(kept.flatMap(({ rules }) => rules)),
    strays: kept.flatMap(({ strays }) => strays),
    marks: kept.flatMap(({ marks }) => marks),
    read: kept.filter(({ rules }) => rules.length > 0).map(({ extract }) => extract),
  };
}
