// Converts between the options that all commands share and their flags.

import { inEditionOrder } from "../editions.js";
import type { ReadingOptions } from "../passes/pass.js";
import { flag, words } from "../report/diagnostic.js";
import { UsageError } from "../report/errors.js";

/** The options that every command applies to all of its grammars. */
export interface SharedOptions extends ReadingOptions {
  /** Editions whose productions the files may use, and cannot change. */
  readonly imports?: readonly string[] | undefined;
}

export const readingFlags = {
  import: { type: "string", multiple: true },
  "keep-going": { type: "boolean" },
  strict: { type: "boolean" },
  "max-depth": { type: "string" },
  utf8: { type: "boolean" },
} as const;

export interface ReadingValues {
  readonly import?: readonly string[] | undefined;
  readonly "keep-going"?: boolean | undefined;
  readonly strict?: boolean | undefined;
  readonly "max-depth"?: string | undefined;
  readonly utf8?: boolean | undefined;
}

export function readingOptionsIn(values: ReadingValues): SharedOptions {
  const { "keep-going": keepGoing, strict, "max-depth": depth, utf8 } = values;
  const maxDepth = depth !== undefined && /^\d+$/.test(depth) ? Number(depth) : depth;
  requireDepth(maxDepth);
  return { imports: values.import && splitNames(values.import), keepGoing, strict, maxDepth, utf8 };
}

/** The names in the values of a flag that may be repeated, and that takes `a,b`. */
export function splitNames(lists: readonly string[]): string[] {
  // PowerShell turns `a,b` into the one word `a b`.
  return lists
    .join()
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Throws if there are imports, but no file that could use them. */
export function requireImporter({ imports = [] }: SharedOptions, files: readonly unknown[]): void {
  if (imports.length === 0 || files.length > 0) return;
  const advice = words`to use an edition alone, give ${flag("edition")} ${imports[0]!}`;
  throw new UsageError(words`--import needs a grammar file that uses it; ${advice}`);
}

export function flagsFor(options: SharedOptions): string[] {
  const { imports = [], keepGoing, strict, maxDepth, utf8 } = options;
  return [
    ...(imports.length > 0 ? ["--import", inEditionOrder(imports).join()] : []),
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
