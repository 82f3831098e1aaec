// `A - Char{65,}` only removes the long texts that are made of Char. If A has other characters, one
// of them lets a text of any length through.

import { budgetOf } from "../automata/dfa.js";
import { setsIn, unionOf } from "../automata/language.js";
import { maxLengthOf } from "../automata/lengths.js";
import { compile } from "../compile/compile.js";
import { uPlus } from "../compile/describe.js";
import { languageOf } from "../compile/expression.js";
import { longTextsIn } from "../compile/long-texts.js";
import { LimitExceeded, limits, withinLimits } from "../limits.js";
import { errorAt, type Located } from "../report/diagnostic.js";
import { descendants, type Grammar, plainNameOf, type Production } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";
import { refuseRules } from "./refuse.js";

export function rejectLeakyLimits(grammar: Grammar, options: ReadingOptions): Grammar {
  return refuseRules(grammar, options, (production) => leakIn(production, grammar));
}

function leakIn({ name, expression }: Production, grammar: Grammar): Located | undefined {
  for (const difference of descendants(expression).filter((node) => node.kind === "difference")) {
    const subtracted = difference.items.slice(1).flatMap((item) => longTextsIn(item, grammar));
    for (const { term, item, min } of subtracted) {
      if (item.kind !== "reference" || plainNameOf(grammar, item.name) !== "Char") continue;
      const { languages, universes } = compile(grammar, [name]);
      if (!languages.has(name)) return undefined;
      const scope = { languages, universe: universes.get(name)!, spend: budgetOf(limits.steps) };
      const rest = withinLimits(() => languageOf(difference, scope));
      if (rest instanceof LimitExceeded || maxLengthOf(rest) < min) continue;
      const [other] = unionOf(setsIn(rest)).without(
        unionOf(setsIn(languages.get(item.name)!)),
      ).ranges;
      if (!other) continue;
      const message = `this does not limit the length of a text with ${uPlus(other.min)} in it, as that is no Char`;
      return errorAt("leaky limit", term, message, `subtract \\p{Any}{${min},} instead`);
    }
  }
  return undefined;
}
