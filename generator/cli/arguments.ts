import { parseArgs, type ParseArgsConfig } from "node:util";
import { UsageError } from "../report/errors.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>
>;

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

/** The names in every `--only A,B`. */
export function namesIn(lists: readonly string[] | undefined): string[] | undefined {
  return lists?.flatMap((list) => list.split(",").map((name) => name.trim())).filter(Boolean);
}
