// --import. An imported edition is a closed scope: `Candidates.scopeOf` resolves its rules among its
// own files. This file has what is left to say about it from the outside.

import type { Edition } from "../editions.js";
import { errorAt, flag, words } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import type { Candidates } from "./candidates.js";
import type { Decision } from "./choose.js";
import type { Definition } from "./definitions.js";

/** An edition that the user's files use as a library. */
export interface ImportedEdition {
  readonly edition: Edition;
  /** For each production of the edition, its name in the grammar. That is qualified if it is shadowed. */
  readonly names: ReadonlyMap<string, string>;
  /** The core rules of ABNF that it has, by their names in the grammar. */
  readonly coreRules: ReadonlySet<string>;
}

/** `keyOf` gives a definition's name in the grammar. */
export function importedEditionsOf(
  { imports }: Candidates,
  keyOf: (definition: Definition) => string,
): ImportedEdition[] {
  return Array.from(imports, ([edition, scope]) => ({
    edition,
    names: new Map(scope.all.map((one) => [scope.nameOf(one), keyOf(one)])),
    coreRules: new Set(scope.all.filter(({ file }) => file === scope.core).map(keyOf)),
  }));
}

/** If `taken` is imported, the decision between it and the other imports that define its name. */
export function chooseAmongImports(candidates: Candidates, taken: Definition): Decision {
  const { importedFrom } = taken.file;
  const name = candidates.nameOf(taken);
  const others = (importedFrom ? candidates.everywhere(name) : []).filter(
    ({ file, production }) =>
      file.importedFrom && file.importedFrom !== importedFrom && production.name === name,
  );
  return { taken, shadowed: others.map((definition) => ({ definition })) };
}

/** Throws if the base of a `=/` rule is imported. */
export function requireExtensible({ file, production }: Definition, addition: Definition): void {
  if (!file.importedFrom) return;
  const { name } = file.importedFrom;
  const message = `=/ cannot add to ${production.name}, which is imported from ${name}`;
  const advice = words`to change that edition, use ${flag("edition")} ${name} and do not import it`;
  throwIfAny([errorAt("import", addition.production, message, advice)]);
}
