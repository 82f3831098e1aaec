// Symbolic links on the way to a generated file.

import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** Linux follows no more, and takes them for a loop. */
const maxLinks = 40;

/** The path of a file with no link in it. The file, and the folders on the way, need not exist. */
export function realPathOf(path: string, links = 0): string {
  const absolute = resolve(path);
  const real = ifPossible(() => realpathSync(absolute));
  if (real !== undefined || dirname(absolute) === absolute) return real ?? absolute;
  const folder = realPathOf(dirname(absolute), links);
  const here = join(folder, basename(absolute));
  const target = links < maxLinks ? ifPossible(() => readlinkSync(here)) : undefined;
  return target === undefined ? here : realPathOf(resolve(folder, target), links + 1);
}

/** The result of a call, or `undefined` if it throws. */
export function ifPossible<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
