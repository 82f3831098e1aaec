import { basename, isAbsolute, normalize, relative, resolve, sep } from "node:path";
import type { Edition } from "../editions.js";
import type { Origin } from "../emit/header.js";
import { inputName } from "./input.js";

/** The arguments of `generate` that decide what a module holds. Its header has them. */
export interface Recipe {
  readonly files: readonly string[];
  readonly edition?: string | undefined;
  readonly only?: readonly string[] | undefined;
  readonly keepGoing?: boolean | undefined;
  readonly format?: string | undefined;
  readonly out?: string | undefined;
}

/** What a module's header says about where it came from. Relative paths are from any one folder. */
export function originOf(recipe: Recipe, edition: Edition | undefined): Origin {
  const { files, only, format, out } = recipe;
  const flags = {
    "--edition": recipe.edition,
    "--only": only && [...new Set(only)].sort().join(","),
    "--format": out === undefined && format !== "ts" ? format : undefined,
    "--out": out === undefined ? undefined : portable(out),
  };
  return {
    sources: [
      ...(edition?.files ?? []).map((name) => ({ name })),
      ...files.map((path) => ({ name: basename(inputName(path)), outside: isOutside(path) })),
    ],
    arguments: [
      ...files.map(portable),
      ...(recipe.keepGoing ? ["--keep-going"] : []),
      ...Object.entries(flags).flatMap(([flag, value]) =>
        value === undefined ? [] : [flag, value],
      ),
    ],
  };
}

/** Whether a path is absolute, and not in the working folder. */
function isOutside(path: string): boolean {
  const fromHere = relative(".", resolve(path));
  return isAbsolute(path) && (fromHere.split(sep)[0] === ".." || isAbsolute(fromHere));
}

/**
 * A path that is the same on every machine: from the working folder, with forward slashes. Of an
 * absolute path outside that folder, only the file's name is.
 */
function portable(path: string): string {
  if (path === "-") return path;
  const inside = isAbsolute(path) ? relative(".", path) : normalize(path);
  const shown = isOutside(path) ? basename(path) : inside.replaceAll(sep, "/");
  return shown.startsWith("-") ? `./${shown}` : shown;
}
