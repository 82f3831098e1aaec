import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type Format, formats } from "../emit/emit.js";
import { UsageError } from "../report/errors.js";

/** The format that a file's name gives, or else the one that is asked for. */
export function formatOf(out: string | undefined, format: string | undefined): Format {
  const extension = out === undefined ? (format ?? "ts") : /(?<!\.d)\.(\w+)$/.exec(out)?.[1];
  const found = formats.find((candidate) => candidate === extension);
  if (!found) {
    const what = out === undefined ? `the format ${format}` : `--out ${out}`;
    const endings = ".ts, .js, .mjs or .cjs, or in .mts or .cts";
    throw new UsageError(`cannot write ${what}: a module ends in ${endings}`);
  }
  if ((format ?? found) !== found) throw new UsageError(`${out} is not of the format ${format}`);
  return found;
}

/** A note if Node would take the ES module at this path for CommonJS. */
export async function packageTypeNote(out: string): Promise<string[]> {
  if (!out.endsWith(".js")) return [];
  for (const folder of ancestorsOf(resolve(out))) {
    const manifest = await readFile(join(folder, "package.json"), "utf8").catch(() => undefined);
    if (manifest === undefined) continue;
    if (typeIn(manifest) === "module") return [];
    const advice = "write .mjs or .cjs instead, or add that to its package.json";
    return [`${out} is an ES module, in a package that lacks "type": "module"; ${advice}`];
  }
  return [];
}

/** The folders that hold an absolute path, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}

function typeIn(manifest: string): unknown {
  try {
    // Whatever else the JSON is, reading a field of it gives nothing, or throws.
    return (JSON.parse(manifest.trimStart()) as { type?: unknown }).type;
  } catch {
    return undefined;
  }
}
