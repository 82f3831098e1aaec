import { existsSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { editionLike } from "../editions.js";
import type { GrammarOptions } from "../files/load.js";
import { readingFlags, readingOptionsIn, type ReadingValues } from "../files/reading.js";
import { UsageError } from "../report/errors.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>
>;

/** The flags of every command that is given one grammar. */
export const grammarFlags = { edition: { type: "string" }, ...readingFlags } as const;

/** Those flags as the options of a function. */
export function grammarOptionsIn(
  values: ReadingValues & { edition?: string | undefined },
): GrammarOptions {
  return { edition: values.edition, ...readingOptionsIn(values) };
}

export function parseArguments<const Known extends Options>(
  args: string[],
  options: Known,
): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const unknown = /^Unknown option '(.*?)'\./.exec(error.message)?.[1];
    if (unknown === undefined) throw new UsageError(error.message);
    const known = Object.keys(options).map((name) => `--${name}`);
    const advice = `choose from ${known.join(", ")}, or put -- before an argument that starts with a hyphen`;
    throw new UsageError(`there is no option ${unknown}; ${advice}`);
  }
}

/**
 * The names in every `--only A,B`. Throws if one of `files` seems to be such a name, as in `--only
 * A B`.
 */
export function onlyIn(
  lists: readonly string[] | undefined,
  files: readonly string[],
): string[] | undefined {
  // PowerShell turns `a,b` into the one word `a b`.
  const namesIn = (words: readonly string[]): string[] =>
    words
      .join()
      .split(/[\s,]+/)
      .filter(Boolean);
  const strays = files.filter(
    (file) => /^\w[\w, -]*$/.test(file) && !editionLike(file) && !existsSync(file),
  );
  if (strays.length === 0) return lists && namesIn(lists);
  const advice = lists ? "join names by commas:" : "to choose productions or exports, write";
  const joined = namesIn([...(lists ?? []), ...strays]).join();
  throw new UsageError(`there is no file ${strays[0]}; ${advice} --only ${joined}`);
}
