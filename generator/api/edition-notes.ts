// The notes for a file that is about to be replaced by one from another edition.

import { commandToPaste } from "../emit/shell.js";
import { isFile } from "../files/read/input.js";
import { flagsFor } from "../files/reading.js";
import { type Recipe, recordedAt } from "../files/recipe.js";
import { clauses, type Diagnostic, flag, note, words } from "../report/diagnostic.js";
import type { Built } from "./build.js";

export function editionNotes(
  out: string,
  next: Recipe,
  usedImports: Built["usedImports"],
): Diagnostic[] {
  const old = recordedAt(out);
  return old ? [...editionNote(out, old, next), ...importNote(out, old, next, usedImports)] : [];
}

function editionNote(out: string, { edition, only, files }: Recipe, next: Recipe): Diagnostic[] {
  if (edition === undefined || edition === next.edition) return [];
  // The header's paths are from the folder where its command ran, which need not be this one.
  const oldFiles = files.every(isFile) ? files : next.files;
  const sides = [[edition, ...oldFiles], [next.edition ?? [], next.files].flat()];
  const flags = [...flagsFor({ ...next, strict: false }), ...onlyFlag(only)];
  const imports = next.imports?.length ? `imports ${next.imports.join()}` : "has none";
  const now = next.edition === undefined ? imports : `is ${next.edition}`;
  const message = `${out} was the edition ${edition}, and now ${now}`;
  const compare = diffAdvice([...sides.map((side) => side.join()), ...flags]);
  return [
    note("edition", message, words`to go back, give ${flag("edition")} ${edition}; ${compare}`),
  ];
}

function importNote(
  out: string,
  old: Recipe,
  next: Recipe,
  used: Built["usedImports"],
): Diagnostic[] {
  const [before, after] = [old.imports ?? [], next.imports ?? []];
  const lost = before.filter((name) => !after.includes(name));
  if (lost.length === 0) return [];
  const gained = [...after, next.edition ?? []]
    .flat()
    .filter((name) => !before.includes(name) && name !== old.edition);
  const message = `${out} imported ${before.join()}, and now imports ${after.join() || "nothing"}`;
  // `diff` gives both of its sides the same imports, so the editions themselves are compared.
  const canCompare = lost.length === 1 && gained.length === 1 && lost[0] !== gained[0];
  const compare = canCompare
    ? diffAdvice([...lost, ...gained, ...onlyFlag(used.get(gained[0]!))])
    : undefined;
  return [
    note(
      "edition",
      message,
      clauses(words`to go back, give ${flag("import")} ${before.join()}`, compare),
    ),
  ];
}

function onlyFlag(names: readonly string[] = []): string[] {
  return names.length > 0 ? ["--only", names.join()] : [];
}

function diffAdvice(args: readonly string[]): string {
  const command = commandToPaste(["diff", ...args], process.platform === "win32");
  return `to see what changed, run: ${command}`;
}
