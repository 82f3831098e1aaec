// What the commands say about a compiled grammar.

import type { Compilation } from "./compile.js";
import { notesOf, spacingNote } from "./notes.js";
import {
  complaintsOf,
  limitComplaint,
  type Obstacle,
  obstacleKinds,
  type Supplier,
} from "./obstacles.js";
import type { LimitExceeded } from "../limits.js";
import { type Complaint, formatComplaint, throwIfAny } from "../report/errors.js";

/** For each of `names` that has an obstacle, why it does not compile. */
export function reasonsFor(
  { grammar, obstacles }: Compilation,
  names: Iterable<string>,
  supplier: Supplier,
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
  supplier: Supplier,
): void {
  throwIfAny([...reasonsFor(compilation, oneForEachCause(compilation, names), supplier).values()]);
}

/** The notes on what was compiled. `used` are the productions that will be run on text. */
export function notesOn(compilation: Compilation, used: readonly string[] = []): string[] {
  return [...notesOf(compilation), ...spacingNote(compilation.grammar, used)].map(formatComplaint);
}

/** One note for all of `names` that cannot be compiled. It shows the likeliest mistake. */
export function leftOutNote(
  compilation: Compilation,
  names: readonly string[],
  supplier: Supplier,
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
  const reasons = Array.from(reasonsFor(compilation, shown, supplier).values(), formatComplaint);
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

function oneForEachCause({ obstacles }: Compilation, names: readonly string[]): Iterable<string> {
  const first = new Map<Obstacle | undefined, string>();
  for (const name of names)
    if (!first.has(obstacles.get(name))) first.set(obstacles.get(name), name);
  return first.values();
}
