import { existsSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { editionLike } from "../editions.js";
import { UsageError } from "../report/errors.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>
>;

/** The flags of every command that reads one grammar. */
export const grammarFlags = {
  edition: { type: "string" },
  "keep-going": { type: "boolean" },
} as const;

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

/** The names in every `--only A,B`. Throws if one of the `files` is rather one more name. */
export function onlyIn(
  lists: readonly string[] | undefined,
  files: readonly string[],
): string[] | undefined {
  const names = lists
    ?.flatMap((list) => list.split(",").map((name) => name.trim()))
    .filter(Boolean);
  const strays = files.filter(
    (file) => /^\w[\w,-]*$/.test(file) && !editionLike(file) && !existsSync(file),
  );
  if (!names || strays.length === 0) return names;
  const joined = [...names, ...strays].join().replace(/,+/g, ",");
  throw new UsageError(`there is no file ${strays[0]}; join names by commas: --only ${joined}`);
}
