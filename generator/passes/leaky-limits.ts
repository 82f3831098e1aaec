// `A - Char{65,}` only removes the long texts that are made of Char. If A has other characters, one
// of them lets a text of any length through.

import { budgetOf } from "../automata/dfa.js";
import { alphabetOf } from "../automata/limits/limited-language.js";
import { lengthBoundsOf } from "../automata/limits/outlines.js";
import { budgets } from "../budgets.js";
import { compile } from "../compile/compile.js";
import { uPlus } from "../compile/describe.js";
import { anyLanguageOf } from "../compile/limited.js";
import { isChar, maxLengthAdvice, runsSubtractedIn } from "../compile/long-texts.js";
import { attempt } from "../gave-up.js";
import { errorAt, type Located } from "../report/diagnostic.js";
import type { Grammar, Production } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";
import { refuseRules } from "./refuse.js";

export function rejectLeakyLimits(grammar: Grammar, options: ReadingOptions): Grammar {
  return refuseRules(grammar, options, (production) => leakIn(production, grammar));
}

function leakIn(production: Production, grammar: Grammar): Located | undefined {
  for (const subtraction of runsSubtractedIn(production, grammar)) {
    const { difference, term, item, min } = subtraction;
    if (!isChar(item, grammar)) continue;
    const { languages, universes } = compile(grammar, [production.name]);
    if (!languages.has(production.name)) return undefined;
    const universe = universes.get(production.name)!;
    const scope = { languages, universe, spend: budgetOf(budgets.steps) };
    const rest = attempt(() => anyLanguageOf(difference, scope));
    if (!rest || lengthBoundsOf(rest).max < min) continue;
    const [other] = alphabetOf(rest).without(alphabetOf(anyLanguageOf(item, scope))).ranges;
    if (!other) continue;
    const message = `this does not limit the length of a text with ${uPlus(other.min)} in it, as that is no Char`;
    return errorAt("leaky limit", term, message, maxLengthAdvice(subtraction));
  }
  return undefined;
}
