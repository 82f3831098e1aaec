// Finds the editions that define the names which a grammar lacks.

import { type BuiltIns, parseFiles } from "../documents/documents.js";
import type { ParsedFile } from "../documents/file.js";
import { standsFor } from "../documents/metadata.js";
import { type Edition, editions } from "../editions.js";
import { flag, type Words, words } from "../report/diagnostic.js";
import type { Sources } from "../resolve/sources.js";

/** A name that is not defined, and the RFCs that are cited for it, if any. */
export interface Missing {
  readonly name: string;
  readonly rfcs?: readonly number[] | undefined;
}

/** The editions are only parsed if a message needs them, and then only once. */
const parsed = new WeakMap<BuiltIns, ReadonlyMap<Edition, readonly ParsedFile[]>>();

/** The editions that define a name. If RFCs are cited for it, it has to come from one of them. */
export function editionsDefining({ name, rfcs = [] }: Missing, builtIns: BuiltIns): Edition[] {
  const defines = ({ rules, about }: ParsedFile): boolean =>
    rules.some((rule) => rule.name === name) &&
    (rfcs.length === 0 || about.number === undefined || standsFor(about, rfcs));
  return [...filesByEdition(builtIns)].flatMap(([one, files]) => (files.some(defines) ? one : []));
}

/**
 * What to import for some missing names, along with what is imported already. It takes few editions,
 * because two that define one name differently cannot both be used.
 */
export function importsFor(missing: readonly Missing[], { builtIns, imports }: Sources): Edition[] {
  const chosen = new Set(imports.map(({ edition }) => edition));
  let left = missing.map((one) => editionsDefining(one, builtIns)).filter((all) => all.length > 0);
  while (left.length > 0) {
    const countOf = (edition: Edition): number =>
      left.filter((all) => all.includes(edition)).length;
    const best = [...editions.values()].reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
    chosen.add(best);
    left = left.filter((all) => !all.includes(best));
  }
  return [...editions.values()].filter((edition) => chosen.has(edition));
}

export function importFlagFor(imports: readonly Edition[]): Words {
  return words`${flag("import")} ${imports.map(({ name }) => name).join()}`;
}

/** Advice for some requested names that a grammar lacks, if an edition defines the first. */
export function editionHint(names: readonly string[], sources: Sources): Words | undefined {
  const missing = names.map((name) => ({ name }));
  const [edition] = editionsDefining(missing[0]!, sources.builtIns);
  if (!edition) return undefined;
  return sources.fromFiles.length > 0
    ? words`${importFlagFor(importsFor(missing, sources))} defines it`
    : words`${flag("edition")} ${edition.name} defines it`;
}

function filesByEdition(builtIns: BuiltIns): ReadonlyMap<Edition, readonly ParsedFile[]> {
  if (!parsed.has(builtIns)) {
    const filesOf = (edition: Edition): readonly ParsedFile[] =>
      parseFiles({ edition, imports: [], texts: [], builtIns }).files;
    parsed.set(builtIns, new Map(Array.from(editions.values(), (one) => [one, filesOf(one)])));
  }
  return parsed.get(builtIns)!;
}
