// The whole pipeline, from a grammar to the text of a module. `generate` and `update` share it.

import { emit, type Emitted, type Format } from "../emit/emit.js";
import { commandOf } from "../emit/header.js";
import { loadLibrary } from "../files/library.js";
import { type GrammarOptions, load } from "../files/load.js";
import { originOf, type Recipe } from "../files/origin.js";
import { planModule } from "../plan/plan.js";
import type { Output } from "../files/write.js";

export interface Built extends Emitted {
  readonly command: string;
  readonly notes: readonly string[];
}

/** `files` are the grammars that the recipe's paths stand for. */
export async function build(
  recipe: Recipe,
  files: GrammarOptions["files"],
  format: Format,
): Promise<Built> {
  const { edition, keepGoing, only } = recipe;
  const loaded = await load({ edition, keepGoing, files });
  const plan = planModule(only, loaded, loadLibrary());
  const origin = originOf(recipe, loaded.edition);
  const emitted = await emit(plan, format, origin);
  return {
    ...emitted,
    command: commandOf("generate", origin.arguments),
    notes: [...loaded.notes, ...plan.notes],
  };
}

/** A module at `path`, and its declaration file beside it. */
export function outputsOf(path: string, { code, declarations }: Emitted): Output[] {
  const declarationPath = path.replace(/\.([cm]?)js$/, ".d.$1ts");
  const beside = declarations === undefined ? [] : [{ path: declarationPath, text: declarations }];
  return [{ path, text: code }, ...beside];
}
