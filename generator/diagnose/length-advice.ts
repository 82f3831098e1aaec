// To subtract the long texts takes a state for each count, and `[maxLength: N]` takes none.

import type { Compilation } from "../compile/compile.js";
import {
  type LengthSubtraction,
  lengthSubtractionsIn,
  maxLengthAdvice,
} from "../compile/long-texts.js";
import { groupsOf } from "../syntax/dependencies.js";

/** A count up to this makes no automaton large. */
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
