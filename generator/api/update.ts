import { realPathOf } from "../files/links.js";
import type { FileStatus } from "../files/write/write.js";
import { clauses, type Diagnostic, joined, words } from "../report/diagnostic.js";
import { FileError, UsageError, wordsOf } from "../report/errors.js";
import { formatNotes, formatWords, lineOf } from "../report/text.js";
import { conflictsAround } from "../update/conflicts.js";
import { copiesNote, type Copy, copyOf } from "../update/copies.js";
import { findGenerated, type GeneratedFile } from "../update/find-generated.js";
import { type Replay, replayOf } from "../update/replay.js";
import { build, deliver, type Delivery } from "./build.js";
import { type Move, movedTo, moveOf, requireLastingMove, requireXmlEdition } from "./move.js";

const asUpdate = { command: "update" };

export interface UpdateOptions {
  /** Generated files, and folders to search for them. Default `["."]`. */
  readonly paths?: readonly string[] | undefined;
  /** Writes nothing, and reports whether each file is current. */
  readonly check?: boolean | undefined;
  /** Is strict about every file, and not just about those whose headers say so. */
  readonly strict?: boolean | undefined;
  /** An edition of XML, which replaces the one that each file uses. */
  readonly edition?: string | undefined;
}

export interface UpdateResult {
  readonly files: readonly FileStatus[];
  readonly notes: readonly string[];
  /** With `edition`, what changes in each file that had another. */
  readonly moves?: readonly Move[];
}

/**
 * Makes generated files again from the commands in their headers. If some cannot be made, it rejects
 * with a `FileError` for all of those, once the others are done.
 */
export async function update(options: UpdateOptions = {}): Promise<UpdateResult> {
  const { errors, ...result } = await runUpdate(await planUpdate(options.paths), {
    check: options.check,
    strict: options.strict,
    edition: options.edition,
  });
  const [first, ...others] = errors;
  if (!first) return result;
  // One error has to speak for all the files, and the notes have nowhere else to go.
  const all = [first, ...others].map((error) => wordsOf(error)!);
  throw Object.assign(first, {
    message: formatWords(
      joined([...all, ...result.notes.map((one) => `note: ${one}`)], "\n"),
      asUpdate,
    ),
  });
}

export interface UpdatePlan {
  /** For each generated module, how to make it again or why that cannot be done. */
  readonly steps: readonly (Replay | FileError)[];
  readonly notes: readonly Diagnostic[];
}

export async function planUpdate(paths: readonly string[] = []): Promise<UpdatePlan> {
  const roots = paths.length > 0 ? paths : ["."];
  const steps = new Map<string, Replay | FileError>();
  const { found, notes } = await findGenerated(roots);
  const copies: Copy[] = [];
  const add = (step: Replay | FileError): unknown => steps.set(realPathOf(step.path), step);
  const plan = (file: GeneratedFile): void => {
    const copy = file.named ? undefined : copyOf(file);
    if (copy) return void copies.push(copy);
    const conflicts = conflictsAround(file);
    (conflicts.length > 0 ? conflicts : [replayOf(file, roots)]).forEach(add);
  };
  for (const file of found) {
    try {
      if (file instanceof FileError) add(file);
      else plan(file);
    } catch (error) {
      add(cannotUpdate(file.path, error));
    }
  }
  notes.push(...copiesNote(copies));
  if (steps.size > 0) return { steps: [...steps.values()], notes };
  const none = `there is no file that xml-name-gen generated in ${roots.join(", ")}`;
  throw new UsageError(clauses(none, ...notes.map(lineOf)));
}

export async function runUpdate(
  plan: UpdatePlan,
  { strict, edition, ...delivery }: Delivery & Pick<UpdateOptions, "strict" | "edition">,
): Promise<UpdateResult & { errors: FileError[] }> {
  if (edition !== undefined) requireXmlEdition(edition);
  const files: FileStatus[] = [];
  const moves: Move[] = [];
  const [notes, notesOfDiffs] = [[...plan.notes], [] as string[]];
  const errors = plan.steps.filter((step) => step instanceof FileError);
  for (const step of plan.steps) {
    if (step instanceof FileError) continue;
    try {
      const { grammars, format, path } = step;
      const recipe = edition === undefined ? step.recipe : movedTo(edition, step.recipe);
      const built = await build(recipe, grammars, format, strict || recipe.strict);
      const move = edition === undefined ? undefined : await moveOf(step, edition, built.code);
      if (move) moves.push({ path, from: move.from, changes: move.changes });
      notesOfDiffs.push(...(move?.notes ?? []));
      if (edition !== undefined) requireLastingMove(path, edition);
      // A module that went to standard output has no declaration file.
      const declarations = recipe.out === undefined ? undefined : built.declarations;
      const module = { ...built, declarations };
      const delivered = await deliver(path, module, { ...delivery, isMove: move !== undefined });
      files.push(...delivered.files);
      for (const note of [...built.notes, ...delivered.notes]) notes.push(note);
    } catch (error) {
      errors.push(cannotUpdate(step.path, error));
    }
  }
  const all = [...new Set([...formatNotes(notes, asUpdate), ...notesOfDiffs])];
  return { files, notes: all, errors, ...(edition !== undefined && { moves }) };
}

function cannotUpdate(path: string, cause: unknown): FileError {
  const isSystems = cause instanceof Error && "errno" in cause;
  const reason = isSystems ? cause.message : wordsOf(cause);
  if (reason === undefined) throw cause;
  return new FileError(path, words`cannot update: ${reason}`, { cause });
}
