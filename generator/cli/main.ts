#!/usr/bin/env node
import { hasCode } from "../files/file-error.js";
import { runCommand } from "./commands.js";

process.stdout.on("error", (error: Error) => {
  // The reader has seen enough, as `head` does. The status so far stands.
  if (hasCode(error, "EPIPE")) process.exit();
  process.stderr.write(`xml-name-gen: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

process.exitCode = await runCommand(process.argv.slice(2));
