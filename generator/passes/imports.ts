import { importConflictIn } from "../compile/conflicts.js";
import { errorAt } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Linked } from "../resolve/link.js";
import type { Grammar } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";

/** Throws if a rule uses a name that two imported editions define differently. */
export function rejectAmbiguousImports(
  grammar: Grammar,
  _options: ReadingOptions,
  { choices }: Linked,
): Grammar {
  // One error for each name is enough, at its first use.
  const uses = choices.filter(({ kind }) => kind === "used import");
  const first = uses.filter(
    ({ taken }, index) => uses.findIndex((other) => other.taken.name === taken.name) === index,
  );
  throwIfAny(
    first.flatMap((choice) => {
      const conflict = importConflictIn(grammar, choice);
      return conflict ? errorAt("import", choice.place, ...conflict) : [];
    }),
  );
  return grammar;
}
