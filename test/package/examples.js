import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readText, root } from "../support/paths.js";

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

/** A document's fenced blocks. One whose language is followed by a path stands for that file. */
export function blocksOf(page) {
  const fences = readText(root, page).matchAll(/^```(\w+)(?: (\S+))?\n([^]*?)^```$/gm);
  return Array.from(fences, ([, language, path, text]) => ({ language, path, text }));
}
