// Moves the command of a generated file to another edition of XML, for `update --edition`.

import type { Change } from "../compile/diff.js";
import { editions } from "../editions.js";
import { editionName, editionNamed, type GrammarOptions } from "../files/read/load.js";
import type { Recipe } from "../files/recipe.js";
import { exportsIn } from "../files/write/stored.js";
import { identifierOf, stemOf } from "../plan/roles.js";
import { UsageError } from "../report/errors.js";
import type { Replay } from "../update/replay.js";
import { scriptsThatGenerate } from "../update/scripts.js";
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

/** The XML editions that a recipe uses, apart from `edition`. */
function otherEditionsIn(recipe: Recipe, edition: string): string[] {
  const used = new Set([editionName(recipe) ?? [], recipe.imports ?? []].flat());
  return [...used].filter((name) => isXml(name) && name !== edition);
}

/** Throws if the project's own scripts would move a file back from `edition`. */
export function requireLastingMove(path: string, edition: string): void {
  const problems = scriptsThatGenerate(path).flatMap(({ manifest, name, recipe }) => {
    const others = otherEditionsIn(recipe, edition).join(" and ");
    if (others === "") return [];
    const isDefault = recipe.edition === undefined && recipe.files.length === 0;
    const change = isDefault ? `add --edition ${edition}` : `write ${edition} for ${others}`;
    return `the script "${name}" in ${manifest} would generate it under ${others} again; ${change} in that script, and run it`;
  });
  if (problems.length > 0) throw new UsageError(problems.join("; "));
}

/** What changes in a file that moves to `edition`, where its module is `code`. `undefined` if it stays. */
export async function moveOf(
  { path, recipe, grammars }: Replay,
  edition: string,
  code: string,
): Promise<(Move & { notes: readonly string[] }) | undefined> {
  const from = otherEditionsIn(recipe, edition);
  if (from.length === 0) return undefined;
  const sideOf = (one: Recipe): GrammarOptions => ({ ...one, files: grammars, strict: false });
  // The user may have changed a rule to suit the new edition, so that it fails under the old one.
  const old = { ...sideOf(recipe), keepGoing: true };
  const { only } = recipe;
  const { changes, notes } = await diff({ old, new: sideOf(movedTo(edition, recipe)), only });
  // An edition defines more productions than it exports.
  const [before, after] = [editions.get(editionName(recipe) ?? "")?.productions, exportsIn(code)];
  const isReported = ({ production, change }: Change): boolean =>
    change === "not-compared" ||
    before?.includes(production) === true ||
    after.includes(identifierOf(stemOf(production), "is"));
  return { path, from, changes: only ? changes : changes.filter(isReported), notes };
}
