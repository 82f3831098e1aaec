// From a generated file back to the command that made it. A header is data, and is never trusted.

import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Format } from "../emit/emit.js";
import { parseHeader } from "../emit/header.js";
import { UsageError } from "../report/errors.js";
import type { GeneratedFile } from "./find-generated.js";
import { ancestorsOf, formatOf } from "./format.js";
import { isFile } from "./input.js";
import type { Recipe } from "./origin.js";
import { fromHere, isOutside, isRooted, startOf, thisSystem } from "./paths.js";
import { readingFlags, readingOptionsIn } from "./reading.js";

export interface Replay {
  readonly path: string;
  readonly recipe: Recipe;
  readonly format: Format;
  /** The recipe's grammar files, as paths from the working folder. */
  readonly grammars: readonly string[];
}

/**
 * How to make a file again. Throws a `UsageError` that says why, if that cannot be done. Returns
 * `undefined` for JavaScript that a compiler made from a generated .ts file, which has the header
 * too.
 */
export function replayOf({ path: found, header, named }: GeneratedFile): Replay | undefined {
  const recipe = recipeIn(header);
  const format = formatOf(recipe.out, recipe.format);
  // A declaration file is made along with its module.
  const path = format.endsWith("js") ? found.replace(/\.d\.([cm]?)ts$/, ".$1js") : found;
  const isTypeScript = /(?<!\.d)\.[cm]?ts$/.test(path);
  if (format.endsWith("ts") !== isTypeScript) {
    if (named || isTypeScript) throw new UsageError(`its header is that of a .${format} file`);
    return undefined;
  }
  if (path !== found && !existsSync(path)) throw new UsageError(`its module ${path} is gone`);

  const folders = foldersOf(resolve(path), recipe);
  const grammarsFrom = (folder: string): string[] =>
    recipe.files.map((file) => readablePath(resolve(folder, file)));
  const fitting = folders.map(grammarsFrom).filter((paths) => paths.every(isFile));
  const [grammars, other] = new Map(fitting.map((paths) => [paths.join("\0"), paths])).values();
  if (other)
    throw new UsageError(`its grammar may be ${grammars!.join(", ")} or ${other.join(", ")}`);
  if (grammars) return { path, recipe, format, grammars };
  const missing =
    folders.length === 1 ? grammarsFrom(folders[0]!).filter((file) => !isFile(file)) : recipe.files;
  const why = "is gone, came from standard input, or lay outside the command's folder";
  throw new UsageError(`its grammar ${missing.join(", ")} ${why}`);
}

/** A note if `update` could not make a file again that has just been written from these grammars. */
export function replayNote(out: string, header: string, grammars: readonly string[]): string[] {
  let reason = "it would read another grammar of the same name";
  try {
    const found = replayOf({ path: out, header, named: true })!.grammars;
    if (found.every((path, index) => relative(path, grammars[index]!) === "")) return [];
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    reason = error.message;
  }
  const system = thisSystem();
  const outside = [...grammars, out].filter((path) => isOutside(path, system));
  const advice = grammars.includes("-")
    ? "save the grammar in a file, and give that"
    : outside.length > 0
      ? `give a relative path: ${outside.map((path) => fromHere(path, system)).join(", ")}`
      : "run generate in a folder that holds both the grammar and the output";
  return [`update cannot make ${out} again, as ${reason}; ${advice}`];
}

function recipeIn(header: string): Recipe {
  const parsed = parseHeader(header);
  if (!parsed) throw new UsageError("its header has no command that can be read");
  const { values, positionals: files } = parseWords(parsed.words);
  if (files.includes("-")) {
    throw new UsageError("its grammar came from standard input");
  }
  if (parsed.outside || [...files, values.out ?? ""].some((path) => isRooted(path, thisSystem()))) {
    throw new UsageError("a file of its command lay outside the folder in which it was generated");
  }
  const { edition, format, out } = values;
  return {
    files,
    edition,
    format,
    out,
    only: values.only?.split(","),
    ...readingOptionsIn(values),
  };
}

const text = { type: "string" } as const;
const options = {
  edition: text,
  only: text,
  format: text,
  out: text,
  ...readingFlags,
} as const;

function parseWords(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const reason = error instanceof Error ? error.message.split(". ")[0]! : String(error);
    throw new UsageError(`its header has a command that this release does not write: ${reason}`);
  }
}

/** The folders in which the command may have run, given where its output is now. */
function foldersOf(path: string, { out, files }: Recipe): string[] {
  if (out === undefined) return ancestorsOf(path);
  const start = startOf(path, out, thisSystem());
  if (!start) {
    const advice = "move it back, or generate it again where it is";
    throw new UsageError(`it was written as ${out}, and has been moved; ${advice}`);
  }
  // `../src/a.ts` does not say which folder it went up from, so each one is a candidate.
  let folders = [start.folder];
  for (let up = files.length > 0 ? start.up : 0; up > 0; up--) folders = folders.flatMap(foldersIn);
  return folders;
}

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .map(({ name }) => join(folder, name));
}

/** A file that is called `-` must not be taken for standard input. */
function readablePath(path: string): string {
  return relative(".", path).replace(/^-$/, "./-");
}
