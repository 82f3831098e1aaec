// Which files `update` takes for a build's copies, and which folders it stays out of.

import { execSync } from "node:child_process";
import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const run = (line, cwd) => typed(line.split(" "), { cwd });
const git = (line, cwd) =>
  execSync(
    `git -c user.name=test -c user.email=test@example.org -c protocol.file.allow=always ${line}`,
    { cwd, stdio: "ignore" },
  );
const root = { "package.json": '{ "name": "root" }', "g.ebnf": "A ::= 'a'+" };
const nameless = '{ "private": true }';
const moved = { status: 2, stderr: expect.stringContaining("has been moved") };

describe.each([["--only isS"], ["g.ebnf"]])("a build's copy of generate %s", (grammar) => {
  async function project(out, copy, files = {}) {
    const cwd = scratch({ ...root, ...files });
    await run(`generate ${grammar} -o ${out}`, cwd);
    const built = `${readText(cwd, out).split("\n\n")[0]}\n"transpiled";\n`;
    writeFiles(cwd, { [copy]: built });
    return { cwd, built };
  }

  test.each([
    ["src/a.js", "lib/a.js", {}],
    ["src/a.js", "lib/cjs/a.cjs", { "lib/cjs/package.json": '{ "type": "commonjs" }' }],
    ["src/a.js", "types/a.d.ts", {}],
    ["src/a.js", "dist/src/a.js", {}],
    ["src/a.js", "dist/src/a.js", { "dist/package.json": root["package.json"] }],
    ["src/a.js", "dist/src/a.js", { "package.json": nameless, "dist/package.json": nameless }],
    [
      "src/a.js",
      "dist/src/a.js",
      { "package.json": '{ "private": true, "scripts": {} }', "dist/package.json": nameless },
    ],
    ["src/a.js", "release/v1/src/a.js", {}],
    ["src/a.ts", "stage/a.ts", {}],
    ["src/a.ts", "dist/a.js", {}],
    ["src/a.ts", "src/a.js", {}],
    ["a.js", "lib/a.js", {}],
  ])("from %s to %s, beside %j, is named in a note and never written", async (out, copy, files) => {
    const { cwd, built } = await project(out, copy, files);
    const skipped = { status: 0, stderr: expect.stringContaining(`${copy}, a copy of ${out}\n`) };
    expect(await run("update --check", cwd)).toMatchObject(skipped);
    await run(`generate ${grammar} --edition xml-1.1 -o ${out}`, cwd);
    expect(await run("update --check", cwd)).toMatchObject(skipped);
    expect(await run("update", cwd)).toMatchObject(skipped);
    expect(readText(cwd, copy)).toBe(built);
  });

  test("is an error if it is named, or if the original is gone", async () => {
    const { cwd } = await project("src/a.ts", "lib/a.ts");
    expect(await run("update lib/a.ts", cwd)).toMatchObject(moved);
    renameSync(join(cwd, "src/a.ts"), join(cwd, "src/b.ts"));
    expect(await run("update", cwd)).toMatchObject(moved);
    writeFiles(cwd, { "src/a.ts": "// Written by hand." });
    expect(await run("update", cwd)).toMatchObject(moved);
  });

  test("is in the note even if it was compiled from a file that is gone", async () => {
    const { cwd } = await project("src/a.ts", "dist/a.js");
    await run("generate --only isS -o src/b.ts", cwd);
    rmSync(join(cwd, "src/a.ts"));
    expect((await run("update --check", cwd)).stderr).toContain(
      "dist/a.js, compiled from src/a.ts, which was not found",
    );
  });
});

test("one note lists all copies, also if the grammar was copied with them", async () => {
  const cwd = scratch({ ...root, "src/g.ebnf": "A ::= 'a'+" });
  await run("generate src/g.ebnf -o src/a.mjs", cwd);
  cpSync(join(cwd, "src"), join(cwd, "dist/src"), { recursive: true });
  writeFiles(cwd, { "src/g.ebnf": "B ::= 'b'+\nA ::= B" });
  expect(await run("update", cwd)).toEqual({
    status: 0,
    stdout: "wrote src/a.mjs\nwrote src/a.d.mts\n",
    stderr: `note: skipped these files, which look like a build's output (to update one, name it):
  dist/src/a.d.mts, a copy of src/a.mjs
  dist/src/a.mjs, a copy of src/a.mjs\n`,
  });
});

