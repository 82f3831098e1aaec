import { compile } from "../compile/compile.js";
import { type Change, changeOf } from "../compile/diff.js";
import { requireProduction } from "../diagnose/choices.js";
import { review } from "../diagnose/diagnose.js";
import { requireOneReader } from "../files/read/input.js";
import { loadLibrary } from "../files/read/library.js";
import type { GrammarOptions } from "../files/read/load.js";
import { requireImporter, type SharedOptions } from "../files/reading.js";
import { bindLibrary } from "../plan/exports/helpers.js";
import { productionsNeededBy } from "../plan/exports/request.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";
import { formatNotes } from "../report/text.js";
import type { Sources } from "../resolve/sources.js";
import { namesLike } from "../syntax/tree.js";
import { loadGrammar } from "./grammar.js";

/** The options for reading apply to both sides. With `strict`, all must be compared. */
export interface DiffOptions extends SharedOptions {
  readonly old: GrammarOptions;
  readonly new: GrammarOptions;
  /** The productions to compare, or exports that are built on them. By default, all that either side defines. */
  readonly only?: readonly string[] | undefined;
}

export interface DiffResult {
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

/** Compares the languages of two grammars, production by production. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  if (options.only?.length === 0) throw new UsageError("--only needs at least one name");
  const files = [...(options.old.files ?? []), ...(options.new.files ?? [])];
  requireImporter(options, files);
  requireOneReader(files);
  const { imports, keepGoing, strict, maxDepth, utf8 } = options;
  // A side that is only an edition has no rule that could use an import.
  const sideOf = (side: GrammarOptions): Promise<Sources> =>
    loadGrammar({
      imports: side.files?.length ? imports : [],
      keepGoing,
      strict,
      maxDepth,
      utf8,
      ...side,
    });
  const [old, next] = [await sideOf(options.old), await sideOf(options.new)];
  const asked = options.only
    ?.flatMap((word) => productionsFor(word, [old, next]))
    .map((name) => requireProduction(name, old, next));
  const names = [...new Set(asked?.map(({ name }) => name) ?? [...old.written, ...next.written])];

  const common = names.filter((name) => old.grammar.has(name) && next.grammar.has(name));
  const [before, after] = [compile(old.grammar, common), compile(next.grammar, common)];
  const notes = [
    ...versionNote(options.only, old, next),
    ...(asked ?? []).flatMap((one) => one.notes),
    ...review(before, old, { wanted: common, byName: asked !== undefined }),
    ...review(after, next, { wanted: common, byName: asked !== undefined }),
  ];
  return {
    changes: names.map((name) => changeOf(name, before, after)),
    notes: formatNotes(notes, { command: "diff" }),
  };
}

/** A production's name stands for itself, and an export's for the productions that it is built on. */
function productionsFor(word: string, sides: readonly Sources[]): string[] {
  if (sides.some(({ grammar }) => namesLike(grammar, word).length > 0)) return [word];
  const further = sides.map((side) =>
    productionsNeededBy(word, side, bindLibrary(loadLibrary(), side)),
  );
  return further.some(Boolean) ? further.flatMap((names) => names ?? []) : [word];
}

/** `xmlVersion` is the one export that can change though no production does. */
function versionNote(only: DiffOptions["only"], ...sides: readonly Sources[]): Diagnostic[] {
  const [before, after] = sides.map(({ edition }) => edition?.xmlVersion ?? "nothing");
  if (!only?.includes("xmlVersion") || before === after) return [];
  return [note("edition", `xmlVersion changes from ${before!} to ${after!}`)];
}
