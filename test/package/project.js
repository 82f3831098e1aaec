import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../support/paths.js";

// A new user's shell has none of what `npm run` sets.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD)/.test(key),
  ),
);

// Nor has it a pipe as its standard input.
const stdio = ["ignore", "pipe", "pipe"];

export function shell(command, cwd, options = {}) {
  return spawnSync("bash", ["-c", command], {
    cwd,
    env,
    encoding: "utf8",
    stdio,
    maxBuffer: 2 ** 26,
    ...options,
  });
}

/** Runs a command that has to succeed, and gives its output. */
export function run(command, cwd) {
  const { status, stdout, stderr } = shell(command, cwd);
  if (status !== 0) throw new Error(`${command} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

export const install = (what, cwd) =>
  run(`npm install --prefer-offline --no-audit --no-fund ${what}`, cwd);

/** One of the checkout's own tools, for use in another folder. */
export const tool = (name) => JSON.stringify(join(root, "node_modules/.bin", name));

/** One of the tools that setup.js installs. */
export const largeTool = (project, path) =>
  JSON.stringify(join(project, "tools/node_modules", path));
