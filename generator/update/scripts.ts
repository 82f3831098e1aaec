// A script in package.json that generates a file would undo `update --edition` at the next build.

import { join, resolve } from "node:path";
import { ancestorsOf } from "../files/write/format.js";
import { realPathOf } from "../files/links.js";
import { manifestIn } from "../files/manifest.js";
import { lenientRecipeOf, type Recipe } from "../files/recipe.js";
import { readablePath } from "./folders.js";

export interface Script {
  /** The path of its package.json. */
  readonly manifest: string;
  readonly name: string;
  readonly recipe: Recipe;
}

/** The scripts of the nearest package.json that write a file. Only plain commands are recognized. */
export function scriptsThatGenerate(path: string): Script[] {
  const folder = ancestorsOf(resolve(path)).find((one) => manifestIn(one)?.scripts);
  if (folder === undefined) return [];
  const manifest = readablePath(join(folder, "package.json"));
  return Object.entries(manifestIn(folder)!.scripts as object).flatMap(([name, script]) =>
    Array.from(String(script).matchAll(/xml-name-gen\S* +generate\b([^&|;]*)/g), ([, rest]) =>
      wordsOf(rest!.replace(/(?<!\d)> */, " --out ")),
    )
      .filter((args) => !args.includes("--check"))
      .map((args) => ({ manifest, name, recipe: lenientRecipeOf(args) }))
      .filter(
        ({ recipe: { out } }) => out && realPathOf(resolve(folder, out)) === realPathOf(path),
      ),
  );
}

function wordsOf(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  return words.map((word) => word.replace(/["']/g, ""));
}
