import { defaultEdition, editions } from "../editions.js";
import { chunksOf, inputName, requireOneReader } from "../files/read/input.js";
import { linesOf } from "../files/read/lines.js";
import type { GrammarOptions } from "../files/read/load.js";
import { requireDepth, requireImporter } from "../files/reading.js";
import { identifierOf, stemOf } from "../plan/roles.js";
import type { Explanation } from "../runtime/explanation.js";
import type { Checker } from "./checker.js";

export interface CheckOptions extends GrammarOptions {
  /** Default `"Name"`. */
  readonly production?: string | undefined;
  readonly names?: readonly string[] | undefined;
  /** The path of a file with one name to a line. */
  readonly file?: string | undefined;
}

/** A name that does not match. */
export interface Finding extends Explanation {
  /** Its position among the names, or its line in the file, from 1. */
  readonly line: number;
  readonly text: string;
  /** A valid name to use instead, for the productions that the toolkit can repair. */
  readonly suggestion: string | undefined;
}

export interface CheckResult {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
}

/** Finds the names that do not match a production. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const checker = await checkerFor(options);
  const batches: Finding[][] = [];
  for await (const batch of findingsOf(checker, options)) batches.push(batch);
  return { findings: batches.flat(), notes: checker.notes };
}

/** Takes the checker from a built module where there is one, and otherwise compiles it. */
export async function checkerFor(options: CheckOptions): Promise<Checker> {
  const { production = "Name", edition = defaultEdition, files = [], names = [] } = options;
  requireDepth(options.maxDepth);
  requireImporter(options, files);
  requireOneReader([...files, options.file]);
  // `check QName a:b` looks like a choice of production. The built-in ones all start with a capital.
  const mayChoose = options.production === undefined && names.length > 1;
  const maybeProduction =
    mayChoose && (files.length > 0 || /^[A-Z]/.test(names[0]!)) ? names[0] : undefined;
  const isBuiltIn = files.length === 0 && maybeProduction === undefined;
  if (isBuiltIn && editions.get(edition)?.productions.includes(production)) {
    // The build writes these modules, so the compiler cannot see their types.
    const entry = (await import(`../entries/${edition}.js`)) as Record<string, unknown>;
    const explain = entry[identifierOf(stemOf(production), "explain")] as
      Checker["explain"] | undefined;
    const suggest = entry[`to${production}`] as Checker["suggest"];
    if (explain) return { explain, suggest, notes: [] };
  }
  // Loaded late, because the reader and the compiler take longer to load than most checks take.
  const { compileChecker } = await import("./compiled-checker.js");
  return compileChecker(options.production, options, maybeProduction);
}

/**
 * The findings, in batches as the file is read, so that memory does not grow with the number of
 * lines.
 */
export async function* findingsOf(
  { explain, suggest }: Checker,
  { names = [], file }: CheckOptions,
): AsyncGenerator<Finding[]> {
  const sources = [
    [names],
    ...(file === undefined ? [] : [linesOf(chunksOf(file), inputName(file))]),
  ];
  for (const source of sources) {
    let line = 0;
    for await (const batch of source) {
      const findings: Finding[] = [];
      for (const text of batch) {
        const explanation = explain(text);
        line++;
        if (explanation) findings.push({ line, text, ...explanation, suggestion: suggest?.(text) });
      }
      if (findings.length > 0) yield findings;
    }
  }
}
