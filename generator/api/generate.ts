import { UsageError } from "../report/errors.js";
import { build, outputsOf } from "./build.js";
import { formatOf, packageTypeNote } from "../files/format.js";
import { editionName, type GrammarOptions } from "../files/load.js";
import { checkOutputs, type FileStatus, writeOutputs } from "../files/write.js";

export interface GenerateOptions extends GrammarOptions {
  /** The productions, single exports and helpers to export. The module holds just what they need. */
  readonly only?: readonly string[] | undefined;
  /** The file to write. Its extension picks the format. Without it, nothing is written. */
  readonly out?: string | undefined;
  /** The format when there is no `out`. Default `"ts"`. */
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
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { only, out, check = false, force = false } = options;
  const format = formatOf(out, options.format);
  if (check && out === undefined) throw new UsageError("--check needs --out, the file to check");
  if (only?.length === 0) throw new UsageError("--only needs at least one name");
  const paths = (options.files ?? []).map((file) => (typeof file === "string" ? file : file.name));
  const recipe = { ...options, files: paths, edition: editionName(options) };
  const built = await build(recipe, options.files, format);
  if (out === undefined) return { ...built, files: [] };

  const outputs = outputsOf(out, built);
  const files = await (check ? checkOutputs(outputs) : writeOutputs(outputs, force));
  return { ...built, files, notes: [...built.notes, ...(await packageTypeNote(out))] };
}
