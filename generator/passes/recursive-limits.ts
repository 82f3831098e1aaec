import { errorAt } from "../report/diagnostic.js";
import { groupsOf } from "../syntax/dependencies.js";
import { type Grammar, limitsAsWritten, referencesIn } from "../syntax/tree.js";
import type { ReadingOptions } from "./pass.js";
import { refuseRules } from "./refuse.js";

/** Rejects a limit on a rule that refers to itself. Each level would need a counter of its own. */
export function rejectRecursiveLimits(grammar: Grammar, options: ReadingOptions): Grammar {
  const limited = [...grammar.values()].filter(({ expression }) => expression.kind === "limit");
  const recursive = new Set(
    groupsOf(
      grammar,
      limited.map(({ name }) => name),
    ).flatMap((group) => {
      const { name, expression } = group[0]!;
      return group[1] || referencesIn(expression).some((used) => used.name === name) ? group : [];
    }),
  );
  return refuseRules(grammar, options, (production) => {
    const { plainName, expression } = production;
    if (expression.kind !== "limit" || !recursive.has(production)) return undefined;
    const advice = `move it to a rule of its own: Limited${plainName} ::= ${plainName} ${limitsAsWritten(expression)}`;
    return errorAt(
      "recursive limit",
      production,
      `${plainName} refers to itself, and so cannot have a limit`,
      advice,
    );
  });
}
