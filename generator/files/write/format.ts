import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Format, formats } from "../../emit/emit.js";
import { type Diagnostic, flag, note, words } from "../../report/diagnostic.js";
import { UsageError } from "../../report/errors.js";
import { ifPossible } from "../links.js";
import { manifestIn } from "../manifest.js";

/** The format that is asked for, or else the one that a file's name gives. */
export function formatOf(out: string | undefined, format: string | undefined): Format {
  const extension = out === undefined ? (format ?? "ts") : /(?<!\.d)\.(\w+)$/.exec(out)?.[1];
  const found = formats.find((candidate) => candidate === extension);
  if (!found) {
    const what = out === undefined ? `the format ${format}` : words`${flag("out")} ${out}`;
    const endings = ".ts, .js, .mjs or .cjs, or in .mts or .cts";
    throw new UsageError(words`cannot write ${what}: a module ends in ${endings}`);
  }
  // What a .js file is depends on its package, so it can be either kind of module.
  if (found === "js" && (format === "cjs" || format === "mjs")) return format;
  if ((format ?? found) !== found) throw new UsageError(`${out} is not of the format ${format}`);
  return found;
}

export function declarationPathOf(module: string): string {
  return module.replace(/\.([cm]?)js$/, ".d.$1ts");
}

/** A note if Node would take the .js file at this path for the other kind of module. */
export function packageTypeNote(out: string, format: Format): Diagnostic[] {
  if (!out.endsWith(".js")) return [];
  for (const folder of ancestorsOf(resolve(out))) {
    const manifest = manifestIn(folder);
    if (manifest === undefined) continue;
    if ((manifest["type"] === "module") === (format !== "cjs")) return [];
    return [
      format === "cjs"
        ? note(
            "package type",
            `${out} is CommonJS, in a package that has "type": "module"`,
            "write .cjs instead",
          )
        : note(
            "package type",
            `${out} is an ES module, in a package that lacks "type": "module"`,
            words`for CommonJS, add ${flag("format")} cjs`,
          ),
    ];
  }
  return [];
}

/** A note for a .cts file, unless the nearest tsconfig.json shows that TypeScript will accept it. */
export function verbatimSyntaxNote(out: string): Diagnostic[] {
  if (!out.endsWith(".cts")) return [];
  const config = ancestorsOf(resolve(out))
    .map((folder) => ifPossible(() => readFileSync(join(folder, "tsconfig.json"), "utf8")))
    .find((text) => text !== undefined);
  // The option may also come from a file that this one extends or refers to.
  const mayBeSet = /"verbatimModuleSyntax"\s*:\s*true|"extends"|"references"/;
  if (config !== undefined && !mayBeSet.test(config)) return [];
  const message = `${out} uses export, which TypeScript refuses in a .cts file under verbatimModuleSyntax`;
  return [
    note("package type", message, "with that option, write .cjs, which comes with its types"),
  ];
}

/** The folders that hold an absolute path, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}