test.each([
  ["--only isName", { "package.json": '{ "name": "p" }' }],
  ["--only isS", { "package.json": "{}" }],
  ["own.ebnf", { "own.ebnf": "B ::= 'b'" }],
])(
  "a file of generate %s that was moved within another package is reported as moved",
  async (command, files) => {
    const cwd = scratch(root);
    const inner = join(cwd, "packages/p");
    writeFiles(inner, files);
    await run("generate --only isS -o src/a.ts", cwd);
    await run(`generate ${command} -o src/a.ts`, inner);
    expect(await run("update --check", cwd)).toEqual({
      status: 0,
      stdout: "packages/p/src/a.ts is current\nsrc/a.ts is current\n",
      stderr: "",
    });
    mkdirSync(join(inner, "src/gen"));
    renameSync(join(inner, "src/a.ts"), join(inner, "src/gen/a.ts"));
    expect(await run("update --check", cwd)).toMatchObject(moved);
  },
);

test.each([
  ["lib", "g.ebnf", { "package.json": '{ "name": "lib" }' }],
  ["dist", "src/g.ebnf", { "package.json": '{ "name": "dist" }' }],
  ["lib", "g.ebnf", {}],
])("%s/ with its own %s and %j is stale when that changes", async (name, grammar, files) => {
  const cwd = scratch({ ...root, [grammar]: "A ::= 'a'+" });
  const inner = join(cwd, name);
  writeFiles(inner, { ...files, [grammar]: "A ::= 'a'+" });
  for (const folder of [cwd, inner]) await run(`generate ${grammar} -o src/a.ts`, folder);
  writeFiles(inner, { [grammar]: "A ::= 'b'+" });
  expect(await run("update --check", cwd)).toMatchObject({
    status: 1,
    stdout: `${name}/src/a.ts is stale\nsrc/a.ts is current\n`,
  });
  expect(await run("update --check", inner)).toMatchObject({
    status: 1,
    stdout: "src/a.ts is stale\n",
  });
});

test("generate says so if a search would take its file for a copy, and naming it works", async () => {
  const cwd = scratch({ ...root, "tools/.keep": "" });
  await run("generate --only isS -o a.ts", cwd);
  const { stderr } = await run("generate --only isName -o a.ts", join(cwd, "tools"));
  expect(stderr).toContain("update will skip a.ts, as it looks like a copy of ../a.ts");
  expect((await run("update tools/a.ts", cwd)).stdout).toBe("tools/a.ts is current\n");
});

test.skipIf(process.platform === "win32")(
  "a link to a generated file that the search does not reach gets a note",
  async () => {
    const cwd = scratch(root);
    for (const out of ["src/a.ts", "other/b.ts"]) await run(`generate g.ebnf -o ${out}`, cwd);
    symlinkSync("../other/b.ts", join(cwd, "src/b.ts"));
    expect((await run("update src", cwd)).stderr).toContain("src/b.ts: skipped, as it is a link");
    expect((await run("update", cwd)).stderr).toBe("");
  },
);

test("a search enters a submodule, and a linked worktree only if it starts there", async () => {
  const [cwd, other] = [scratch(root), scratch({ "g.ebnf": "B ::= 'b'+" })];
  for (const folder of [cwd, other]) {
    await run("generate g.ebnf -o src/a.ts", folder);
    for (const line of ["init -q", "add .", "commit -qm first"]) git(line, folder);
  }
  git("worktree add trees/next", cwd);
  git(`submodule add "${other}" module`, cwd);
  for (const folder of ["trees/next", "module"])
    writeFiles(join(cwd, folder), { "g.ebnf": "C ::= 'c'+" });

  expect(await run("update", cwd)).toMatchObject({
    status: 0,
    stdout: "wrote module/src/a.ts\nsrc/a.ts is current\n",
    stderr: expect.stringContaining("trees/next: skipped, as it is a linked git worktree"),
  });
  expect((await run("update --check", join(cwd, "trees/next"))).stdout).toBe("src/a.ts is stale\n");
  expect((await run("update trees/next", cwd)).stdout).toBe("wrote trees/next/src/a.ts\n");
});
