import { conflictsIn } from "../compile/conflicts.js";
import { errorAt, type Located, words } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Linked } from "../resolve/link.js";
import type { Grammar } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";

/**
 * Rejects a name that one file defines twice with different languages. In a published document, or
 * with `keepGoing`, the production becomes `unreadable`. In a grammar file this throws.
 */
export function rejectDuplicates(
  grammar: Grammar,
  { keepGoing }: ReadingOptions,
  { choices }: Linked,
): Grammar {
  const result = new Map(grammar);
  const errors: Located[] = [];
  for (const choice of choices.filter(({ kind }) => kind === "error" || kind === "clash")) {
    if (conflictsIn(grammar, choice).length === 0) continue;
    const [{ kind, place }, first] = [choice, grammar.get(choice.taken.name)!];
    const name = first.plainName;
    const message = `${name} is defined a second time, and differently`;
    if (kind === "error" && !keepGoing) {
      errors.push(
        errorAt("clash", place, message),
        errorAt("clash", first, `this is the first definition of ${name}`),
      );
    }
    const error = errorAt("clash", place, words`${message} from ${first}`);
    result.set(first.name, {
      ...first,
      expression: { kind: "unreadable", ...error.place, error },
      diagnostics: [],
    });
  }
  throwIfAny(errors);
  return result;
}
