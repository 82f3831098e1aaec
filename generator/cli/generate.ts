import { fstatSync } from "node:fs";
import { runGenerate } from "../api/generate.js";
import { defaultEdition } from "../editions.js";
import { formatOf } from "../files/write/format.js";
import { UsageError } from "../report/errors.js";
import { grammarFlags, grammarOptionsIn, onlyIn, parseArguments } from "./arguments.js";
import { printNotes, printStatuses } from "./output.js";
import { watch } from "./watch.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals: files } = parseArguments(args, {
    ...grammarFlags,
    only: { type: "string", multiple: true },
    out: { type: "string", short: "o" },
    format: { type: "string" },
    es5: { type: "boolean" },
    check: { type: "boolean" },
    force: { type: "boolean" },
    watch: { type: "boolean" },
  });
  const { edition, es5, out, check, force } = values;
  const [only, format] = [onlyIn(values.only, files), formatOf(out, values.format)];
  if (files.length === 0 && edition === undefined && hasInput()) {
    printNotes([
      `this is the edition ${defaultEdition}; for a grammar on standard input, give - as its file`,
    ]);
  }

  const work = async (): Promise<boolean> => {
    const result = await runGenerate(
      { ...grammarOptionsIn(values), files, only, es5, out, format, check, force },
      values.watch ?? false,
    );
    printNotes(result.notes);
    if (out === undefined) process.stdout.write(result.code);
    return printStatuses(result.files, result.command);
  };
  if (!values.watch) return work();
  if (out === undefined) throw new UsageError("--watch needs --out, the file to write");
  return watch("generate", files, work);
}

/**
 * Whether something is piped or redirected into standard input. Under Node's `spawn`, a pipe is a
 * socket.
 */
function hasInput(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || input.isFile() || input.isSocket();
}
