import { list } from "../api/list.js";
import { parseArguments } from "./arguments.js";
import { printJson, printLines, printNotes } from "./output.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    edition: { type: "string" },
    json: { type: "boolean" },
    "keep-going": { type: "boolean" },
  });
  const { productions, notes } = await list({
    edition: values.edition,
    files: positionals,
    keepGoing: values["keep-going"],
  });
  printNotes(notes);
  if (values.json) printJson(productions.map(({ name, kind }) => ({ name, kind })));
  else {
    const width = productions.reduce(
      (most, { name }) => Math.max(most, Math.min(name.length, 40)),
      0,
    );
    printLines(
      productions.map(({ name, kind, reason = "" }) =>
        `${name.padEnd(width)}  ${kind.padEnd(10)}  ${reason}`.trimEnd(),
      ),
    );
  }
  return true;
}
