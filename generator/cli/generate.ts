import { generate } from "../api/generate.js";
import { namesIn, parseArguments } from "./arguments.js";
import { printLines, printNotes } from "./output.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    edition: { type: "string" },
    only: { type: "string", multiple: true },
    out: { type: "string" },
    check: { type: "boolean" },
    force: { type: "boolean" },
    "keep-going": { type: "boolean" },
  });
  const result = await generate({
    ...values,
    files: positionals,
    only: namesIn(values.only),
    keepGoing: values["keep-going"],
  });
  printNotes(result.notes);
  if (values.out === undefined) process.stdout.write(result.code);

  const lines = result.files.map(({ path, status }) =>
    status === "written" ? `wrote ${path}` : `${path} is ${status}`,
  );
  const current = result.files.every(({ status }) => status === "current" || status === "written");
  printLines(lines);
  if (!current) printNotes([`to bring it up to date, run: ${result.command}`]);
  return current;
}
