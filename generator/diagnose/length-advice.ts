// Advice to replace `A - Char{65,}`, which takes a state for each count, by `[maxLength: 64]`.

import type { Compilation } from "../compile/compile.js";
import {
  type LengthSubtraction,
  lengthSubtractionsIn,
  maxLengthAdvice,
} from "../compile/long-texts.js";
import { groupsOf } from "../syntax/dependencies.js";

/** A subtraction with a count of up to this costs few states, and gets no advice. */
const smallCount = 8;
const maxShown = 3;

/** What to write in place of each such subtraction in a production, or in a rule that it uses. */
export function lengthAdviceFor(compilation: Compilation, name: string): string | undefined {
  const all = groupsOf(compilation.grammar, [name])
    .flat()
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .flatMap((production): LengthSubtraction[] => lengthSubtractionsIn(production, compilation))
    .filter(({ min }) => min > smallCount);
  return all.slice(-maxShown).map(maxLengthAdvice).join("; ") || undefined;
}
