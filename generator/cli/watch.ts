import { stat } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { UsageError } from "../report/errors.js";
import { printError, printNotes } from "./output.js";

const milliseconds = 100;

/**
 * Does some work, and again whenever one of the files changes, until Ctrl-C. It polls the paths,
 * because a subscription to a file ends when an editor or a checkout replaces that file.
 */
export async function watch(
  command: string,
  paths: readonly string[],
  work: () => Promise<unknown>,
): Promise<true> {
  if (paths.length === 0)
    throw new UsageError("--watch needs a grammar file; an edition does not change");
  if (paths.includes("-")) throw new UsageError("--watch cannot watch standard input");
  // A run that has begun ends first, so that it leaves no temporary file.
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());

  let done = await versionOf(paths);
  await work().catch((error: unknown) => {
    // No change to a grammar will fix the command.
    if (error instanceof UsageError) throw error;
    printError(error, command);
  });
  printNotes([`watching ${paths.join(", ")}; press Ctrl-C to stop`]);
  for (let seen = done; !stop.signal.aborted;) {
    const now = await versionOf(paths);
    // A file that has only just changed may be half saved.
    if (now !== done && now === seen) {
      done = now;
      await work().catch((error: unknown) => printError(error, command));
    }
    seen = now;
    await setTimeout(milliseconds);
  }
  return true;
}

async function versionOf(paths: readonly string[]): Promise<string> {
  const all = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return all.map((stats) => stats && [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]).join();
}
