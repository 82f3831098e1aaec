import type { LimitExceeded } from "../limits.js";
import {
  type Grammar,
  isProse,
  namesToAskFor,
  type Production,
  referencesIn,
  unqualified,
} from "../read/syntax.js";
import {
  clauses,
  errorAt,
  flag,
  joined,
  type Located,
  type Words,
  words,
} from "../report/diagnostic.js";
import { didYouMean } from "../report/nearest.js";
import type { Place } from "../report/place.js";
import { pathBetween } from "./dependencies.js";
import { anyDepth, type Nesting } from "./recursion.js";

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
  readonly predicate: Words;
  readonly advice?: Words | undefined;
  /** For a name that is missing, the document that is cited for it. */
  readonly cited?: string | undefined;
  /** If it is `unresolved` for several reasons, all of them. */
  readonly all?: readonly Obstacle[];
}

/** For a name that is not defined, advice such as `--edition xml-1.0-5e defines it`, if there is any. */
export type Supplier = (name: string) => Words | undefined;

const longestCycleShown = 12;
/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const mostSuggestions = 50;
/** Without a bound, a chain of rules that each lack a name would take quadratic time. */
const mostMissing = 100;

/** What is wrong in a production itself, and with the names that it uses. */
export function obstaclesIn(
  production: Production,
  grammar: Grammar,
  known: ReadonlyMap<string, Obstacle>,
): Obstacle[] {
  const { name, expression } = production;
  if (expression.kind === "too-large") return [limitObstacle(production, expression.limit)];
  const own = { cause: name, place: expression };
  if (expression.kind === "unreadable") {
    const { message, advice } = expression.error;
    return [{ kind: "unreadable", ...own, predicate: words`cannot be read: ${message}`, advice }];
  }
  if (expression.kind === "pointer") {
    const { text, cited } = expression;
    const advice = cited ? "give that document too" : "add a file or an edition that defines it";
    return [{ kind: "unresolved", ...own, predicate: `only points to ${text}`, advice, cited }];
  }
  return referencesIn(expression).flatMap((place): Obstacle | [] => {
    if (grammar.has(place.name)) return known.get(place.name) ?? [];
    if (!isProse(place.name)) {
      return {
        kind: "unresolved",
        cause: place.name,
        place,
        predicate: "is not defined",
        cited: place.cited,
      };
    }
    const predicate = `has the prose ${place.name}`;
    const advice = "write that rule out in a file of your own, and give both";
    return {
      kind: "unresolved",
      cause: name,
      place,
      predicate,
      advice,
      cited: `the prose ${place.name}`,
    };
  });
}

export function recursionObstacle(grammar: Grammar, nesting: Nesting): Obstacle {
  const { reference: place, user, isEndless } = nesting;
  const path = pathBetween(grammar, place.name, user);
  if (path.length > longestCycleShown) path.splice(longestCycleShown, Infinity, "...");
  const advice = user.includes(anyDepth)
    ? "--max-depth cannot limit what stands on the right of a -"
    : words`to compile it for texts that nest only so deep, give ${flag("max-depth")}`;
  const cycle = [...path, place.name].map(unqualified).join(" -> ");
  const predicate = `is recursive: ${cycle}`;
  return {
    kind: "recursive",
    cause: place.name,
    place,
    predicate,
    advice: isEndless ? undefined : advice,
  };
}

export function limitObstacle(production: Production, limit: string): Obstacle {
  const depth = production.maxDepth ? ` at --max-depth ${production.maxDepth}` : "";
  return {
    kind: "too-large",
    cause: production.name,
    place: production,
    predicate: `passes ${limit}${depth}`,
  };
}

/** The error for a production that compiles, but whose regex or comparison passes a limit. */
export function limitError(
  production: Production,
  { limit }: LimitExceeded,
  advice?: Words,
): Located {
  return errorAt("too-large", production, `${production.name} passes ${limit}`, advice);
}

/** The obstacle that is hardest to mend. One for a missing name also lists all the others. */
export function worstOf(obstacles: readonly Obstacle[]): Obstacle | undefined {
  const worst = obstacleKinds
    .map((kind) => obstacles.find((one) => one.kind === kind))
    .find(Boolean);
  if (worst?.kind !== "unresolved") return worst;
  const reasons = obstacles.flatMap((one) => (one.kind === worst.kind ? (one.all ?? one) : []));
  const all = [...new Map(reasons.map((one) => [unqualified(one.cause), one])).values()].slice(
    0,
    mostMissing,
  );
  return all.length > (worst.all?.length ?? 1) ? { ...worst, all } : worst;
}

/** An error for each production that is stopped, such as `A needs B, which is not defined`. */
export function errorsOf(
  grammar: Grammar,
  stopped: Iterable<readonly [string, Obstacle]>,
  supplier: Supplier,
): Map<string, Located> {
  const suggestions = new Map<string, string | undefined>();
  const hintOf = ({ cause }: Obstacle, user: string): Words | undefined => {
    const source = supplier(unqualified(cause));
    if (source !== undefined) return source;
    if (!grammar.has(cause) && !suggestions.has(cause) && suggestions.size < mostSuggestions) {
      suggestions.set(cause, suggestionFor(cause, user, grammar));
    }
    return suggestions.get(cause);
  };

  const errorOf = (name: string, obstacle: Obstacle): Located => {
    const { kind, place, cause, predicate, advice, cited, all } = obstacle;
    if (all) {
      const names = all.map((one) => {
        const about = clauses(one.cited && `see ${one.cited}`, hintOf(one, name));
        return [unqualified(one.cause), about ? words` (${about})` : ""];
      });
      const more = all.length === mostMissing ? " and perhaps more" : "";
      const message = words`${name} needs ${joined(names, ", ")}${more}, which are not defined`;
      return errorAt(kind, place, message, "give the documents that define them too");
    }
    const subject =
      unqualified(cause) === name ? name : `${name} needs ${unqualified(cause)}, which`;
    const message = words`${subject} ${predicate}`;
    if (grammar.has(cause))
      return errorAt(kind, place, message, clauses(advice, cited && hintOf(obstacle, name)));
    const source = cited
      ? `see ${cited}, and give that document too`
      : grammar.get(name)!.inAnyCase
        ? "give the document that defines it too"
        : undefined;
    return errorAt(kind, place, message, clauses(source, hintOf(obstacle, name)));
  };
  return new Map(Array.from(stopped, ([name, obstacle]) => [name, errorOf(name, obstacle)]));
}

function suggestionFor(missing: string, user: string, grammar: Grammar): string | undefined {
  const parts = missing.split("-");
  const canSubtract = !grammar.get(user)!.inAnyCase && parts.every((part) => grammar.has(part));
  if (canSubtract) return `did you mean ${parts.join(" - ")}?`;
  return didYouMean(
    missing,
    namesToAskFor(grammar).filter((other) => other !== user),
  );
}
