// Commands on large grammars, timed with this build and with that of an earlier commit.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { builtAt } from "../support/commit.js";
import { root, sharedPath } from "../support/shared.js";
import { median } from "./measure.js";

const commands = [
  "list svg-paths.html --json",
  "generate svg-paths.html --only isSvg_path",
  "generate svg-paths.html --only scanSvg_path",
  "generate svg-paths.html --only isCoordinate",
  "list sparql-1.1.html --json",
  "generate sparql-1.1.html --only isInlineDataOneVar",
  "generate --edition ietf --only isIRI",
  "generate rfc5322.txt --max-depth 2 --only isAddrSpec",
];

function secondsFor(folder, command) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(folder, "dist/cli/main.js"), ...command.split(" ")],
    { cwd: sharedPath("grammars"), env: { ...process.env, NODE_EXTRA_CA_CERTS: "" } },
  );
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

/** For each command, its time now and at the commit, and the ratio of the two. */
export function timesAgainst(commit) {
  const folders = [root, builtAt(commit)];
  return commands.map((command) => {
    const runs = [1, 2, 3].map(() => folders.map((folder) => secondsFor(folder, command)));
    const [now, then] = folders.map((_, index) => median(runs.map((run) => run[index])));
    return [command, `${now.toFixed(1)} s`, `${then.toFixed(1)} s`, (then / now).toFixed(2)];
  });
}
