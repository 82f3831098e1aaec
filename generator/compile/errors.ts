import type { LimitExceeded } from "../limits.js";
import {
  type Citation,
  type Grammar,
  isProse,
  namesToAskFor,
  type Production,
  referencesIn,
  unqualified,
} from "../syntax/tree.js";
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
import { pathBetween } from "../syntax/dependencies.js";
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
  /** If it is `unresolved`, whether a name is missing or a rule is in prose, and what is cited for it. */
  readonly lacks?: Citation & { readonly isProse: boolean };
  /** If it is `unresolved` for several reasons, all of them. */
  readonly all?: readonly Obstacle[];
}

/** For a name that is not defined, advice such as `--edition xml-1.0-5e defines it`, if there is any. */
export type Supplier = (name: string, rfcs?: readonly number[]) => Words | undefined;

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
    const { text, cited, rfcs } = expression;
    const advice = cited ? "give that document too" : "add a file or an edition that defines it";
    const lacks = { cited, rfcs, isProse: false };
    return [{ kind: "unresolved", ...own, predicate: `only points to ${text}`, advice, lacks }];
  }
  return referencesIn(expression).flatMap((place): Obstacle | [] => {
    if (grammar.has(place.name)) return known.get(place.name) ?? [];
    const lacks = { cited: place.cited, rfcs: place.rfcs, isProse: isProse(place.name) };
    if (!lacks.isProse)
      return { kind: "unresolved", cause: place.name, place, predicate: "is not defined", lacks };
    const predicate = `has the prose ${place.name}`;
    const advice = "write that rule out in a file of your own, and give both";
    return {
      kind: "unresolved",
      cause: name,
      place,
      predicate,
      advice,
      lacks,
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
  const hintOf = ({ cause, lacks }: Obstacle, user: string): Words | undefined => {
    const source = lacks && supplier(unqualified(cause), lacks.rfcs);
    if (source !== undefined) return source;
    if (!grammar.has(cause) && !suggestions.has(cause) && suggestions.size < mostSuggestions) {
      suggestions.set(cause, suggestionFor(cause, user, grammar));
    }
    return suggestions.get(cause);
  };

  /** All that a production lacks: first what other documents have, and then what is only prose. */
  const listOf = (all: readonly Obstacle[], user: string): Words => {
    const itemOf = (one: Obstacle): Words => {
      const about = clauses(one.lacks?.cited && `see ${one.lacks.cited}`, hintOf(one, user));
      return [unqualified(one.cause), about ? words` (${about})` : ""];
    };
    const [missing, prose] = [false, true].map((wanted) =>
      all.filter(({ lacks }) => lacks?.isProse === wanted).map(itemOf),
    );
    const parts = [
      [
        missing!,
        "is not defined; give the document that defines it too",
        "are not defined; give the documents that define them too",
      ],
      [
        prose!,
        "is only prose; write that rule out in a file of your own",
        "are only prose; write those rules out in a file of your own",
      ],
    ] as const;
    const sentences = parts
      .filter(([items]) => items.length > 0)
      .map(
        ([items, one, many]) =>
          words`${joined(items, ", ")}, which ${items.length > 1 ? many : one}`,
      );
    return [
      joined(sentences, ". It also needs "),
      all.length === mostMissing ? ". It may need more" : "",
    ];
  };

  const errorOf = (name: string, obstacle: Obstacle): Located => {
    const { kind, place, cause, predicate, advice, lacks, all } = obstacle;
    if (all) return errorAt(kind, place, words`${name} needs ${listOf(all, name)}`);
    const cited = lacks?.cited;
    const subject =
      unqualified(cause) === name ? name : `${name} needs ${unqualified(cause)}, which`;
    const message = words`${subject} ${predicate}`;
    if (grammar.has(cause))
      return errorAt(kind, place, message, clauses(advice, hintOf(obstacle, name)));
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
