import path from "node:path";
import { planUpdate, runUpdate } from "../api/update.js";
import { commandToPaste } from "../emit/shell.js";
import { withSlashes } from "../files/paths.js";
import { FileError } from "../report/errors.js";
import { parseArguments } from "./arguments.js";
import { reportOf } from "./changes.js";
import { printLines, printNotes, printStatuses } from "./output.js";
import { watch } from "./watch.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals: paths } = parseArguments(args, {
    check: { type: "boolean" },
    edition: { type: "string" },
    strict: { type: "boolean" },
    watch: { type: "boolean" },
  });
  const { edition } = values;
  const work = async (): Promise<boolean> => {
    const {
      files,
      notes,
      errors,
      moves = [],
    } = await runUpdate(await planUpdate(paths), {
      check: values.check,
      strict: values.strict,
      edition,
      keepsLastGood: values.watch,
    });
    for (const { path: file, from, changes } of moves)
      printLines([
        `${file}, from ${from.join(" and ")} to ${edition!}:`,
        "",
        ...reportOf(changes),
        "",
      ]);
    printNotes(notes);
    const flags = edition === undefined ? [] : ["--edition", edition];
    const words = ["update", ...paths.map((one) => withSlashes(one, path)), ...flags];
    const current = printStatuses(files, commandToPaste(words, process.platform === "win32"));
    if (errors.length > 0) throw new AggregateError(errors);
    return current;
  };
  if (!values.watch) return work();
  const { steps } = await planUpdate(paths);
  return watch(
    "update",
    [...new Set(steps.flatMap((step) => (step instanceof FileError ? [] : step.grammars)))],
    work,
  );
}
