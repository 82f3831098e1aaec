import { compile } from "../compile/compile.js";
import { type Change, changeOf } from "../compile/diff.js";
import { UsageError } from "../report/errors.js";
import { review } from "../compile/diagnose.js";
import { requireOneReader } from "../files/input.js";
import { type GrammarOptions, load, requireProduction } from "../files/load.js";
import type { ReadingOptions } from "../files/reading.js";
import { spellNotes } from "../report/text.js";

/** The options for reading apply to both sides. With `strict`, all must be compared. */
export interface DiffOptions extends ReadingOptions {
  readonly old: GrammarOptions;
  readonly new: GrammarOptions;
  /** The productions to compare. By default, all that either side defines. */
  readonly only?: readonly string[] | undefined;
}

export interface DiffResult {
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

/** Compares the languages of two grammars, production by production. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  if (options.only?.length === 0) throw new UsageError("--only needs at least one name");
  requireOneReader([...(options.old.files ?? []), ...(options.new.files ?? [])]);
  const { keepGoing, strict, maxDepth, utf8 } = options;
  const old = await load({ keepGoing, strict, maxDepth, utf8, ...options.old });
  const next = await load({ keepGoing, strict, maxDepth, utf8, ...options.new });
  const asked = options.only?.map((name) => requireProduction(name, old, next));
  const names = [...new Set(asked?.map(({ name }) => name) ?? [...old.written, ...next.written])];

  const common = names.filter((name) => old.grammar.has(name) && next.grammar.has(name));
  const [before, after] = [compile(old.grammar, common), compile(next.grammar, common)];
  const notes = [
    ...(asked ?? []).flatMap((one) => one.notes),
    ...review(before, old, { wanted: common, byName: asked !== undefined }),
    ...review(after, next, { wanted: common, byName: asked !== undefined }),
  ];
  return {
    changes: names.map((name) => changeOf(name, before, after)),
    notes: spellNotes(notes, { command: "diff" }),
  };
}
