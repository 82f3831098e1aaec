// What to do about a production that has no pattern for a target.

import type { CharSet } from "refa";
import type { Compilation } from "../../compile/compile.js";
import { joined } from "../../compile/describe.js";
import { lengthSubtractionsIn } from "../../compile/long-texts.js";
import { lengthAdviceFor } from "../../diagnose/length-advice.js";
import { attempt } from "../../gave-up.js";
import { regexFinder } from "../../regex/find.js";
import { clauses, type Words } from "../../report/diagnostic.js";
import { groupsOf } from "../../syntax/dependencies.js";
import { limitsAsWritten } from "../../syntax/tree.js";
import { patternOf } from "./pattern.js";
import { type Target, targets } from "./targets.js";

export function adviceOnPattern(
  compilation: Compilation,
  name: string,
  universe: CharSet,
  target: Target,
): Words | undefined {
  const { instead, noLookAhead } = target;
  const other = instead && attempt(() => patternOf(compilation, name, universe, targets[instead]));
  return clauses(
    (noLookAhead ? undefined : lengthAdviceFor(compilation, name)) ??
      separateChecks(compilation, name, universe, target),
    other ? `--for ${instead} has fewer engines to suit, and may take it` : undefined,
  );
}

/** Advises removing the limits whose patterns are long. If none is long, it names all of them. */
function separateChecks(
  compilation: Compilation,
  name: string,
  universe: CharSet,
  target: Target,
): string | undefined {
  const limited = groupsOf(compilation.grammar, [name])
    .flat()
    .filter((one) => !one.isBuiltIn && !(target.isSchema && one.name === name))
    .flatMap((production) => {
      const { expression } = production;
      const subtracted = lengthSubtractionsIn(production, compilation).map(({ min }) => {
        return {
          production,
          written: `the subtraction of ${min} or more characters`,
          max: min - 1,
        };
      });
      if (expression.kind !== "limit") return subtracted;
      return [
        ...subtracted,
        { production, written: limitsAsWritten(expression), max: expression.max },
      ];
    });
  const find = regexFinder(compilation, universe, target);
  const long = limited.filter(({ production }) => !attempt(() => find(production.name, "short")));
  const all = long[0] ? long : limited;
  const last = all.at(-1);
  if (!last) return undefined;
  const list = joined(
    all.map(({ production, written }) => `${written} from ${production.plainName}`),
    "and",
  );
  const how =
    target.noLookAhead && last.max < Infinity
      ? target.noLookAhead.replace(/\bN\b/, `${last.max}`)
      : "in code points";
  const cause = target.noLookAhead ? "this target has no look-ahead, so " : "";
  return `${cause}remove ${list} for this pattern, and check ${all[1] ? "those lengths" : "that length"} separately, ${how}`;
}
