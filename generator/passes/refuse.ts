import type { Located } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Grammar, Production } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";

/**
 * Treats a mistake in a rule of the user's as a syntax error. In a published document, or with
 * `keepGoing`, the production becomes `unreadable`. In a grammar file this throws.
 */
export function refuseRules(
  grammar: Grammar,
  { keepGoing }: ReadingOptions,
  mistakeIn: (production: Production) => Located | undefined,
): Grammar {
  const result = new Map(grammar);
  const fatal: Located[] = [];
  for (const production of grammar.values()) {
    const error = production.isBuiltIn ? undefined : mistakeIn(production);
    if (!error) continue;
    if (!production.isPublished && !keepGoing) fatal.push(error);
    const expression = { kind: "unreadable", ...error.place, error } as const;
    result.set(production.name, { ...production, expression, diagnostics: [] });
  }
  throwIfAny(fatal);
  return result;
}
