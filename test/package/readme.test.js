// The README's steps for a new project, exactly as they stand there.

import { expect, inject, test } from "vitest";
import { scratch, writeFiles } from "../support/paths.js";
import { blocksOf } from "./examples.js";
import { run } from "./project.js";

test("after npm init and tsc --init, the README's examples compile and run", () => {
  const blocks = blocksOf("README.md");
  const cwd = scratch();
  const setUp = blocks.find(({ text }) => text.startsWith("npm init")).text;
  for (const line of setUp.trim().split("\n"))
    run(line.replace(/\S+xml-name-gen-[\d.]+tgz/, `"${inject("tarball")}"`), cwd);
  expect(setUp).toContain(inject("tarball").match(/xml-name-gen-[\d.]+tgz/)[0]);

  const examples = blocks.filter(({ language }) => language === "ts");
  for (const { language, path, text } of blocks) {
    if (path) writeFiles(cwd, { [path]: text });
    // `audit` writes no file, and exits with 1.
    if (language === "console" && !text.includes(" audit ")) run(text.match(/^\$ (.*)/)[1], cwd);
  }
  examples.forEach(({ text }, n) =>
    writeFiles(cwd, { [`example${n}.ts`]: text.replace(/^.*\n\/\/ throws.*$/gm, "") }),
  );
  expect(run("npx tsc", cwd)).toBe("");
  for (const n of examples.keys()) run(`node example${n}.js`, cwd);
  expect(examples).toHaveLength(3);
});
