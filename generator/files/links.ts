// Symbolic links on the way to a generated file.

import { type Dirent, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** Linux follows no more, and takes them for a loop. */
const mostLinks = 40;

/** The path of a file with no link in it. The file, and the folders on the way, need not exist. */
export function realPathOf(path: string, links = 0): string {
  const absolute = resolve(path);
  const real = attempt(() => realpathSync(absolute));
  if (real !== undefined || dirname(absolute) === absolute) return real ?? absolute;
  const folder = realPathOf(dirname(absolute), links);
  const here = join(folder, basename(absolute));
  const target = links < mostLinks ? attempt(() => readlinkSync(here)) : undefined;
  return target === undefined ? here : realPathOf(resolve(folder, target), links + 1);
}

/** The links in a folder and in all that a search of it would enter. */
export function linksBelow(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isSymbolicLink() ? path : isSearched(entry) ? linksBelow(path) : [];
  });
}

/** What a folder holds, or nothing if it cannot be read. */
export function entriesIn(folder: string): Dirent[] {
  return attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** Whether a search enters a folder. It follows no link, and so stays inside its own folder. */
export function isSearched(entry: Dirent): boolean {
  return entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".");
}

function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
