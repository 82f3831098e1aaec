import type { FileStatus } from "../files/write/write.js";
import { GrammarError, wordsOf } from "../report/errors.js";
import { formatWords } from "../report/text.js";

const colours = { red: 31, green: 32, yellow: 33 };

/** Text in colour, if it goes to a terminal and `NO_COLOR` does not forbid that. */
export function paint(
  colour: keyof typeof colours,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const wanted = stream.isTTY && !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb";
  return wanted ? `\x1b[${colours[colour]}m${text}\x1b[39m` : text;
}

export function printNotes(notes: readonly string[]): void {
  for (const note of notes)
    process.stderr.write(`${paint("yellow", "note:", process.stderr)} ${note}\n`);
}

/** Prints an error, with its advice in the flags of `command`. */
export function printError(error: unknown, command?: string): void {
  if (error instanceof AggregateError) {
    for (const one of error.errors) printError(one, command);
    return;
  }
  const said = wordsOf(error) ?? `internal error: ${stackOf(error)}`;
  // Each problem of a grammar starts with its own place.
  const all = error instanceof GrammarError ? said : [{ highlight: "xml-name-gen:" }, " ", said];
  const highlight = (text: string): string => paint("red", text, process.stderr);
  process.stderr.write(`${formatWords(all, { command, highlight })}\n`);
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

/** An array as JSON, with one element a line. */
export function printJson(items: readonly unknown[]): void {
  process.stdout.write(`[\n${items.map((item) => `  ${JSON.stringify(item)}`).join(",\n")}\n]\n`);
}

/**
 * Prints what became of each file, and returns whether all are current. If not, it advises running
 * `command`.
 */
export function printStatuses(files: readonly FileStatus[], command: string): boolean {
  const isOutdated = ({ status }: FileStatus): boolean =>
    status === "stale" || status === "missing";
  printLines(
    files.map((file) =>
      file.status === "written"
        ? `${paint("green", "wrote")} ${file.path}`
        : `${file.path} is ${paint(isOutdated(file) ? "red" : "green", file.status)}`,
    ),
  );
  if (files.some(isOutdated)) printNotes([`to bring it up to date, run: ${command}`]);
  return !files.some(isOutdated);
}

function stackOf(error: unknown): string {
  return error instanceof Error ? String(error.stack) : String(error);
}
