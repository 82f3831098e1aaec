import type { Dirent } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { mentionsHeader } from "../emit/header.js";
import { fileError, reasonOf } from "../files/file-error.js";
import { ifPossible, realPathOf } from "../files/links.js";
import { headersIn } from "../files/write/merge-conflicts.js";
import { isOutside, thisSystem } from "../files/paths.js";
import { startOfFile, whyNotOurs } from "../files/write/stored.js";
import { type Diagnostic, note } from "../report/diagnostic.js";
import { FileError } from "../report/errors.js";
import { isLinkedWorktree, isSearched, isSearchedName } from "./folders.js";

const moduleName = /\.[cm]?[jt]s$/;

export interface GeneratedFile {
  readonly path: string;
  /** The text from its header on, or as much of that as was read. */
  readonly header: string;
  /** Whether it was asked for by name, and not found in a folder. */
  readonly named: boolean;
}

/**
 * The generated files at some paths and in the folders among them. A path that cannot be read is an
 * error if it was given, and gets a note if the search came upon it.
 */
export async function findGenerated(
  paths: readonly string[],
): Promise<{ found: (GeneratedFile | FileError)[]; notes: Diagnostic[] }> {
  const found = new Map<string, GeneratedFile | FileError>();
  const notes: Diagnostic[] = [];
  const links: string[] = [];

  const visit = async (path: string, named: boolean): Promise<void> => {
    try {
      const stats = await stat(path);
      if (stats.isDirectory() && !named && isLinkedWorktree(path)) {
        notes.push(note("skipped", `${path}: skipped, as it is a linked git worktree`));
        return;
      }
      if (stats.isDirectory()) {
        for (const entry of await candidatesIn(path)) {
          if (entry.isSymbolicLink()) links.push(join(path, entry.name));
          else await visit(join(path, entry.name), false);
        }
        return;
      }
      const text = startOfFile(path) ?? "";
      const header = headersIn(text)[0]?.header;
      if (header !== undefined) found.set(await realpath(path), { path, header, named });
      else if (named) found.set(path, new FileError(path, whyNotOurs(text)));
      else if (mentionsHeader(text))
        notes.push(note("skipped", `${path}: skipped, as it ${whyNotOurs(text)}`));
    } catch (error) {
      if (named) found.set(path, fileError(path, "cannot read", error));
      else
        notes.push(note("skipped", `${path}: skipped, as it cannot be read: ${reasonOf(error)}`));
    }
  };
  for (const path of paths) await visit(path, true);
  for (const link of links) {
    if (found.has(realPathOf(link)) || !mentionsHeader(ifPossible(() => startOfFile(link)) ?? ""))
      continue;
    notes.push(note("skipped", `${link}: skipped, as it is a link; to update its target, name it`));
  }
  return { found: [...found.values()], notes };
}

/** A note if a search of the working folder would not come upon a file. */
export function notFoundNote(path: string): Diagnostic[] {
  const [here, real] = [realPathOf("."), realPathOf(path)];
  const steps = relative(here, real).split(sep);
  const skipped = steps
    .slice(0, -1)
    .find(
      (name, index) =>
        !isSearchedName(name) || isLinkedWorktree(join(here, ...steps.slice(0, index + 1))),
    );
  const isInside = !isOutside(real, { ...thisSystem(), cwd: here });
  if (isInside && skipped === undefined && moduleName.test(real)) return [];
  const isLinked = relative(".", path) !== steps.join(sep);
  const cause = isLinked
    ? "does not follow links"
    : `does not search ${isInside ? skipped : "outside the folder in which it runs"}`;
  const message = `a plain update will not find ${path}, as it ${cause}`;
  return [note("replay", message, `name the file, as in update ${path}`)];
}

async function candidatesIn(folder: string): Promise<Dirent[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const mayBeModule = (entry: Dirent): boolean =>
    (entry.isFile() || entry.isSymbolicLink()) && moduleName.test(entry.name);
  return entries
    .filter((entry) => isSearched(entry) || mayBeModule(entry))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
