import { basename, extname } from "node:path";
import type { Edition } from "../editions.js";
import type { Origin } from "../emit/header.js";
import { inputName } from "./input.js";
import { isOutside, portable, thisSystem } from "./paths.js";
import { flagsFor, type ReadingOptions } from "./reading.js";

/** The arguments of `generate` that decide what a module holds. Its header records them. */
export interface Recipe extends ReadingOptions {
  readonly files: readonly string[];
  readonly edition?: string | undefined;
  readonly only?: readonly string[] | undefined;
  readonly format?: string | undefined;
  readonly out?: string | undefined;
}

/** What a module's header says about where it came from. */
export function originOf(recipe: Recipe, edition: Edition | undefined): Origin {
  const { files, only, format, out } = recipe;
  const system = thisSystem();
  const goesWithoutSaying = out === undefined ? "ts" : extname(out).slice(1);
  const flags = {
    "--edition": recipe.edition,
    "--only": only && [...new Set(only)].sort().join(","),
    "--format": format === goesWithoutSaying ? undefined : format,
    "--out": out === undefined ? undefined : portable(out, system),
  };
  return {
    sources: [
      ...(edition?.files ?? []).map((name) => ({ name })),
      ...files.map((path) => ({
        name: basename(inputName(path)),
        outside: isOutside(path, system),
      })),
    ],
    arguments: [
      ...files.map((path) => portable(path, system)),
      ...flagsFor(recipe),
      ...Object.entries(flags).flatMap(([flag, value]) =>
        value === undefined ? [] : [flag, value],
      ),
    ],
  };
}
