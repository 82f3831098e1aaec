import { pattern } from "../api/pattern.js";
import { targets } from "../emit/targets/targets.js";
import { UsageError } from "../report/errors.js";
import { grammarFlags, grammarOptionsIn, parseArguments } from "./arguments.js";
import { printLines, printNotes } from "./output.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    ...grammarFlags,
    for: { type: "string" },
    grammar: { type: "string", multiple: true },
  });
  const { for: target, grammar: files } = values;
  const [production, other] = positionals;
  if (production === undefined || other !== undefined) {
    const example = "xml-name-gen pattern Id --for python --grammar id.ebnf";
    throw new UsageError(`pattern needs one production, as in: ${example}`);
  }
  if (target === undefined) {
    throw new UsageError(`pattern needs --for, with one of ${Object.keys(targets).join(", ")}`);
  }
  const result = await pattern({ ...grammarOptionsIn(values), production, target, files });
  printNotes(result.notes);
  printLines([result.pattern]);
  return true;
}
