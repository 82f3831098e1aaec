import type { Grammar } from "../read/syntax.js";
import type { Complaint } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import type { Obstacle } from "./dependencies.js";

/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const mostSuggestions = 50;

/** Words each obstacle, for the production that it stops. */
export function complaintsOf(
  grammar: Grammar,
  stopped: Iterable<readonly [string, Obstacle]>,
): Map<string, Complaint> {
  const suggestions = new Map<string, string>();
  const suggest = (missing: string, user: string): string => {
    if (!suggestions.has(missing) && suggestions.size < mostSuggestions) {
      suggestions.set(missing, suggestionFor(missing, user, grammar));
    }
    return suggestions.get(missing) ?? "";
  };

  const complaintOf = (name: string, obstacle: Obstacle): Complaint => {
    const { place } = obstacle;
    const cause = obstacle.kind === "recursive" ? obstacle.cycle[0]! : obstacle.name;
    const subject = cause === name ? name : `${name} needs ${cause}, which`;
    if (obstacle.kind === "recursive") {
      return { place, message: `${subject} is recursive: ${obstacle.cycle.join(" -> ")}` };
    }
    if (obstacle.url === undefined) {
      return { place, message: `${subject} is not defined${suggest(cause, name)}` };
    }
    const advice = "add a file or an edition that defines it";
    return { place, message: `${subject} only points to ${obstacle.url}; ${advice}` };
  };
  return new Map(Array.from(stopped, ([name, obstacle]) => [name, complaintOf(name, obstacle)]));
}

function suggestionFor(missing: string, user: string, grammar: Grammar): string {
  const parts = missing.split("-");
  if (parts.every((part) => grammar.has(part))) return `; did you mean ${parts.join(" - ")}?`;
  return didYouMean(
    missing,
    [...grammar.keys()].filter((other) => other !== user),
  );
}
