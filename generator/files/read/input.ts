// Files that are read as streams. The path `-` is standard input.

import type { Buffer } from "node:buffer";
import { createReadStream, existsSync, fstatSync, statSync } from "node:fs";
import { FileError, UsageError } from "../../report/errors.js";
import { fileError } from "../file-error.js";

/** What messages call a path. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  // Node reads a folder on standard input as empty, which would look like a file with no invalid names.
  if (path === "-" && fstatSync(0).isDirectory())
    throw new FileError(inputName(path), "is a directory");
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(inputName(path), "cannot read", error);
  }
}

export function requireOneReader(paths: readonly unknown[]): void {
  if (paths.filter((path) => path === "-").length <= 1) return;
  throw new UsageError("standard input can be read only once");
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
