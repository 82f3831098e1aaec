import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type AuditOptions, type AuditResult, runAudit } from "../api/audit.js";
import type { Difference } from "../audit/comparison.js";
import { isFile } from "../files/read/input.js";
import { shortList } from "../report/diagnostic.js";
import { FileError, UsageError } from "../report/errors.js";
import { grammarFlags, grammarOptionsIn, parseArguments } from "./arguments.js";
import { counted, countOf, describeExample, listOfRanges } from "./code-points.js";
import { printJson, printLines, printNotes } from "./output.js";

const maxDifferencesShown = 6;

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArguments(args, {
    ...grammarFlags,
    regex: { type: "string" },
    module: { type: "string" },
    export: { type: "string" },
    grammar: { type: "string", multiple: true },
    json: { type: "boolean" },
  });
  const { regex, module, export: name, grammar: files } = values;
  const [production, other] = positionals;
  if (
    production === undefined ||
    other !== undefined ||
    (regex === undefined) === (module === undefined)
  ) {
    const example = "xml-name-gen audit NCName --regex '/^[a-z]+$/i'";
    throw new UsageError(`audit needs one production, and --regex or --module, as in: ${example}`);
  }
  if (regex !== undefined && name !== undefined) throw new UsageError("--export needs --module");
  const validator = regex === undefined ? await importedFrom(module!, name) : regexOf(regex);

  const options = { ...grammarOptionsIn(values), production, files, validator };
  const result = await withProgress((onProgress) => runAudit(options, onProgress));
  printNotes(result.notes);
  if (values.json) printJson(result.differences);
  else printLines(reportOf(production, result));
  return result.differences.length === 0;
}

function regexOf(literal: string): RegExp {
  const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(literal) ?? [];
  if (source === undefined)
    throw new UsageError("--regex takes a regex between slashes, in quotes, as in '/^[a-z]+$/i'");
  try {
    return new RegExp(source, flags);
  } catch (cause) {
    throw new UsageError(`--regex does not compile: ${messageOf(cause)}`, { cause });
  }
}

async function importedFrom(path: string, name = "default"): Promise<AuditOptions["validator"]> {
  if (!isFile(path)) throw new FileError(path, "there is no such file");
  const module = (await import(pathToFileURL(resolve(path)).href).catch((cause: unknown) => {
    throw new FileError(path, `cannot be imported: ${messageOf(cause)}`, { cause });
  })) as { default?: object };
  // Node finds only some exports of CommonJS by name, and has all of them under `default`.
  const exported = new Map(Object.entries({ ...module, ...module.default }));
  const isValidator = (value: unknown): value is AuditOptions["validator"] =>
    value instanceof RegExp || typeof value === "function";
  const value = exported.get(name);
  if (isValidator(value)) return value;

  const problem = exported.has(name)
    ? `its export ${name} is neither a RegExp nor a function`
    : `it has no export ${name}`;
  const usable = [...exported].flatMap(([key, one]) => (isValidator(one) ? key : []));
  const advice = usable.length > 0 ? `; give --export with one of ${shortList(usable)}` : "";
  throw new FileError(path, problem + advice);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** On a terminal, shows a percentage once the work has taken a second. Node itself handles Ctrl-C. */
async function withProgress<Result>(
  work: (onProgress: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const start = performance.now();
  let shown = "";
  try {
    return await work((share) => {
      const line = `auditing: ${Math.floor(100 * share)}%`;
      if (stderr.isTTY && line !== shown && performance.now() - start > 1000)
        stderr.write(`\r${(shown = line)}`);
    });
  } finally {
    if (shown !== "") stderr.write(`\r${" ".repeat(shown.length)}\r`);
  }
}

function reportOf(production: string, { differences, texts }: AuditResult): string[] {
  const found =
    differences.length === 0 ? "no difference found" : counted(differences.length, "difference");
  const describe = ({ accepts, example, ranges }: Difference): string[] => {
    const [verb, other] = accepts ? ["accepts", "does not"] : ["rejects", "accepts"];
    const what = ranges.length === 0 ? "a text" : counted(countOf(ranges), "code point");
    const list = ranges.length === 0 ? "" : `: ${listOfRanges(ranges, "--json")}`;
    return [
      "",
      `${verb} ${what} that ${production} ${other}${list}`,
      `  for example ${describeExample(example)}`,
    ];
  };
  const hidden = differences.length - maxDifferencesShown;
  return [
    `${production}: ${found} in ${counted(texts, "text")}`,
    ...differences.slice(0, maxDifferencesShown).flatMap(describe),
    ...(hidden > 0 ? ["", `and ${hidden} more (see --json)`] : []),
  ];
}
