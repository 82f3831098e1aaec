import type { Format } from "../emit/emit.js";
import { commandOf } from "../emit/header.js";
import { UsageError } from "../report/errors.js";
import { leftOutNote, notesOn, regexNote } from "./diagnose.js";
import { type GrammarOptions, load } from "./load.js";
import { originOf } from "./origin.js";
import { selectAll, selectOnly } from "./select.js";
import { checkOutputs, type FileStatus, type Output, writeOutputs } from "./write.js";

export interface GenerateOptions extends GrammarOptions {
  /** The productions and helpers to export. The module holds just what they need. */
  readonly only?: readonly string[] | undefined;
  /** The file to write. Its extension picks the format. Without it, nothing is written. */
  readonly out?: string | undefined;
  /** The format when there is no `out`. Default `"ts"`. */
  readonly format?: "ts" | "js" | "mjs" | "cjs" | undefined;
  /** Writes nothing, and reports whether `out` is current. */
  readonly check?: boolean | undefined;
  /** Overwrites a file that was not generated. */
  readonly force?: boolean | undefined;
}

export interface GenerateResult {
  readonly code: string;
  /** The declaration file, for every format but `ts`. */
  readonly declarations: string | undefined;
  /** What became of `out` and of its declaration file. */
  readonly files: readonly FileStatus[];
  /** The command that makes the module again. */
  readonly command: string;
  readonly notes: readonly string[];
}

const formats: readonly Format[] = ["ts", "js", "mjs", "cjs"];

/** Compiles a grammar into one module that imports nothing. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { only, out, check = false, force = false } = options;
  const format = formatOf(options);
  if (check && out === undefined) throw new UsageError("--check needs --out, the file to check");
  if (only?.length === 0) throw new UsageError("--only needs at least one name");
  const { grammar, edition, fromFiles, notes } = await load(options);

  // Loaded late, because ts-morph is slow to load and nothing else needs it.
  const [{ emit }, { loadLibrary }] = await Promise.all([
    import("../emit/emit.js"),
    import("./library.js"),
  ]);
  const library = loadLibrary();
  const selection = only
    ? selectOnly(only, grammar, edition, library)
    : selectAll(fromFiles, grammar, edition, library);
  const origin = originOf(options, edition);
  const { code, declarations } = emit(selection, library, format, origin);

  const outputs = out === undefined ? [] : outputsOf(out, code, declarations);
  return {
    code,
    declarations,
    files: await (check ? checkOutputs(outputs) : writeOutputs(outputs, force)),
    command: commandOf(origin),
    notes: [
      ...notes,
      ...notesOn(selection.compilation, selection.productions),
      ...regexNote(selection.compilation, selection.withoutRegex),
      ...(only ? [] : leftOutNote(selection.compilation, fromFiles)),
    ],
  };
}

function formatOf({ out, format }: GenerateOptions): Format {
  const extension = out === undefined ? (format ?? "ts") : /(?<!\.d)\.(\w+)$/.exec(out)?.[1];
  const found = formats.find((candidate) => candidate === extension);
  if (!found) {
    const what = out === undefined ? `the format ${format}` : `--out ${out}`;
    throw new UsageError(`cannot write ${what}: a module ends in .ts, .js, .mjs or .cjs`);
  }
  if ((format ?? found) !== found) throw new UsageError(`${out} is not of the format ${format}`);
  return found;
}

function outputsOf(path: string, code: string, declarations: string | undefined): Output[] {
  const declarationPath = path.replace(/\.([cm]?)js$/, ".d.$1ts");
  const beside = declarations === undefined ? [] : [{ path: declarationPath, text: declarations }];
  return [{ path, text: code }, ...beside];
}
