import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ifPossible } from "./links.js";

/** The fields of a folder's package.json, if it has one. One that cannot be parsed has no fields. */
export function manifestIn(folder: string): Readonly<Record<string, unknown>> | undefined {
  const text = ifPossible(() => readFileSync(join(folder, "package.json"), "utf8"));
  if (text === undefined) return undefined;
  // Trimming drops a byte-order mark. Spreading makes an object of any JSON value.
  return { ...ifPossible(() => JSON.parse(text.trimStart()) as object) };
}
