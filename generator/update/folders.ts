// Walks folders as the search for generated files does.

import { type Dirent, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isFile } from "../files/read/input.js";
import { ifPossible } from "../files/links.js";

/** The links in a folder and in all that a search of it would enter. */
export function linksBelow(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isSymbolicLink()
      ? path
      : isSearched(entry) && !isLinkedWorktree(path)
        ? linksBelow(path)
        : [];
  });
}

/** What a folder holds, or nothing if it cannot be read. */
export function entriesIn(folder: string): Dirent[] {
  return ifPossible(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** Whether a search enters a folder. It follows no link, and so stays inside its own folder. */
export function isSearched(entry: Dirent): boolean {
  return entry.isDirectory() && isSearchedName(entry.name);
}

export function isSearchedName(folder: string): boolean {
  return folder !== "node_modules" && !folder.startsWith(".");
}

/**
 * Whether a folder is a linked git worktree. Its `.git` is a file that points to a folder with a
 * `commondir`. That of a submodule, which is part of the project, points to one without.
 */
export function isLinkedWorktree(folder: string): boolean {
  const pointer = join(folder, ".git");
  const text = isFile(pointer) ? ifPossible(() => readFileSync(pointer, "utf8")) : undefined;
  const target = /^gitdir: (.+)/.exec(text ?? "")?.[1]?.trim();
  if (target === undefined) return false;
  const gitFolder = resolve(folder, target);
  // The path is out of date if the repository has been moved, or mounted somewhere else.
  if (!existsSync(gitFolder)) return /[\\/]worktrees[\\/][^\\/]+$/.test(target);
  return existsSync(join(gitFolder, "commondir"));
}

/** A path from the working folder. A file that is called `-` must not be taken for standard input. */
export function readablePath(path: string): string {
  return relative(".", path).replace(/^-$/, "./-");
}
