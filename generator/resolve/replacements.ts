// Finds the definitions that take the place of an earlier one. Whether that changes anything is not
// known until they are compiled: see diagnose/replacements.ts.

import type { ParsedFile } from "../documents/file.js";
import type { Place, Source } from "../report/place.js";
import { referencesIn } from "../syntax/tree.js";
import { type Candidates, isReal } from "./candidates.js";
import type { Definition } from "./definitions.js";

export interface Replacement {
  /** The names in the grammar of the new definition and of the one that it replaces. */
  readonly name: string;
  readonly old: string;
  /** Where the new rule is. For an addition by `=/`, that is not where its production is. */
  readonly place: Place;
  /** The files whose rules were written for the old definition. */
  readonly affects: ReadonlySet<Source>;
  /** Whether it may well be an accident. What a published document or `=/` does is deliberate. */
  readonly isSuspect: boolean;
}

/**
 * What a definition replaces: a built-in rule, and a rule of an earlier grammar file if its own file
 * uses the name as it would a private helper. `keyOf` gives a definition's name in the grammar.
 */
export function replacementsBy(
  definition: Definition,
  candidates: Candidates,
  keyOf: (definition: Definition) => string,
): Replacement[] {
  const { file, production } = definition;
  if (file.isBuiltIn || !isReal(definition)) return [];
  const { files, core } = candidates;
  const name = candidates.nameOf(definition);
  const earlier = [...(core ? [core] : []), ...files.slice(0, files.indexOf(file))].filter(
    ({ importedFrom }) => !importedFrom,
  );
  const olds = earlier
    .flatMap((other) => candidates.in(other, name)[0] ?? [])
    .filter((old) => isReal(old) && candidates.nameOf(old) === name);

  const inGrammarFile = olds.findLast((old) => !old.file.isBuiltIn && !old.file.isPublished);
  const helper = inGrammarFile && isUsedInOwnFile(definition) ? [inGrammarFile] : [];
  return [...helper, ...olds.filter((old) => old.file.isBuiltIn)].map((old) => ({
    name: keyOf(definition),
    old: keyOf(old),
    place: production,
    // RFCs often restate a core rule, and then other files are expected to follow.
    affects: sourcesOf(earlier.filter(({ isBuiltIn }) => isBuiltIn || old.file !== core)),
    isSuspect: !file.isPublished,
  }));
}

/** The replacement that `=/` makes, where `old` names the built-in rule without the addition. */
export function replacementByAddition(
  { production }: Definition,
  { files, core }: Candidates,
  names: Pick<Replacement, "name" | "old">,
): Replacement {
  const builtIn = [...(core ? [core] : []), ...files].filter(({ isBuiltIn }) => isBuiltIn);
  return { ...names, place: production, affects: sourcesOf(builtIn), isSuspect: false };
}

function isUsedInOwnFile({ file, production }: Definition): boolean {
  const fold = (name: string): string => (file.notation === "abnf" ? name.toLowerCase() : name);
  const name = fold(production.name);
  return file.rules
    .filter((rule) => fold(rule.name) !== name)
    .flatMap(({ alternatives }) => alternatives.flat().flatMap(referencesIn))
    .some((used) => fold(used.name) === name);
}

function sourcesOf(files: readonly ParsedFile[]): Set<Source> {
  return new Set(files.map(({ source }) => source));
}
