import { once } from "node:events";
import { fstatSync } from "node:fs";
import { withCaret } from "../report/caret.js";
import { FileError } from "../report/errors.js";
import { escapeInvisible, excerpt } from "../runtime/quote.js";
import type { Explanation } from "../runtime/explanation.js";
import { parseArguments } from "./arguments.js";
import { checkerFor } from "./checker.js";
import { linesOf } from "./lines.js";
import { printNotes } from "./output.js";

interface Finding extends Explanation {
  /** The line of standard input, or the position among the arguments, from 1. */
  readonly line: number;
  readonly text: string;
  readonly suggestion: string | undefined;
}

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    production: { type: "string" },
    edition: { type: "string" },
    grammar: { type: "string", multiple: true },
    json: { type: "boolean" },
    "keep-going": { type: "boolean" },
  });
  const { production = "Name", edition, grammar: files = [], json } = values;
  const { explain, suggest } = await checkerFor({
    production,
    edition,
    files,
    keepGoing: values["keep-going"],
  });
  const fromInput = positionals.length === 0;
  // Node reads a folder on standard input as empty, which would pass as "all valid".
  if (fromInput && fstatSync(0).isDirectory())
    throw new FileError("standard input", "is a directory");
  if (fromInput && process.stdin.isTTY) printNotes(["type one name a line, and Ctrl-D to end"]);

  let line = 0;
  let invalid = 0;
  try {
    for await (const batch of fromInput ? linesOf(process.stdin) : [positionals]) {
      let output = "";
      for (const text of batch) {
        line++;
        const explanation = explain(text);
        if (!explanation) continue;
        const finding = { line, text, ...explanation, suggestion: suggest?.(text) };
        output += json ? `${invalid === 0 ? "[" : ","}\n  ${asJson(finding)}` : asText(finding);
        invalid++;
      }
      if (output === "") continue;
      // Set now, because a closed pipe ends the process from here on.
      process.exitCode = 1;
      if (!process.stdout.write(output)) await once(process.stdout, "drain");
    }
  } finally {
    if (json) process.stdout.write(invalid === 0 ? "[]\n" : "\n]\n");
  }
  return invalid === 0;
}

function asText({ line, text, index, message, suggestion }: Finding): string {
  const shown =
    suggestion === undefined ? "" : escapeInvisible(excerpt(suggestion, 0, 200).join(""));
  const advice = shown === "" ? "" : `  valid spelling: ${shown}\n`;
  return `line ${line}: ${message}\n${withCaret(text, index)}\n${advice}`;
}

/** JSON leaves DEL, the C1 controls and the line separators bare, and a terminal may act on them. */
function asJson(finding: Finding): string {
  return JSON.stringify(finding).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeInvisible);
}
