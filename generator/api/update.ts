import { FileError, GrammarError, UsageError } from "../report/errors.js";
import { build, deliver, type Delivery } from "./build.js";
import { findGenerated } from "../files/find-generated.js";
import { realPathOf } from "../files/links.js";
import { type Replay, replayOf } from "../files/replay.js";
import type { FileStatus } from "../files/write.js";

export interface UpdateOptions {
  /** Generated files, and folders to search for them. Default `["."]`. */
  readonly paths?: readonly string[] | undefined;
  /** Writes nothing, and reports whether each file is current. */
  readonly check?: boolean | undefined;
  /** Is strict about every file, and not just about those whose headers say so. */
  readonly strict?: boolean | undefined;
}

export interface UpdateResult {
  readonly files: readonly FileStatus[];
  readonly notes: readonly string[];
}

/**
 * Makes generated files again from the commands in their headers. If some cannot be made, it rejects
 * with a `FileError` for all of those, once the others are done.
 */
export async function update(options: UpdateOptions = {}): Promise<UpdateResult> {
  const { errors, ...result } = await runUpdate(await planUpdate(options.paths), {
    check: options.check,
    strict: options.strict,
  });
  const [first, ...others] = errors;
  if (!first) return result;
  first.message = [first, ...others].map(({ message }) => message).join("\n");
  throw first;
}

export interface UpdatePlan {
  /** For each generated module, how to make it again or why that cannot be done. */
  readonly steps: readonly (Replay | FileError)[];
  readonly notes: readonly string[];
}

export async function planUpdate(paths: readonly string[] = []): Promise<UpdatePlan> {
  const roots = paths.length > 0 ? paths : ["."];
  const steps = new Map<string, Replay | FileError>();
  const { found, notes } = await findGenerated(roots);
  for (const file of found) {
    try {
      const step = file instanceof FileError ? file : replayOf(file, roots);
      if (step) steps.set(realPathOf(step.path), step);
    } catch (error) {
      steps.set(realPathOf(file.path), cannotUpdate(file.path, error));
    }
  }
  if (steps.size > 0) return { steps: [...steps.values()], notes };
  const none = `there is no file that xml-name-gen generated in ${roots.join(", ")}`;
  throw new UsageError([none, ...notes].join("; "));
}

export async function runUpdate(
  plan: UpdatePlan,
  { strict, ...delivery }: Delivery & Pick<UpdateOptions, "strict">,
): Promise<UpdateResult & { errors: FileError[] }> {
  const files: FileStatus[] = [];
  const notes = new Set(plan.notes);
  const errors = plan.steps.filter((step) => step instanceof FileError);
  for (const step of plan.steps) {
    if (step instanceof FileError) continue;
    try {
      const { recipe, grammars, format, path } = step;
      const built = await build(recipe, grammars, format, strict || recipe.strict);
      // A module that went to standard output has no declaration file.
      const declarations = recipe.out === undefined ? undefined : built.declarations;
      const delivered = await deliver(path, { ...built, declarations }, delivery);
      files.push(...delivered.files);
      for (const note of [...built.notes, ...delivered.notes]) notes.add(note);
    } catch (error) {
      errors.push(cannotUpdate(step.path, error));
    }
  }
  return { files, notes: [...notes], errors };
}

function cannotUpdate(path: string, cause: unknown): FileError {
  const isOurs = [FileError, GrammarError, UsageError].some((kind) => cause instanceof kind);
  if (!(cause instanceof Error) || !(isOurs || "errno" in cause)) throw cause;
  return new FileError(path, `cannot update: ${cause.message}`, { cause });
}
