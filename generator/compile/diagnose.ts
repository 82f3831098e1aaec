// What the commands say about a compiled grammar.

import type { LimitExceeded } from "../limits.js";
import type { Rivalry } from "../read/link.js";
import { type Complaint, formatComplaint, throwIfAny } from "../report/errors.js";
import { formatNotes } from "../report/notes.js";
import type { Compilation } from "./compile.js";
import { doubtsOf, remarksOf } from "./doubts.js";
import { complaintsOf, limitComplaint, obstacleKinds, type Supplier } from "./obstacles.js";
import { mendNotes, rivalDoubts } from "./rivals.js";
import { spacingDoubt } from "./spacing.js";

/** What the messages need to know about how a grammar was read. */
export interface Context {
  /** About the files as a whole. */
  readonly notes: readonly Complaint[];
  /** Whether a doubt about a rule, or a production that is left out, is an error. */
  readonly strict: boolean;
  readonly supplier: Supplier;
  readonly rivalries: readonly Rivalry[];
}

/** For each of `names` that has an obstacle, why it does not compile. */
export function reasonsFor(
  { grammar, obstacles }: Compilation,
  names: Iterable<string>,
  { supplier }: Context,
): Map<string, Complaint> {
  const stopped = [...names].filter((name) => obstacles.has(name));
  return complaintsOf(
    grammar,
    stopped.map((name) => [name, obstacles.get(name)!]),
    supplier,
  );
}

/** Throws if any of `names` has an obstacle, with one problem for each cause. */
export function requireCompiled(
  compilation: Compilation,
  names: readonly string[],
  context: Context,
): void {
  throwIfAny(causesOf(compilation, names, context));
}

/**
 * The notes to print about a grammar. `run` names the productions that will be used on text, which
 * are checked for missing space between tokens. With `--strict` it throws instead, if a rule is
 * doubtful or if one of `wanted` did not compile.
 */
export function review(
  compilation: Compilation,
  context: Context,
  { run = [], wanted = [] }: { run?: readonly string[]; wanted?: readonly string[] },
): string[] {
  const asked = [...run, ...wanted];
  const doubts = [...doubtsOf(compilation), ...rivalDoubts(compilation, context.rivalries, asked)];
  const spacing = spacingDoubt(compilation, run);
  if (context.strict)
    throwIfAny([...causesOf(compilation, wanted, context), ...doubts, ...spacing]);
  const remarks = [...mendNotes(compilation, context.rivalries, asked), ...remarksOf(compilation)];
  return [
    ...formatNotes([...context.notes, ...doubts, ...remarks]),
    ...spacing.map(formatComplaint),
  ];
}

/**
 * One note that lists all of `names` that cannot be compiled, and gives the cause of the first of
 * each kind.
 */
export function leftOutNote(
  compilation: Compilation,
  names: readonly string[],
  context: Context,
): string[] {
  const groups = obstacleKinds
    .map((kind) => ({
      kind,
      stopped: names.filter((n) => compilation.obstacles.get(n)?.kind === kind),
    }))
    .filter(({ stopped }) => stopped.length > 0);
  if (groups.length === 0) return [];
  const lists = groups.map(({ kind, stopped }) => `as ${kind}: ${stopped.join(", ")}`);
  const mendable = groups.filter(({ kind }) => kind !== "recursive");
  const shown = (mendable.length > 0 ? mendable : groups).map(({ stopped }) => stopped[0]!);
  const reasons = Array.from(reasonsFor(compilation, shown, context).values(), formatComplaint);
  return [`left out ${lists.join("; ")} (${reasons.join("; ")})`];
}

/** One note for all the productions whose regex is too large, given the limit that each one met. */
export function regexNote(
  { grammar }: Compilation,
  met: ReadonlyMap<string, LimitExceeded>,
): string[] {
  const [first] = met;
  if (!first) return [];
  const reason = limitComplaint(grammar.get(first[0])!, first[1]);
  const names = [...met.keys()].join(", ");
  return [
    `left out the regex and the pattern, and no more, of ${names} (${formatComplaint(reason)})`,
  ];
}

/** Many productions can be stopped by one mistake, which is then reported for the first of them. */
function causesOf(
  compilation: Compilation,
  names: readonly string[],
  context: Context,
): Complaint[] {
  const first = new Map(names.toReversed().map((name) => [compilation.obstacles.get(name), name]));
  const chosen = new Set(first.values());
  return [
    ...reasonsFor(
      compilation,
      names.filter((name) => chosen.has(name)),
      context,
    ).values(),
  ];
}
