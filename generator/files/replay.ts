// From a generated file back to the command that made it. A header is data, and is never trusted.

import { existsSync, readdirSync } from "node:fs";
import { isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import type { Format } from "../emit/emit.js";
import { parseHeader } from "../emit/header.js";
import { UsageError } from "../report/errors.js";
import type { GeneratedFile } from "./find-generated.js";
import { ancestorsOf, formatOf } from "./format.js";
import { isFile } from "./input.js";
import type { Recipe } from "./origin.js";

export interface Replay {
  readonly path: string;
  readonly recipe: Recipe;
  readonly format: Format;
  /** The recipe's grammar files, as paths from the working folder. */
  readonly grammars: readonly string[];
}

/** Nothing for a copy that a compiler made. Throws a `UsageError` that says why a file cannot be made. */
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
    recipe.files.map((file) => fromHere(resolve(folder, file)));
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

function recipeIn(header: string): Recipe {
  const parsed = parseHeader(header);
  if (!parsed) throw new UsageError("its header has no command that can be read");
  const { values, positionals: files } = parseWords(parsed.words);
  if (files.includes("-")) {
    throw new UsageError("its grammar came from standard input");
  }
  if (parsed.outside || [...files, values.out ?? ""].some(isAbsolute)) {
    throw new UsageError("a file of its command lay outside the folder in which it was generated");
  }
  const { edition, format, out } = values;
  return {
    files,
    edition,
    format,
    out,
    only: values.only?.split(","),
    keepGoing: values["keep-going"],
  };
}

const text = { type: "string" } as const;
const options = {
  edition: text,
  only: text,
  format: text,
  out: text,
  "keep-going": { type: "boolean" },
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
  const steps = normalize(out).split(sep);
  const down = steps.filter((step) => step !== "..");
  const turn = resolve(path, ...down.map(() => ".."));
  if (join(turn, ...down) !== path) {
    const advice = "move it back, or generate it again where it is";
    throw new UsageError(`it was written as ${out}, and has been moved; ${advice}`);
  }
  // A path that went up does not say from where.
  let folders = [turn];
  for (let up = files.length > 0 ? steps.length - down.length : 0; up > 0; up--) {
    folders = folders.flatMap(foldersIn);
  }
  return folders;
}

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .map(({ name }) => join(folder, name));
}

/** A file that is called `-` must not be taken for standard input. */
function fromHere(path: string): string {
  return relative(".", path).replace(/^-$/, "./-");
}
