// From a generated file back to the command that made it. A header is data, and is never trusted.

import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Format } from "../emit/emit.js";
import { ancestorsOf, declarationPathOf, formatOf } from "../files/write/format.js";
import { isFile } from "../files/read/input.js";
import { realPathOf } from "../files/links.js";
import { fromHere, isOutside, startOf, thisSystem } from "../files/paths.js";
import { type Recipe, recipeIn } from "../files/recipe.js";
import { headerAt } from "../files/write/stored.js";
import { type Diagnostic, note, type Words, words } from "../report/diagnostic.js";
import { UsageError, wordsOf } from "../report/errors.js";
import { copyOf } from "./copies.js";
import type { GeneratedFile } from "./find-generated.js";
import { entriesIn, linksBelow, readablePath } from "./folders.js";
import { isTypeScript, moduleOf } from "./formats.js";

export interface Replay {
  readonly path: string;
  readonly recipe: Recipe;
  readonly format: Format;
  /** The recipe's grammar files, as paths from the working folder. */
  readonly grammars: readonly string[];
}

/**
 * How to make a file again. Throws a `UsageError` that says why, if that cannot be done. `roots`
 * are the paths that were searched.
 */
export function replayOf(
  { path: found, header }: GeneratedFile,
  roots: readonly string[] = [],
): Replay {
  const beside = moduleOf(found, header);
  // A declaration file follows its module, even if its own header is out of date.
  const recipe = recipeIn(beside === found ? header : (headerAt(beside) ?? header));
  const { out, files } = recipe;
  const format = formatOf(out, recipe.format);
  if (format.endsWith("ts") !== isTypeScript(beside)) {
    throw new UsageError(`its header is that of a .${format} file`);
  }

  const replayFrom = (folder: string, path: string): Replay => {
    return {
      path,
      recipe,
      format,
      grammars: files.map((file) => readablePath(resolve(folder, file))),
    };
  };
  const fits = ({ grammars }: Replay): boolean => grammars.every(isFile);
  /** The command may have run in a folder from which `out` leads to the file through a link. */
  const throughLinks = (near: readonly string[]): Replay[] => {
    if (out === undefined) return [];
    const [written, real] = [beside === found ? out : declarationPathOf(out), realPathOf(found)];
    return [...new Set(near.flatMap((path) => ancestorsOf(resolve(path))))]
      .filter((folder) => realPathOf(resolve(folder, written)) === real)
      .map((folder) => replayFrom(folder, readablePath(resolve(folder, out))));
  };
  const direct = foldersOf(resolve(beside), recipe).map((folder) => replayFrom(folder, beside));
  // The ancestors of any name in the working folder are that folder and those above it.
  const all = [...direct, ...throughLinks([found, realPathOf(found), "here"])];
  if (!all.some(fits)) all.push(...throughLinks([".", ...roots].flatMap(linksBelow)));

  const replay = chosenOf(all.filter(fits));
  if (replay && !existsSync(replay.path)) throw new UsageError(`its module ${replay.path} is gone`);
  if (replay) return replay;
  if (all.length === 0) {
    const advice = "move it back, or generate it again where it is";
    throw new UsageError(`it was written as ${out}, and has been moved; ${advice}`);
  }
  const missing = direct.length > 1 ? files : all[0]!.grammars.filter((file) => !isFile(file));
  const why = "is gone, came from standard input, or lay outside the command's folder";
  throw new UsageError(`its grammar ${missing.join(", ")} ${why}`);
}

/** One of several ways to make a file, which have to agree on the grammar. */
function chosenOf(replays: readonly Replay[]): Replay | undefined {
  const keyOf = ({ grammars }: Replay): string =>
    grammars.map((path) => realPathOf(path)).join("\0");
  const [first] = replays;
  const other = replays.find((one) => keyOf(one) !== keyOf(first!));
  if (other) {
    throw new UsageError(
      `its grammar may be ${first!.grammars.join(", ")} or ${other.grammars.join(", ")}`,
    );
  }
  // If the module is a link, its declarations lie beside the link and not beside its target.
  return replays.find(({ path }) => existsSync(declarationPathOf(path))) ?? first;
}

/** A note if `update` could not make a file again that has just been written from these grammars. */
export function replayNote(out: string, header: string, grammars: readonly string[]): Diagnostic[] {
  let reason: Words = "it would read another grammar of the same name";
  try {
    const file = { path: out, header, named: true };
    const original = copyOf(file)?.original;
    if (original !== undefined) {
      const advice = `to update it, name it; or run generate from the folder of its package`;
      return [
        note("replay", `update will skip ${out}, as it looks like a copy of ${original}`, advice),
      ];
    }
    const found = replayOf(file).grammars;
    if (
      found.every((path, index) => relative(realPathOf(path), realPathOf(grammars[index]!)) === "")
    )
      return [];
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    reason = wordsOf(error) ?? error.message;
  }
  const system = thisSystem();
  const outside = [...grammars, out].filter((path) => isOutside(path, system));
  const advice = grammars.includes("-")
    ? "save the grammar in a file, and give that"
    : outside.length > 0
      ? `give a relative path: ${outside.map((path) => fromHere(path, system)).join(", ")}`
      : "run generate in a folder that holds both the grammar and the output";
  return [note("replay", words`update cannot make ${out} again, as ${reason}`, advice)];
}

/** The folders in which the command may have run, given the path of its output. */
function foldersOf(path: string, { out, files }: Recipe): string[] {
  if (out === undefined) return ancestorsOf(path);
  const start = startOf(path, out, thisSystem());
  if (!start) return [];
  // `../src/a.ts` does not say which folder it went up from, so each one is a candidate.
  let folders = [start.folder];
  for (let up = files.length > 0 ? start.up : 0; up > 0; up--) folders = folders.flatMap(foldersIn);
  return folders;
}

function foldersIn(folder: string): string[] {
  return entriesIn(folder)
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .map(({ name }) => join(folder, name));
}
