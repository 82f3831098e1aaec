import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./shared.js";

const git = (...args) => execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 30 });

/** A folder in which a commit of this project is built. It is kept for later runs. */
export function builtAt(commit) {
  const hash = git("rev-parse", "--verify", `${commit}^{commit}`).toString().trim();
  const folder = join(tmpdir(), `xml-name-gen-${hash}`);
  if (existsSync(join(folder, "dist/.built-from"))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  execFileSync("tar", ["-x", "-C", folder], { input: git("archive", hash) });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  execFileSync(process.execPath, ["generator/scripts/build.js"], { cwd: folder });
  return folder;
}
