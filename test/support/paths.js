import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, TestRunner } from "vitest";
import { hasShared, root, sharedPath } from "./shared.js";

export { hasShared, root };

export const readText = (...path) => readFileSync(join(...path), "utf8");

/** The path of a file from outside the project. The test that asks is skipped if it is not there. */
export function shared(path) {
  if (!hasShared(path)) TestRunner.getCurrentTest().context.skip(`needs ../shared/${path}`);
  return sharedPath(path);
}

export const recordsOf = (name) =>
  readText(shared(`vectors/${name}`))
    .trim()
    .split("\n")
    .map(JSON.parse);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder outside the checkout that holds `files`, and goes when the test ends. */
export function scratch(files = {}, prefix = "xml name gen ") {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
