import { textOf } from "../automata/example.js";
import { type AnyLanguage, classOf } from "../automata/limits/limited-language.js";
import { exampleOnlyIn } from "../automata/limits/outlines.js";
import { rangesIn } from "../automata/table.js";
import { GaveUp, outcomeOf } from "../gave-up.js";
import { GrammarError } from "../report/errors.js";
import type { Compilation } from "./compile.js";
import { gaveUpError } from "./errors.js";

/** What became of one production between two grammars. */
export interface Change {
  production: string;
  /** `not-compared` means that it does not compile on at least one side. */
  change: "same" | "changed" | "added" | "removed" | "not-compared";
  /** A shortest string that only the old side accepts, if there is one. */
  onlyOld?: string;
  /** A shortest string that only the new side accepts, if there is one. */
  onlyNew?: string;
  /** For a class that changed, the code points gained, as inclusive pairs. */
  addedRanges?: [number, number][];
  /** For a class that changed, the code points lost, as inclusive pairs. */
  removedRanges?: [number, number][];
}

/** Compares one production. Where both sides define it, both must have tried to compile it. */
export function changeOf(production: string, old: Compilation, next: Compilation): Change {
  const definition = next.grammar.get(production);
  if (!definition) return { production, change: "removed" };
  if (!old.grammar.has(production)) return { production, change: "added" };
  const [before, after] = [old.languages.get(production), next.languages.get(production)];
  if (!before || !after) return { production, change: "not-compared" };

  const examples = outcomeOf(() => [example(before, after), example(after, before)]);
  if (examples instanceof GaveUp) {
    throw new GrammarError([gaveUpError(definition, examples)]);
  }
  const [onlyOld, onlyNew] = examples;
  if (onlyOld === undefined && onlyNew === undefined) return { production, change: "same" };

  const [oldSet, newSet] = [classOf(before), classOf(after)];
  return {
    production,
    change: "changed",
    ...(onlyOld !== undefined && { onlyOld }),
    ...(onlyNew !== undefined && { onlyNew }),
    ...(oldSet &&
      newSet && {
        addedRanges: rangesIn(newSet.without(oldSet)),
        removedRanges: rangesIn(oldSet.without(newSet)),
      }),
  };
}

function example(left: AnyLanguage, right: AnyLanguage): string | undefined {
  const codePoints = exampleOnlyIn(left, right);
  return codePoints && textOf(codePoints);
}
