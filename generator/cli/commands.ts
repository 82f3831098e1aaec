import { readFileSync } from "node:fs";
import { UsageError } from "../report/errors.js";
import { printError } from "./output.js";

/** Each command loads only what it needs, so that `check` starts quickly. */
const commands = new Map<string, () => Promise<{ run: (args: string[]) => Promise<boolean> }>>([
  ["generate", () => import("./generate.js")],
  ["update", () => import("./update.js")],
  ["list", () => import("./list.js")],
  ["diff", () => import("./diff.js")],
  ["check", () => import("./check.js")],
  ["audit", () => import("./audit.js")],
  ["pattern", () => import("./pattern.js")],
]);

/** Runs a command line, and resolves to its exit status: 0 for yes, 1 for no, 2 for an error. */
export async function runCommand(args: string[]): Promise<0 | 1 | 2> {
  try {
    return (await answerTo(args)) ? 0 : 1;
  } catch (error) {
    printError(error, args[0]);
    return 2;
  }
}

async function answerTo([name, ...args]: string[]): Promise<boolean> {
  if (name === undefined) {
    throw new UsageError(`a command is needed\n\n${(await helpOn("")).trimEnd()}`);
  }
  if (name === "--version" || name === "-v") return say(`${version()}\n`);
  if (["--help", "-h", "help"].includes(name)) return say(await helpOn(args[0] ?? ""));
  const command = commands.get(name);
  if (!command) {
    throw new UsageError(
      `there is no command ${name}; choose from ${[...commands.keys()].join(", ")}`,
    );
  }
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (options.includes("--help") || options.includes("-h")) return say(await helpOn(name));
  return (await command()).run(args);
}

async function helpOn(command: string): Promise<string> {
  const { commandHelp, overview } = await import("./help.js");
  return commandHelp.get(command) ?? overview;
}

function say(text: string): true {
  process.stdout.write(text);
  return true;
}

function version(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  // This is our own package.json.
  return (JSON.parse(manifest) as { version: string }).version;
}
