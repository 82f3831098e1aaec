import { existsSync } from "node:fs";
import { formatOf, packageTypeNote, verbatimSyntaxNote } from "../files/write/format.js";
import { editionName, type GrammarOptions } from "../files/read/load.js";
import type { FileStatus } from "../files/write/write.js";
import { UsageError } from "../report/errors.js";
import { formatNotes } from "../report/text.js";
import { notFoundNote } from "../update/find-generated.js";
import { replayNote } from "../update/replay.js";
import { build, deliver } from "./build.js";
import { editionNotes } from "./edition-notes.js";

export interface GenerateOptions extends GrammarOptions {
  /** The productions, single exports and helpers to export. The module holds just what they need. */
  readonly only?: readonly string[] | undefined;
  /** Exports only regexes with no `u` flag, and predicates that run them. As CommonJS it is ES5. */
  readonly es5?: boolean | undefined;
  /** The file to write. Its extension picks the format. Without it, nothing is written. */
  readonly out?: string | undefined;
  /** The format when there is no `out`, by default `"ts"`. With `"cjs"`, a .js file is CommonJS. */
  readonly format?: "ts" | "mts" | "cts" | "js" | "mjs" | "cjs" | undefined;
  /** Writes nothing, and reports whether `out` is current. */
  readonly check?: boolean | undefined;
  /** Overwrites a file that was not generated. */
  readonly force?: boolean | undefined;
}

export interface GenerateResult {
  readonly code: string;
  /** The declaration file, for the formats that are JavaScript. */
  readonly declarations: string | undefined;
  /** What became of `out` and of its declaration file. */
  readonly files: readonly FileStatus[];
  /** The command that makes the module again. */
  readonly command: string;
  readonly notes: readonly string[];
}

/** Compiles a grammar into one module that imports nothing. */
export function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return runGenerate(options, false);
}

/** `generate`, with what only `--watch` needs. */
export async function runGenerate(
  options: GenerateOptions,
  keepsLastGood: boolean,
): Promise<GenerateResult> {
  const { files: grammars = [], only, out, check, force } = options;
  const format = formatOf(out, options.format);
  if (check && out === undefined) throw new UsageError("--check needs --out, the file to check");
  if (only?.length === 0) throw new UsageError("--only needs at least one name");
  const paths = grammars.map((file) => (typeof file === "string" ? file : file.name));
  const recipe = { ...options, files: paths, edition: editionName(options) };
  const built = await build(recipe, grammars, format);
  const { code, declarations, command } = built;
  if (out === undefined)
    return { code, declarations, command, files: [], notes: formatNotes(built.notes) };

  const onEdition = check ? [] : editionNotes(out, recipe, built.usedImports);
  const isNew = !existsSync(out);
  const delivered = await deliver(out, built, { check, force: force ?? false, keepsLastGood });
  // Whoever gives a grammar in memory makes the file again through this function.
  const isForUpdate = !check && grammars.every((file) => typeof file === "string");
  const onReplay = isForUpdate ? replayNote(out, code, paths) : [];
  const notes = [
    ...built.notes,
    ...onEdition,
    ...delivered.notes,
    ...packageTypeNote(out, format),
    ...verbatimSyntaxNote(out),
    ...onReplay,
    ...(isForUpdate && isNew && !onReplay[0] ? notFoundNote(out) : []),
  ];
  return { code, declarations, command, files: delivered.files, notes: formatNotes(notes) };
}
