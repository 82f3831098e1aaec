// Makes a regex take linear time. For a plain regex, `disambiguate` does that. But a term that holds a
// look-ahead or a capture cannot be replaced by the regex of an automaton, so `disambiguate` may fail.
//
// Such a regex need not be unambiguous. It is enough that it is a choice of a few branches that each
// are, since an engine then does no more than try them one after another. So `(Host | IPv4) ':' Port`
// is safe, although some texts match both of its branches.

import { budgetOf, type Spend, subtract } from "../../automata/dfa.js";
import type { Language } from "../../automata/language.js";
import { budgets, overBudget } from "../../budgets.js";
import { firstThatWorks, GaveUp } from "../../gave-up.js";
import { isUnambiguous } from "./ambiguity.js";
import { disambiguate } from "./disambiguate.js";
import { Paths } from "./paths.js";
import { tidy } from "../derive/rewrites.js";
import {
  alternativesOf,
  captured,
  choice,
  empty,
  isPlain,
  mapChildren,
  childrenOf,
  type Regex,
  requireWithinBudget,
  sequence,
} from "../tree.js";

const maxBranches = 64;
/** An engine tries this many paths in about a millisecond. */
const maxPaths = 100_000;

/** A regex with one alternative picked at each choice. `emptyParts` are the named parts that are empty. */
interface Branch {
  readonly emptyParts: readonly string[];
  readonly regex: Regex;
}

/**
 * Gives up if it finds no linear form. `regexOf` gives the regex of an automaton. `maxLength` is set
 * if the regex starts with a look-ahead that rejects any longer text.
 */
export function linear(
  asWritten: Regex,
  regexOf: (language: Language) => Regex,
  spend: Spend,
  maxLength = Infinity,
): Regex {
  requireWithinBudget(asWritten.size, asWritten.depth);
  const fix = (regex: Regex): Regex => tidy(disambiguate(tidy(regex), regexOf, spend));
  const fixPlainTerms = (regex: Regex): Regex => {
    // What a look-ahead holds has been made linear on its own.
    if (regex.kind === "group" && regex.role.kind === "look-ahead") return regex;
    return isPlain(regex) ? fix(regex) : mapChildren(regex, fixPlainTerms);
  };
  if (isPlain(asWritten)) return fix(asWritten);
  const whole = fixPlainTerms(asWritten);
  const wholeIf = (isSafe: boolean): Regex => {
    if (isSafe) return whole;
    throw new GaveUp("what a regex can match in linear time");
  };

  // In `' '* value:[a-z]* ' '*`, an empty value could stand at any index. Its text is the same at
  // each of them, so the branch for an empty value captures it at the start.
  const nonEmpty = (regex: Regex): Regex =>
    regexOf(subtract(new Paths(regex, spend).language, [{ accepts: true, edges: [] }], spend));
  const fixBranch = ({ emptyParts, regex }: Branch): Regex =>
    sequence([...emptyParts.map((name) => captured(name, empty)), fix(regex)]);

  return firstThatWorks(
    () => fix(whole),
    () => wholeIf(branchesOf(whole).every(({ regex }) => isUnambiguous(regex, spend))),
    () => choice(branchesOf(whole, nonEmpty).map(fixBranch)),
    () => wholeIf(maxLength < Infinity && hasFewPaths(whole, maxLength)),
  );
}

/** Whether a regex, however ambiguous, has few paths to try in a text of up to `maxLength` characters. */
function hasFewPaths(whole: Regex, maxLength: number): boolean {
  const spend = budgetOf(budgets.regexSteps);
  const pathsIn = (regex: Regex): number => {
    if (regex.kind === "class") return 1;
    // An unambiguous regex has at most one path for each length of text.
    if (isUnambiguous(regex, spend)) return maxLength + 1;
    if (regex.kind === "repeat") return regex.max > 1 ? Infinity : 1 + pathsIn(regex.item);
    const counts = childrenOf(regex).map(pathsIn);
    return counts.reduce((a, b) => (regex.kind === "choice" ? a + b : a * b), 1);
  };
  return pathsIn(whole) <= maxPaths;
}

/** With `nonEmpty`, which takes the empty text out of a regex, an empty named part gets a branch. */
function branchesOf(regex: Regex, nonEmpty?: (regex: Regex) => Regex): Branch[] {
  const inner = (node: Regex): Branch[] => branchesOf(node, nonEmpty);
  if (isPlain(regex)) return [{ emptyParts: [], regex }];
  if (alternativesOf(regex).length > 1) return ifFew(alternativesOf(regex).flatMap(inner));
  if (regex.kind === "sequence") {
    return regex.items.map(inner).reduce((starts, ends) =>
      ifFew(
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
    // `nonEmpty` goes through an automaton, which would lose a look-ahead.
    nonEmpty && item.matchesEmpty && isPlain(item)
      ? [
          { emptyParts, regex: captured(name, nonEmpty(item)) },
          { emptyParts: [...emptyParts, name], regex: empty },
        ]
      : { emptyParts, regex: captured(name, item) },
  );
}

function ifFew(branches: Branch[]): Branch[] {
  if (branches.length <= maxBranches) return branches;
  throw overBudget(maxBranches, "overlapping alternatives in its regex");
}
