// From the arguments of `generate` to a header, and back.

import { basename, extname } from "node:path";
import { parseArgs } from "node:util";
import type { Documents } from "../documents/documents.js";
import { type Origin, parseHeader } from "../emit/header.js";
import { UsageError } from "../report/errors.js";
import { inputName } from "./read/input.js";
import { isOutside, isRooted, portable, thisSystem } from "./paths.js";
import {
  flagsFor,
  splitNames,
  readingFlags,
  readingOptionsIn,
  type SharedOptions,
} from "./reading.js";
import { headerAt } from "./write/stored.js";

/** The arguments of `generate` that decide what a module holds. Its header records them. */
export interface Recipe extends SharedOptions {
  readonly files: readonly string[];
  readonly edition?: string | undefined;
  readonly only?: readonly string[] | undefined;
  readonly es5?: boolean | undefined;
  readonly format?: string | undefined;
  readonly out?: string | undefined;
}

/** What a module's header says about where it came from. */
export function originOf(recipe: Recipe, { edition, imports }: Documents): Origin {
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
      ...[...imports, ...(edition ? [edition] : [])].flatMap((one) =>
        one.files.map((name) => ({ name })),
      ),
      ...files.map((path) => ({
        name: basename(inputName(path)),
        outside: isOutside(path, system),
      })),
    ],
    arguments: [
      ...files.map((path) => portable(path, system)),
      ...flagsFor(recipe),
      ...(recipe.es5 ? ["--es5"] : []),
      ...Object.entries(flags).flatMap(([flag, value]) =>
        value === undefined ? [] : [flag, value],
      ),
    ],
  };
}

/** Throws a `UsageError` if the header has no command that could be run again. */
export function recipeIn(header: string): Recipe {
  const parsed = parseHeader(header);
  if (!parsed) throw new UsageError("its header has no command that can be read");
  const { values, positionals: files } = parseWords(parsed.words);
  if (files.includes("-")) {
    throw new UsageError("its grammar came from standard input");
  }
  if (parsed.outside || [...files, values.out ?? ""].some((path) => isRooted(path, thisSystem()))) {
    throw new UsageError("a file of its command lay outside the folder in which it was generated");
  }
  const { edition, es5, format, out } = values;
  return {
    files,
    edition,
    es5,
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
  es5: { type: "boolean" },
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

/** What the header of the file at a path says, even if its command could not be run again. */
export function recordedAt(path: string): Recipe | undefined {
  const args = parseHeader(headerAt(path) ?? "")?.words;
  return args && lenientRecipeOf(args);
}

/** What some arguments of `generate` say about the grammar and the output. Mistakes are ignored. */
export function lenientRecipeOf(args: string[]): Recipe {
  const { values, positionals: files } = parseArgs({
    args,
    options: { ...options, out: { ...text, short: "o" } },
    allowPositionals: true,
    strict: false,
  });
  const stringIn = (value: unknown): string | undefined =>
    typeof value === "string" ? value : undefined;
  return {
    files,
    edition: stringIn(values.edition),
    imports: splitNames([values.import ?? []].flat().flatMap((value) => stringIn(value) ?? [])),
    only: stringIn(values.only)?.split(","),
    out: stringIn(values.out),
  };
}
