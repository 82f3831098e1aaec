// Converts between `ReadingOptions` and the command line's flags.

import type { ReadingOptions } from "../passes/pass.js";
import { UsageError } from "../report/errors.js";

export const readingFlags = {
  "keep-going": { type: "boolean" },
  strict: { type: "boolean" },
  "max-depth": { type: "string" },
  utf8: { type: "boolean" },
} as const;

export interface ReadingValues {
  readonly "keep-going"?: boolean | undefined;
  readonly strict?: boolean | undefined;
  readonly "max-depth"?: string | undefined;
  readonly utf8?: boolean | undefined;
}

export function readingOptionsIn(values: ReadingValues): ReadingOptions {
  const { "keep-going": keepGoing, strict, "max-depth": depth, utf8 } = values;
  const maxDepth = depth !== undefined && /^\d+$/.test(depth) ? Number(depth) : depth;
  requireDepth(maxDepth);
  return { keepGoing, strict, maxDepth, utf8 };
}

export function flagsFor({ keepGoing, strict, maxDepth, utf8 }: ReadingOptions): string[] {
  return [
    ...(keepGoing ? ["--keep-going"] : []),
    ...(strict ? ["--strict"] : []),
    ...(maxDepth === undefined ? [] : ["--max-depth", String(maxDepth)]),
    ...(utf8 ? ["--utf8"] : []),
  ];
}

export function requireDepth(maxDepth: unknown): asserts maxDepth is number | undefined {
  if (maxDepth === undefined || (Number.isSafeInteger(maxDepth) && Number(maxDepth) >= 1)) return;
  const shown = typeof maxDepth === "number" ? maxDepth : JSON.stringify(maxDepth);
  throw new UsageError(`--max-depth takes a whole number from 1, such as 3, and not ${shown}`);
}
