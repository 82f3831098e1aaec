import { readFileSync } from "node:fs";
import type { Library } from "../../plan/exports/library.js";

export const libraryFile = new URL("../../library.json", import.meta.url);
let library: Library | undefined;

/** The hand-written code that modules carry. */
export function loadLibrary(): Library {
  // The build writes this file.
  return (library ??= JSON.parse(readFileSync(libraryFile, "utf8")) as Library);
}
