import type { LimitExceeded } from "../limits.js";
import { type Grammar, type Production, referencesIn } from "../read/syntax.js";
import type { Complaint } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import type { Place } from "../report/place.js";
import { pathBetween } from "./dependencies.js";
import type { Irregularity } from "./recursion.js";

/**
 * From the hardest to mend to the easiest. A production with several obstacles is listed under the
 * first.
 */
export const obstacleKinds = ["recursive", "unreadable", "unresolved", "too-large"] as const;

/** Why a production has no automaton. */
export interface Obstacle {
  readonly kind: (typeof obstacleKinds)[number];
  /** The name that is to blame: that of the production, or of one that it needs. */
  readonly cause: string;
  readonly place: Place;
  /** The rest of a sentence that starts with that name, such as `is not defined`. */
  readonly predicate: string;
}

/**
 * For a name that is not defined, advice such as `--edition xml-1.0-5e defines it`, if there is
 * any.
 */
export type Supplier = (name: string) => string | undefined;

const longestCycleShown = 12;
/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const mostSuggestions = 50;

/** What is wrong in a production itself, and with the names that it uses. */
export function obstaclesIn(
  { name, expression }: Production,
  grammar: Grammar,
  known: ReadonlyMap<string, Obstacle>,
): Obstacle[] {
  const own = { cause: name, place: expression };
  if (expression.kind === "unreadable") {
    return [{ kind: "unreadable", ...own, predicate: `cannot be read: ${expression.message}` }];
  }
  if (expression.kind === "pointer") {
    const predicate = `only points to ${expression.text}; add a file or an edition that defines it`;
    return [{ kind: "unresolved", ...own, predicate }];
  }
  return referencesIn(expression).flatMap((place): Obstacle | [] =>
    grammar.has(place.name)
      ? (known.get(place.name) ?? [])
      : { kind: "unresolved", cause: place.name, place, predicate: "is not defined" },
  );
}

export function recursionObstacle(grammar: Grammar, irregularity: Irregularity): Obstacle {
  const { reference: place, user } = irregularity;
  const path = pathBetween(grammar, place.name, user);
  if (path.length > longestCycleShown) path.splice(longestCycleShown, Infinity, "...");
  const predicate = `is recursive: ${[...path, place.name].join(" -> ")}`;
  return { kind: "recursive", cause: place.name, place, predicate };
}

/** The complaint for a production that compiles, but whose regex or comparison passes a limit. */
export function limitComplaint(production: Production, { message }: LimitExceeded): Complaint {
  return { place: production, message: `${production.name} passes ${message}` };
}

export function worstOf(obstacles: readonly Obstacle[]): Obstacle | undefined {
  return obstacleKinds.map((kind) => obstacles.find((one) => one.kind === kind)).find(Boolean);
}

/** A message for each production that is stopped, such as `A needs B, which is not defined`. */
export function complaintsOf(
  grammar: Grammar,
  stopped: Iterable<readonly [string, Obstacle]>,
  supplier?: Supplier,
): Map<string, Complaint> {
  const suggestions = new Map<string, string>();
  const suggest = (missing: string, user: string): string => {
    const source = supplier?.(missing);
    if (source !== undefined) return `; ${source}`;
    if (!suggestions.has(missing) && suggestions.size < mostSuggestions) {
      suggestions.set(missing, suggestionFor(missing, user, grammar));
    }
    return suggestions.get(missing) ?? "";
  };

  const complaintOf = (name: string, { cause, place, predicate }: Obstacle): Complaint => {
    const subject = cause === name ? name : `${name} needs ${cause}, which`;
    const hint = grammar.has(cause) ? "" : suggest(cause, name);
    return { place, message: `${subject} ${predicate}${hint}` };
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
