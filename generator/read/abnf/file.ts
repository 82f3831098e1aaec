import type { Located } from "../../report/diagnostic.js";
import type { Source } from "../../report/place.js";
import type { Extract } from "../extract.js";
import { otherNotationOf } from "../other-notations.js";
import { Passage } from "../passage.js";
import type { FoundRule } from "../syntax.js";
import { withoutLookalikes } from "./lookalikes.js";
import { parseAbnf } from "./parse.js";
import { startsAsAbnf } from "./signs.js";

/** The ABNF rules in the extracts of a file, and the syntax errors between them. */
export function abnfIn(
  source: Source,
  extracts: readonly Extract[],
  isRfc: boolean,
): { rules: FoundRule[]; strays: Located[] } {
  const blocks = extracts.flatMap((extract) => {
    const passage = new Passage(source, extract);
    // Much of ISO EBNF would parse, because the `;` that ends its rules starts a comment here.
    const other = otherNotationOf(passage.text);
    // But in an RFC, a `;` with space in front of it is more likely an empty comment.
    if (other === "ISO EBNF" && (!isRfc || /\S; *$/m.test(passage.text))) return [];
    const startsWithRule = startsAsAbnf(passage.text);
    if (extract.kind === "sample" && !startsWithRule) return [];
    const isForeign = extract.kind === "sample" && other !== undefined;
    const { rules, strays } = parseAbnf(passage);
    // A text that starts as something else is only ABNF if one of its rules is surely so.
    const foundIn = startsWithRule ? extract.kind : "sample";
    return { rules: rules.map((rule) => ({ ...rule, foundIn })), strays, isForeign };
  });
  const rules = withoutLookalikes(blocks, isRfc);
  const real = new Set(rules);
  const strays = blocks.flatMap((block) =>
    block.rules.some((r) => real.has(r)) ? block.strays : [],
  );
  return { rules, strays };
}
