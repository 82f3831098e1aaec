// Makes a regex that has look-aheads or captures take linear time. The part of it that holds one
// cannot be replaced by the regex of an automaton, so `disambiguate` alone may fail.
//
// Such a regex need not be unambiguous. It is enough that it is a choice of a few branches that each
// are, since an engine then does no more than try them one after another. So `(Host | IPv4) ':' Port`
// is safe, although some texts match both of its branches.

import { type Spend, subtract } from "../automata/dfa.js";
import type { Language } from "../automata/language.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import { isUnambiguous } from "./ambiguity.js";
import { disambiguate } from "./disambiguate.js";
import { Paths } from "./paths.js";
import { tidy } from "./rewrites.js";
import {
  alternativesOf,
  captured,
  choice,
  empty,
  isPlain,
  partsOf,
  type Regex,
  sequence,
} from "./tree.js";

const maxBranches = 64;
/** An engine tries this many paths in about a millisecond. */
const maxPaths = 100_000;

/** A way through a regex's choices. The parts that are empty on it are kept apart from its terms. */
interface Branch {
  readonly emptyParts: readonly string[];
  readonly regex: Regex;
}

/** `regexOf` gives the regex of an automaton. Throws if no linear form is found. */
export function linear(whole: Regex, regexOf: (language: Language) => Regex, spend: Spend): Regex {
  const fix = (regex: Regex): Regex => tidy(disambiguate(tidy(regex), regexOf, spend));
  const fixed = withinLimits(() => fix(whole));
  if (!(fixed instanceof LimitExceeded)) return fixed;
  if (branchesOf(whole).every(({ regex }) => isUnambiguous(regex, spend))) return whole;

  // In `' '* value:[a-z]* ' '*` an empty value could be anywhere. It is the same at the start.
  const nonEmpty = (regex: Regex): Regex =>
    regexOf(subtract(new Paths(regex, spend).language, [{ accepts: true, edges: [] }], spend));
  return choice(
    branchesOf(whole, nonEmpty).map(({ emptyParts, regex }) =>
      sequence([...emptyParts.map((name) => captured(name, empty)), fix(regex)]),
    ),
  );
}

/** Whether a regex, however ambiguous, has few paths to try in a text of up to `maxLength` characters. */
export function hasFewPaths(whole: Regex, maxLength: number, spend: Spend): boolean {
  const pathsIn = (regex: Regex): number => {
    if (regex.kind === "class") return 1;
    // At most one path leads to each end.
    if (isUnambiguous(regex, spend)) return maxLength + 1;
    if (regex.kind === "repeat") return regex.max > 1 ? Infinity : 1 + pathsIn(regex.item);
    const parts = partsOf(regex).map(pathsIn);
    return parts.reduce((a, b) => (regex.kind === "choice" ? a + b : a * b), 1);
  };
  return pathsIn(whole) <= maxPaths;
}

/** With `nonEmpty`, which takes the empty text out of a regex, an empty part is a branch of its own. */
function branchesOf(regex: Regex, nonEmpty?: (regex: Regex) => Regex): Branch[] {
  const inner = (part: Regex): Branch[] => branchesOf(part, nonEmpty);
  if (isPlain(regex)) return [{ emptyParts: [], regex }];
  if (alternativesOf(regex).length > 1) return limited(alternativesOf(regex).flatMap(inner));
  if (regex.kind === "sequence") {
    return regex.items.map(inner).reduce((starts, ends) =>
      limited(
        starts.flatMap((start) =>
          ends.map((end) => ({
            emptyParts: [...start.emptyParts, ...end.emptyParts],
            regex: sequence([start.regex, end.regex]),
          })),
        ),
      ),
    );
  }
  if (regex.kind !== "group" || regex.role.kind !== "capture") return [{ emptyParts: [], regex }];
  const { name } = regex.role;
  return inner(regex.item).flatMap(({ emptyParts, regex: item }) =>
    nonEmpty && item.matchesEmpty
      ? [
          { emptyParts, regex: captured(name, nonEmpty(item)) },
          { emptyParts: [...emptyParts, name], regex: empty },
        ]
      : { emptyParts, regex: captured(name, item) },
  );
}

function limited(branches: Branch[]): Branch[] {
  if (branches.length <= maxBranches) return branches;
  throw new LimitExceeded(maxBranches, "overlapping alternatives in its regex");
}
