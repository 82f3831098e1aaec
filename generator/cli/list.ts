import { list, type ListResult } from "../api/list.js";
import { fill } from "../emit/layout.js";
import { grammarFlags, grammarOptionsIn, parseArguments } from "./arguments.js";
import { paint, printJson, printLines, printNotes } from "./output.js";

const maxNameWidth = 40;

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals: files } = parseArguments(args, {
    ...grammarFlags,
    json: { type: "boolean" },
  });
  const result = await list({ ...grammarOptionsIn(values), files });
  printNotes(result.notes);
  if (values.json) printJson(result.productions.map(({ name, kind }) => ({ name, kind })));
  else printLines(report(result));
  return true;
}

function report({ productions, exports, helpers }: ListResult): string[] {
  const width = productions.reduce(
    (widest, { name }) => Math.max(widest, Math.min(name.length, maxNameWidth)),
    0,
  );
  const rows = productions.map(({ name, kind, reason }) => {
    const shown = reason === undefined ? kind.padEnd(10) : paint("yellow", kind.padEnd(10));
    return `${name.padEnd(width)}  ${shown}  ${reason ?? exports.get(name)!.join(" ")}`;
  });
  return helpers.length === 0 ? rows : [...rows, "", ...fill(["helpers:", ...helpers])];
}
