// Runs the pipeline on files, and writes the result. `generate` and `update` share this.

import { reasonsFor } from "../diagnose/diagnose.js";
import type { Emitted, Format } from "../emit/emit.js";
import { commandToPaste } from "../emit/shell.js";
import { declarationPathOf } from "../files/write/format.js";
import { loadLibrary } from "../files/read/library.js";
import { type GrammarOptions, readInput } from "../files/read/load.js";
import { originOf, type Recipe } from "../files/recipe.js";
import {
  checkOutputs,
  type FileStatus,
  lostExports,
  type Output,
  writeOutputs,
} from "../files/write/write.js";
import { append } from "../lists.js";
import { generateModule } from "../pipeline.js";
import { es2020, es5 } from "../plan/module-target.js";
import type { Plan } from "../plan/plan.js";
import { identifierOf, stemOf } from "../plan/roles.js";
import { type Diagnostic, type Located, note } from "../report/diagnostic.js";
import { throwIfAny } from "../report/errors.js";
import { plainNameOf, referencesIn } from "../syntax/tree.js";

export interface Built extends Emitted {
  readonly command: string;
  readonly notes: readonly Diagnostic[];
  /** Why each production of the user's files is left out, by the name that its predicate would have. */
  readonly leftOut: () => Map<string, Located>;
  /** By the name of an imported edition, those of its productions that the module uses directly. */
  readonly usedImports: ReadonlyMap<string, readonly string[]>;
}

/** How a module gets to its files. */
export interface Delivery {
  readonly check?: boolean | undefined;
  /** Whether to overwrite a file that was not generated. It is not set where the user cannot choose. */
  readonly force?: boolean | undefined;
  /** Refuses to replace a file that has a production which now fails to compile. */
  readonly keepsLastGood?: boolean | undefined;
  /** Whether the file moves to another edition. Lost exports are then reported under `check` too. */
  readonly isMove?: boolean;
}

/** `files` are the grammars that the recipe's paths stand for. */
export async function build(
  recipe: Recipe,
  files: GrammarOptions["files"],
  format: Format,
  strict = recipe.strict,
): Promise<Built> {
  const input = await readInput({ ...recipe, strict, files });
  const origin = originOf(recipe, input);
  const options = {
    only: recipe.only,
    target: recipe.es5 ? es5 : es2020,
    format,
    origin,
    library: loadLibrary(),
  };
  const { code, declarations, sources, plan } = await generateModule(input, options);
  const leftOut = (): Map<string, Located> =>
    new Map(
      Array.from(reasonsFor(plan.compilation, sources.fromFiles, sources), ([name, reason]) => [
        identifierOf(stemOf(name), "is"),
        reason,
      ]),
    );
  return {
    code,
    declarations,
    command: commandToPaste(["generate", ...origin.arguments], process.platform === "win32"),
    notes: plan.notes,
    leftOut,
    usedImports: usedImportsOf(plan),
  };
}

function usedImportsOf({
  compilation: { grammar, languages },
  contents,
}: Plan): Built["usedImports"] {
  const own = [...languages.keys()]
    .map((name) => grammar.get(name)!)
    .filter((one) => !one.importedFrom);
  const used = new Set([
    ...own.flatMap(({ expression }) => referencesIn(expression).map(({ name }) => name)),
    ...own.flatMap(({ universe }) => universe ?? []),
    ...contents.members.flatMap(({ production, purpose }) =>
      purpose === "inner" ? [] : production.name,
    ),
  ]);
  const byEdition = new Map<string, string[]>();
  for (const name of used) {
    const { importedFrom } = grammar.get(name)!;
    if (importedFrom) append(byEdition, importedFrom, plainNameOf(grammar, name));
  }
  return byEdition;
}

/** Writes or checks a module at `path`, and its declaration file beside it. */
export async function deliver(
  path: string,
  { code, declarations, leftOut }: Built,
  { check, force, keepsLastGood, isMove }: Delivery,
): Promise<{ files: FileStatus[]; notes: Diagnostic[] }> {
  const outputs: Output[] = [{ path, text: code }];
  if (declarations !== undefined) {
    outputs.push({ path: declarationPathOf(path), text: declarations });
  }
  const lost = check && !isMove ? [] : await lostExports(outputs);
  if (keepsLastGood) {
    const reasons = leftOut();
    throwIfAny(lost.flatMap((name) => reasons.get(name) ?? []));
  }
  const lostNote = `${isMove ? "in the new edition, " : ""}${path} no longer exports ${lost.join(", ")}`;
  return {
    files: await (check ? checkOutputs(outputs) : writeOutputs(outputs, force)),
    notes: lost.length > 0 ? [note("lost exports", lostNote)] : [],
  };
}
