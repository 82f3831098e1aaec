import type { GaveUp } from "../gave-up.js";
import { errorAt, flag, type Located, type Words, words } from "../report/diagnostic.js";
import type { Place } from "../report/place.js";
import { pathBetween } from "../syntax/dependencies.js";
import {
  type Citation,
  type Grammar,
  isProse,
  plainNameOf,
  type Production,
  referencesIn,
} from "../syntax/tree.js";
import { anyDepth, type Nesting } from "./recursion.js";

/**
 * From the hardest to fix to the easiest. A production with several errors is listed under the
 * first.
 */
export const compileErrorKinds = ["recursive", "unreadable", "unresolved", "too-large"] as const;

/** Why a production has no automaton. */
export interface CompileError {
  readonly kind: (typeof compileErrorKinds)[number];
  /** The name that is to blame: that of the production, or of one that it needs. */
  readonly cause: string;
  readonly place: Place;
  /** The rest of a sentence that starts with that name, such as `is not defined`. */
  readonly predicate: Words;
  readonly advice?: Words | undefined;
  /** If it is `unresolved`, whether a name is missing or a rule is in prose, and what is cited for it. */
  readonly lacks?: Citation & { readonly isProse: boolean; readonly isExtended?: true | undefined };
  /** If it is `unresolved` for several reasons, all of them. */
  readonly all?: readonly CompileError[];
}

const maxCycleShown = 12;
/** Without a bound, a chain of rules that each lack a name would take quadratic time. */
export const maxMissing = 100;

/** What is wrong in a production itself, and with the names that it uses. */
export function compileErrorsIn(
  production: Production,
  grammar: Grammar,
  known: ReadonlyMap<string, CompileError>,
): CompileError[] {
  const { name, expression } = production;
  if (expression.kind === "too-large") return [tooLargeError(production, expression.exceeded)];
  const own = { cause: name, place: expression };
  if (expression.kind === "unreadable") {
    const { message, advice } = expression.error;
    return [{ kind: "unreadable", ...own, predicate: words`cannot be read: ${message}`, advice }];
  }
  if (expression.kind === "pointer") {
    const { text, cited, rfcs, isExtended } = expression;
    const advice = cited ? "give that document too" : "add a file or an edition that defines it";
    const lacks = { cited, rfcs, isProse: false, isExtended };
    return [{ kind: "unresolved", ...own, predicate: `only points to ${text}`, advice, lacks }];
  }
  return referencesIn(expression).flatMap((place): CompileError | [] => {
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

export function recursionError(grammar: Grammar, nesting: Nesting): CompileError {
  const { reference: place, referrer, isEndless } = nesting;
  const path = pathBetween(grammar, place.name, referrer);
  if (path.length > maxCycleShown) path.splice(maxCycleShown, Infinity, "...");
  const advice = referrer.includes(anyDepth)
    ? "--max-depth cannot limit what is on the right of a -"
    : words`to compile it for texts that nest only so deep, give ${flag("max-depth")}`;
  const cycle = [...path, place.name].map((name) => plainNameOf(grammar, name)).join(" -> ");
  const predicate = `is recursive: ${cycle}`;
  return {
    kind: "recursive",
    cause: place.name,
    place,
    predicate,
    advice: isEndless ? undefined : advice,
  };
}

export function tooLargeError(production: Production, exceeded: string): CompileError {
  const depth = production.maxDepth ? ` at --max-depth ${production.maxDepth}` : "";
  return {
    kind: "too-large",
    cause: production.name,
    place: production,
    predicate: `exceeds ${exceeded}${depth}`,
  };
}

/** The error for a production that compiles, but whose regex or comparison we gave up on. */
export function gaveUpError(production: Production, { exceeded }: GaveUp, advice?: Words): Located {
  return errorAt("too-large", production, `${production.name} exceeds ${exceeded}`, advice);
}

/**
 * The error that is hardest to fix. One for a missing name also lists all the other missing names.
 */
export function worstOf(
  grammar: Grammar,
  errors: readonly CompileError[],
): CompileError | undefined {
  const worst = compileErrorKinds
    .map((kind) => errors.find((one) => one.kind === kind))
    .find(Boolean);
  if (worst?.kind !== "unresolved") return worst;
  const reasons = errors.flatMap((one) => (one.kind === worst.kind ? (one.all ?? one) : []));
  const all = [
    ...new Map(reasons.map((one) => [plainNameOf(grammar, one.cause), one])).values(),
  ].slice(0, maxMissing);
  return all.length > (worst.all?.length ?? 1) ? { ...worst, all } : worst;
}
