// Moves the command of a generated file to another edition of XML, for `update --edition`.

import type { Change } from "../compile/diff.js";
import { editions } from "../editions.js";
import { editionName, editionNamed, type GrammarOptions } from "../files/load.js";
import type { Recipe } from "../files/recipe.js";
import { exportsIn } from "../files/stored.js";
import { identifierOf, stemOf } from "../plan/roles.js";
import { UsageError } from "../report/errors.js";
import type { Replay } from "../update/replay.js";
import { diff } from "./diff.js";

export interface Move {
  readonly path: string;
  /** The XML editions that the file used. */
  readonly from: readonly string[];
  /** What `diff` finds for the file's exports. */
  readonly changes: readonly Change[];
}

function isXml(edition: string): boolean {
  return editions.get(edition)?.xmlVersion !== undefined;
}

export function requireXmlEdition(name: string): void {
  if (isXml(editionNamed(name).name)) return;
  const choice = [...editions.keys()].filter(isXml).join(", ");
  throw new UsageError(`${name} is no edition of XML; choose from ${choice}`);
}

/** A recipe with `edition` in place of each XML edition that it uses. */
export function movedTo(edition: string, recipe: Recipe): Recipe {
  const moved = (name: string): string => (isXml(name) ? edition : name);
  const own = editionName(recipe);
  return { ...recipe, edition: own && moved(own), imports: recipe.imports?.map(moved) };
}

/** `code` is the module under `edition`. Gives nothing for a file that uses no other XML edition. */
export async function moveOf(
  { path, recipe, grammars }: Replay,
  edition: string,
  code: string,
): Promise<(Move & { notes: readonly string[] }) | undefined> {
  const used = new Set([editionName(recipe) ?? [], recipe.imports ?? []].flat());
  const from = [...used].filter((name) => isXml(name) && name !== edition);
  if (from.length === 0) return undefined;
  const sideOf = (one: Recipe): GrammarOptions => ({ ...one, files: grammars, strict: false });
  // The user may have changed a rule to suit the new edition, so that it fails under the old one.
  const old = { ...sideOf(recipe), keepGoing: true };
  const { only } = recipe;
  const { changes, notes } = await diff({ old, new: sideOf(movedTo(edition, recipe)), only });
  // An edition defines more productions than it exports.
  const [before, after] = [editions.get(editionName(recipe) ?? "")?.productions, exportsIn(code)];
  const isExported = ({ production }: Change): boolean =>
    before?.includes(production) === true || after.includes(identifierOf(stemOf(production), "is"));
  return { path, from, changes: only ? changes : changes.filter(isExported), notes };
}
