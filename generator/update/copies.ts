// A build may copy or transpile a generated file, header and all. The build keeps such a copy
// current, so `update` must not write to it. docs/commands.md states this rule for users.

import { existsSync } from "node:fs";
import { normalize, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ancestorsOf } from "../files/write/format.js";
import { isFile } from "../files/read/input.js";
import { realPathOf } from "../files/links.js";
import { manifestIn } from "../files/manifest.js";
import { type Recipe, recipeIn } from "../files/recipe.js";
import { headerAt } from "../files/write/stored.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import type { GeneratedFile } from "./find-generated.js";
import { readablePath } from "./folders.js";
import { isForTypeScript, isTypeScript, moduleOf } from "./formats.js";

export interface Copy {
  readonly path: string;
  /** The generated file that it is a copy of, unless that was not found. */
  readonly original: string | undefined;
  /** The `--out` in its header. */
  readonly out: string | undefined;
}

/** Says what a file is a copy of, if a build has copied or compiled it from a generated one. */
export function copyOf({ path, header }: GeneratedFile): Copy | undefined {
  const recipe = recipeIn(header);
  const module = moduleOf(path, header);
  const original = originalOf(module, recipe);
  const isCompiled = isForTypeScript(header) && !isTypeScript(path);
  if (original === undefined && !isCompiled) return undefined;
  return { path, original: original && readablePath(original), out: recipe.out };
}

/**
 * The file that the module at `path` is a copy of: another generated file in the same package, to
 * which the header's `--out` leads from a folder above. The search ends at a folder that has its own
 * grammar for the header's command, since the command then ran there.
 */
function originalOf(path: string, { out, files }: Recipe): string | undefined {
  if (out === undefined) return undefined;
  const folders = ancestorsOf(resolve(path));
  const hasGrammar = (folder: string): boolean =>
    files.length > 0 && files.every((file) => isFile(resolve(folder, file)));
  // A build that copies `src/a.ts` is likely to copy `src/a.ebnf` along with it.
  const mayBeCopiedToo = files.every((file) => isInSameTopFolder(file, out));

  for (const [index, folder] of folders.entries()) {
    const other = resolve(folder, out);
    const isOther = realPathOf(other) !== realPathOf(path) && headerAt(other) !== undefined;
    if (isOther && packageOf(other) === packageOf(resolve(path))) return other;
    if (hasGrammar(folder) && !(mayBeCopiedToo && folders.slice(index + 1).some(hasGrammar))) break;
  }
  return undefined;
}

/** One note for all the copies that a search has skipped. */
export function copiesNote(copies: readonly Copy[]): Diagnostic[] {
  if (copies.length === 0) return [];
  const lines = copies.map(({ path, original, out = "a TypeScript module" }) =>
    original === undefined
      ? `\n  ${path}, compiled from ${out}, which was not found`
      : `\n  ${path}, a copy of ${original}`,
  );
  const subject = copies.length === 1 ? "this file, which looks" : "these files, which look";
  return [
    note("copies", [`skipped ${subject} like a build's output (to update one, name it):`, lines]),
  ];
}

function isInSameTopFolder(one: string, other: string): boolean {
  const [[top, ...rest], [otherTop]] = [normalize(one).split(sep), normalize(other).split(sep)];
  return rest.length > 0 && top === otherTop && top !== "..";
}

/**
 * Identifies a file's package within its checkout. A build may put a package.json into its output
 * too: one that only sets the module type, or a copy. A copy has the same name, or if there is none,
 * nothing that the original lacks. Neither makes that folder another package.
 */
function packageOf(path: string): string {
  const folders = ancestorsOf(path);
  const checkout = folders.find((folder) => existsSync(resolve(folder, ".git")));
  const packages = folders.flatMap((folder) => {
    const manifest = manifestIn(folder);
    return manifest && Object.keys(manifest).join() !== "type" ? { folder, manifest } : [];
  });
  const own = packages.find(({ manifest }, index) => {
    const outer = packages[index + 1]?.manifest;
    const isCopied = ([key, value]: [string, unknown]): boolean =>
      key === "type" || isDeepStrictEqual(value, outer![key]);
    return !outer || "name" in outer || !Object.entries(manifest).every(isCopied);
  });
  return JSON.stringify([checkout, own?.manifest["name"] ?? own?.folder]);
}
