// Builds dist/, unless it was built from the sources as they are now. Plain JavaScript, because it
// runs before anything is compiled. Silent, because `npm pack --json` runs it.
//
// package.json runs it as `preprepare`, for `npm ci` and an install from git, and as `prepack`. One
// `prepare` would do both, but npm warns of that as an install script wherever the tarball is installed.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const stamp = "dist/.built-from";

/** @returns {string} */
function hashOfSources() {
  const inFolders = ["generator", "grammar"].flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const path of ["package.json", "tsconfig.json", ...inFolders.sort()]) {
    if (fs.statSync(path).isFile()) hash.update(path).update(fs.readFileSync(path));
  }
  return hash.digest("hex");
}

/** @returns {Promise<void>} */
async function compileParsers() {
  const { default: peggy } = await import("peggy");
  const names = fs.readdirSync("generator", { recursive: true, encoding: "utf8" });
  for (const name of names.filter((other) => other.endsWith(".peggy"))) {
    const grammar = fs.readFileSync(join("generator", name), "utf8");
    const parser = peggy.generate(grammar, { format: "es", output: "source" });
    fs.writeFileSync(join("dist", name.replace(/peggy$/, "js")), parser);
  }
}

/**
 * Runs a script, and shows its output only if it fails.
 *
 * @param {string[]} args
 * @returns {void}
 */
function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status === 0) return;
  process.stderr.write(stdout + stderr);
  process.exit(1);
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const hash = hashOfSources();
if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== hash) {
  fs.rmSync("dist", { recursive: true, force: true });
  node(
    createRequire(import.meta.url).resolve("typescript/bin/tsc"),
    "-p",
    "generator/tsconfig.build.json",
  );
  await compileParsers();
  node("dist/scripts/write-library.js");
  node("dist/scripts/write-entries.js", "dist/entries", "js", "cjs");
  node("dist/scripts/drop-comments.js", "dist/entries");
  // `require` of the generator's entry goes to the one ES module, which Node 20.19 and later allow.
  fs.writeFileSync("dist/index.cjs", 'module.exports = require("./index.js");\n');
  fs.writeFileSync("dist/index.d.cts", 'export * from "./index.js";\n');
  fs.chmodSync("dist/cli/main.js", 0o755);
  fs.writeFileSync(stamp, hash);
}
