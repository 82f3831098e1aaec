// Walks folders as the search for generated files does.

import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../files/links.js";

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
