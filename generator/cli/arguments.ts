import { existsSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { editionLike } from "../editions.js";
import type { GrammarOptions } from "../files/read/load.js";
import {
  splitNames,
  readingFlags,
  readingOptionsIn,
  type ReadingValues,
} from "../files/reading.js";
import { append } from "../lists.js";
import { UsageError } from "../report/errors.js";
import { printNotes } from "./output.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true; tokens: true }>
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
    const parsed = parseArgs({ args, options, allowPositionals: true, tokens: true });
    printNotes(repeatedFlagNotes(parsed.tokens, options));
    return parsed;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const unknown = /^Unknown option '(.*?)'\./.exec(error.message)?.[1];
    if (unknown === undefined) throw new UsageError(error.message);
    const known = Object.keys(options).map((name) => `--${name}`);
    const advice = `choose from ${known.join(", ")}, or put -- before an argument that starts with a hyphen`;
    throw new UsageError(`there is no option ${unknown}; ${advice}`);
  }
}

/** A note for each flag that takes one value, and was given several. */
function repeatedFlagNotes(tokens: Parsed<Options>["tokens"], options: Options): string[] {
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind === "option" && token.value !== undefined && !options[token.name]!.multiple)
      append(given, token.name, token.value);
  }
  return [...given].flatMap(([name, values]) => {
    const ignored = [...new Set(values)].filter((value) => value !== values.at(-1));
    if (ignored.length === 0) return [];
    const fact = `--${name} takes one value, so ${values.at(-1)!} is used and not ${ignored.join(" or ")}`;
    const advice = `; for rules that need several editions, give --import ${[...new Set(values)].join()}`;
    return name === "edition" ? fact + advice : fact;
  });
}

/**
 * The names in every `--only A,B`. Throws if one of `files` seems to be such a name, as in `--only
 * A B`.
 */
export function onlyIn(
  lists: readonly string[] | undefined,
  files: readonly string[],
): string[] | undefined {
  const strays = files.filter(
    (file) => /^\w[\w, -]*$/.test(file) && !editionLike(file) && !existsSync(file),
  );
  if (strays.length === 0) return lists && splitNames(lists);
  const advice = lists ? "join names by commas:" : "to choose productions or exports, write";
  const joined = splitNames([...(lists ?? []), ...strays]).join();
  throw new UsageError(`there is no file ${strays[0]}; ${advice} --only ${joined}`);
}
