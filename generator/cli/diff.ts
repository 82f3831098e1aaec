import { existsSync } from "node:fs";
import { diff } from "../api/diff.js";
import { editionLike, editions } from "../editions.js";
import type { GrammarOptions } from "../files/read/load.js";
import { readingFlags, readingOptionsIn } from "../files/reading.js";
import { UsageError } from "../report/errors.js";
import { onlyIn, parseArguments } from "./arguments.js";
import { reportOf } from "./changes.js";
import { printJson, printLines, printNotes } from "./output.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    only: { type: "string", multiple: true },
    json: { type: "boolean" },
    ...readingFlags,
  });
  const only = onlyIn(values.only, positionals.slice(2));
  const [old, next, ...rest] = positionals.map(sideOf);
  if (!old || !next || rest.length > 0) {
    throw new UsageError("diff needs two sides, as in: xml-name-gen diff xml-1.0-4e xml-1.0-5e");
  }
  const { changes, notes } = await diff({
    old,
    new: next,
    only,
    ...readingOptionsIn(values),
  });
  printNotes(notes);
  if (values.json) printJson(changes);
  else printLines(reportOf(changes));
  return changes.every(({ change }) => change === "same" || change === "not-compared");
}

function sideOf(argument: string): GrammarOptions {
  // PowerShell turns `a,b` into the one word `a b`.
  const words = argument.split(argument.includes(",") || existsSync(argument) ? "," : " ");
  const [first = "", ...files] = words;
  const looksLikeOne = editionLike(first) !== undefined || /^xml-[\d.]+(?:-\d+e)?$/.test(first);
  const meantAsEdition = editions.has(first) || (looksLikeOne && !existsSync(first));
  return meantAsEdition ? { edition: first, files } : { files: words };
}
