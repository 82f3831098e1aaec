import { once } from "node:events";
import { checkerFor, type Finding, findingsOf } from "../api/check.js";
import { isFile } from "../files/read/input.js";
import { withCaret } from "../report/caret.js";
import { UsageError } from "../report/errors.js";
import { formatWords } from "../report/text.js";
import { escapeInvisible, excerpt, quote } from "../runtime/quote.js";
import { grammarFlags, grammarOptionsIn, parseArguments } from "./arguments.js";
import { paint, printNotes } from "./output.js";

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals: names } = parseArguments(args, {
    ...grammarFlags,
    production: { type: "string" },
    grammar: { type: "string", multiple: true },
    file: { type: "string", multiple: true },
    json: { type: "boolean" },
  });
  const { production, grammar: files, json } = values;
  const [file = names.length === 0 ? "-" : undefined, other] = values.file ?? [];
  if (other !== undefined) throw new UsageError("--file takes one file");
  const options = { ...grammarOptionsIn(values), production, files, names, file };
  const checker = await checkerFor(options);
  printNotes([...checker.notes, ...names.filter(isFile).map(fileNote)]);
  if (file === "-" && process.stdin.isTTY) printNotes(["type one name a line, and Ctrl-D to end"]);

  let valid = true;
  try {
    for await (const findings of findingsOf(checker, options)) {
      const output = json
        ? `${valid ? "[" : ","}\n  ${findings.map(asJson).join(",\n  ")}`
        : findings.map(asText).join("");
      valid = false;
      // Set now, because a closed pipe ends the process from here on.
      process.exitCode = 1;
      if (!process.stdout.write(output)) await once(process.stdout, "drain");
    }
  } finally {
    if (json) process.stdout.write(valid ? "[]\n" : "\n]\n");
  }
  return valid;
}

function fileNote(name: string): string {
  return `${quote(name)} is checked as a name; to check the lines of that file, give it with --file`;
}

function asText({ line, text, index, message, suggestion }: Finding): string {
  const shown =
    suggestion === undefined ? "" : escapeInvisible(excerpt(suggestion, 0, 200).join(""));
  const advice = shown === "" ? "" : `  valid spelling: ${paint("green", shown)}\n`;
  const lines = [
    { highlight: `line ${line}:` },
    ` ${message}\n`,
    withCaret(text, index),
    `\n${advice}`,
  ];
  return formatWords(lines, { highlight: (piece) => paint("red", piece) });
}

/** JSON leaves DEL, the C1 controls and the line separators bare, and a terminal may act on them. */
function asJson(finding: Finding): string {
  return JSON.stringify(finding).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeInvisible);
}
