// A regex would pick one of two ways to split a text in silence. Here that is an error.

import type { Split } from "../automata/splits.js";
import { compile } from "../compile/compile.js";
import { twoSplitsOf } from "../compile/splits.js";
import { attempt } from "../gave-up.js";
import { errorAt } from "../report/diagnostic.js";
import { escapeInvisible } from "../runtime/quote.js";
import { partNamesIn } from "../syntax/parts.js";
import { type Grammar, hasParts, namesToAskFor } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";
import { refuseRules } from "./refuse.js";

export function rejectAmbiguousParts(grammar: Grammar, options: ReadingOptions): Grammar {
  const names = new Set(
    namesToAskFor(grammar).filter((name) => hasParts(grammar.get(name)!.expression)),
  );
  const compilation = compile(grammar, names);
  return refuseRules(grammar, options, (production) => {
    const { name, expression } = production;
    if (!names.has(name) || !compilation.languages.has(name)) return undefined;
    // If the search is too long, the production gets no `parseP`, and a note says so.
    const found = attempt(() => twoSplitsOf(production, compilation).example);
    if (!found) return undefined;
    const [first, second] = found.splits.map((split) => describe(split, partNamesIn(expression)));
    const message = `${name} can split ${literalOf(found.text)} in two ways: as ${first!} and as ${second!}`;
    const advice =
      "change the rule so that only one of them matches, or give the terms that overlap one name";
    return errorAt("two splits", production, message, advice);
  });
}

function describe(split: Split, names: readonly string[]): string {
  const fields = names.map(
    (name) => `${name}: ${split.has(name) ? literalOf(split.get(name)!) : "undefined"}`,
  );
  return `{ ${fields.join(", ")} }`;
}

/** Quotes a text without shortening it, so that the user can try the example. */
function literalOf(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}
