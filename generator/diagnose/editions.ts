// Finds the edition that defines a name which a grammar lacks.

import { type BuiltIns, parseFiles } from "../documents/documents.js";
import type { ParsedFile } from "../documents/file.js";
import { standsFor } from "../documents/metadata.js";
import { editions } from "../editions.js";
import { flag, type Words, words } from "../report/diagnostic.js";

/** The editions are only parsed if a message needs them, and then only once. */
const parsed = new WeakMap<BuiltIns, ReadonlyMap<string, readonly ParsedFile[]>>();

/** Says which edition defines a name. If `rfcs` are cited for it, it has to come from one of them. */
export function editionHint(
  builtIns: BuiltIns,
  production: string,
  rfcs: readonly number[] = [],
): Words | undefined {
  const defines = ({ rules, about }: ParsedFile): boolean =>
    rules.some(({ name }) => name === production) &&
    (rfcs.length === 0 || about.number === undefined || standsFor(about, rfcs));
  const [name] = [...filesByEdition(builtIns)].find(([, files]) => files.some(defines)) ?? [];
  return name && words`${flag("edition")} ${name} defines it`;
}

function filesByEdition(builtIns: BuiltIns): ReadonlyMap<string, readonly ParsedFile[]> {
  if (!parsed.has(builtIns)) {
    const entries = Array.from(
      editions,
      ([name, edition]) => [name, parseFiles(edition, [], builtIns).files] as const,
    );
    parsed.set(builtIns, new Map(entries));
  }
  return parsed.get(builtIns)!;
}
