import { Buffer } from "node:buffer";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { headerIndexIn } from "../../emit/header.js";
import { FileError } from "../../report/errors.js";
import { fileError } from "../file-error.js";
import { ifPossible, realPathOf } from "../links.js";
import { hasConflictAboveHeader, headersIn } from "./merge-conflicts.js";
import { uninterrupted } from "./signals.js";
import { exportsIn, readStored, whyNotOurs } from "./stored.js";

export interface Output {
  readonly path: string;
  readonly text: string;
}

interface Replacement {
  readonly path: string;
  readonly bytes: Buffer;
}

/**
 * What became of a file: `written` or `current`, or with `--check` one of `current`, `stale` and
 * `missing`.
 */
export interface FileStatus {
  readonly path: string;
  readonly status: "current" | "written" | "stale" | "missing";
}

/** Compares files with what they should hold. */
export async function checkOutputs(outputs: readonly Output[]): Promise<FileStatus[]> {
  return Promise.all(
    outputs.map(async ({ path, text }): Promise<FileStatus> => {
      const stored = await readStored(path);
      if (stored === undefined) return { path, status: "missing" };
      return { path, status: (await isCurrent(stored, text)) ? "current" : "stale" };
    }),
  );
}

/** Whether a file has `text` from its header on, perhaps formatted in another way. */
async function isCurrent(stored: string, text: string): Promise<boolean> {
  const start = headerIndexIn(stored);
  if (start === undefined) return false;
  if (stored.slice(start) === text) return true;
  // Loaded late, because the TypeScript compiler is slow to load.
  const { differsOnlyInFormatting } = await import("./formatting.js");
  return differsOnlyInFormatting(stored.slice(start), text);
}

/** What generated files export now, and would not once they are written. */
export async function lostExports(outputs: readonly Output[]): Promise<string[]> {
  const stored = await Promise.all(outputs.map(({ path }) => readStored(path)));
  const old = stored.flatMap((text = "") =>
    headersIn(text).flatMap(({ header }) => exportsIn(header)),
  );
  const kept = new Set(outputs.flatMap(({ text }) => exportsIn(text)));
  return [...new Set(old)].filter((name) => !kept.has(name));
}

/**
 * Writes the files that changed, and keeps what stands above their headers. None is replaced until
 * all are ready beside their targets.
 */
export async function writeOutputs(
  outputs: readonly Output[],
  force: boolean | undefined,
): Promise<FileStatus[]> {
  const changed: Replacement[] = [];
  for (const output of outputs) {
    const existing = await readStored(output.path);
    const above = existing === undefined ? "" : commentsToKeep(output.path, existing, force);
    if (existing !== undefined && (await isCurrent(existing, output.text))) continue;
    // Stored text has one character for each byte.
    const bytes = Buffer.concat([Buffer.from(above, "latin1"), Buffer.from(output.text)]);
    changed.push({ path: output.path, bytes });
  }

  if (changed.length > 0) await uninterrupted(() => replaceFiles(changed));
  return outputs.map((output) => ({
    path: output.path,
    status: changed.some(({ path }) => path === output.path) ? "written" : "current",
  }));
}

/** The comments and directives above a file's header. Throws if the file may not be overwritten. */
function commentsToKeep(path: string, text: string, force: boolean | undefined): string {
  const [found] = headersIn(text);
  if (force) return found?.above ?? "";
  if (!found) {
    const advice = force === false ? "use --force to overwrite it" : "move it away, or delete it";
    throw new FileError(path, `${whyNotOurs(text)}; ${advice}`);
  }
  if (!hasConflictAboveHeader(text)) return found.above;
  throw new FileError(
    path,
    "has a merge conflict in text that was not generated; resolve that first",
  );
}

function replaceFiles(outputs: readonly Replacement[]): void {
  const files = outputs.map(({ path, bytes }) => {
    // Through a symbolic link, the file that it points to is replaced.
    const target = realPathOf(path);
    const name = `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`;
    return { path, bytes, target, temporary: join(dirname(target), name) };
  });
  try {
    for (const { path, bytes, target, temporary } of files)
      writing(path, () => stage(bytes, target, temporary));
    for (const { path, target, temporary } of files)
      writing(path, () => fs.renameSync(temporary, target));
  } finally {
    for (const { temporary } of files) ifPossible(() => fs.rmSync(temporary, { force: true }));
  }
}

function stage(bytes: Buffer, target: string, temporary: string): void {
  const old = ifPossible(() => fs.statSync(target));
  // A rename would replace a read-only file without asking.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(dirname(target), { recursive: true });
  fs.writeFileSync(temporary, bytes, { flag: "wx" });
  if (!old) return;
  // Only root may give a file away, but anyone may choose among their own groups.
  ifPossible(() => fs.chownSync(temporary, -1, old.gid));
  ifPossible(() => fs.chownSync(temporary, old.uid, -1));
  fs.chmodSync(temporary, old.mode);
}

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw fileError(path, "cannot write", error);
  }
}
