// Outputs after links, and in folders that are not the user's own.

import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { command } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const grammar = { "g.ebnf": "Word ::= [a-z]+" };
const isRoot = process.getuid?.() === 0;

function link(folder, path, target) {
  fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
  fs.symlinkSync(target, join(folder, path));
}

describe.skipIf(process.platform === "win32")("links", () => {
  test.each([
    ["a folder at another depth", ".", "src", "deep/down/real", "src/a.ts", "deep/down/real/a.ts"],
    ["a folder of the same name", ".", "src", "deep/src", "src/a.mjs", "deep/src/a.mjs"],
    ["a file of another name", ".", "a.ts", "gen/real.ts", "a.ts", "gen/real.ts"],
    ["a module of the same name", ".", "a.mjs", "gen/a.mjs", "a.mjs", "gen/a.mjs"],
    ["a folder of another package", "packages/p", "src", "../../gen", "src/a.ts", "gen/a.ts"],
  ])(
    "a dangling link to %s is written through, and updated by any path",
    async (_, home, from, to, out, real) => {
      const root = scratch();
      const cwd = join(root, home);
      writeFiles(cwd, grammar);
      link(cwd, from, to);
      expect(await typed(["generate", "g.ebnf", "-o", out], { cwd })).toMatchObject({
        status: 0,
        // From the package's own folder, the search does not get to the link's target.
        stderr: home === "." ? "" : expect.stringContaining("a plain update will not find"),
      });
      const names = () => fs.readdirSync(root, { recursive: true }).sort();
      const before = names();

      for (const [n, paths] of [
        [],
        [real],
        [dirname(real)],
        [join(home, out)],
        [real, home],
      ].entries()) {
        writeFiles(cwd, { "g.ebnf": `Word${n} ::= [a-z]+` });
        expect((await typed(["update", "--check", ...paths], { cwd: root })).status).toBe(1);
        expect((await typed(["update", ...paths], { cwd: root })).status, paths.join()).toBe(0);
        expect(readText(root, real)).toContain(`isWord${n}(`);
        expect((await typed(["generate", "g.ebnf", "-o", out, "--check"], { cwd })).status).toBe(0);
      }
      expect(fs.lstatSync(join(cwd, from)).isSymbolicLink()).toBe(true);
      expect(names()).toEqual(before);
    },
  );

  test("a grammar beside the link's target is not taken for the one beside the link", async () => {
    const cwd = scratch({ ...grammar, "deep/g.ebnf": "Other ::= 'x'", "deep/src/.keep": "" });
    link(cwd, "src", "deep/src");
    await typed(["generate", "g.ebnf", "-o", "src/a.ts"], { cwd });
    expect((await typed(["update"], { cwd })).stderr).toMatch(
      /its grammar may be deep\/g.ebnf or g.ebnf/,
    );
  });

  test.each([
    ["a loop of links", (cwd) => link(cwd, "a.mjs", "a.mjs"), /too many symbolic links/],
    ["a pipe", (cwd) => execFileSync("mkfifo", ["a.mjs"], { cwd }), /not a regular file/],
    [
      "a pipe for declarations",
      (cwd) => execFileSync("mkfifo", ["a.d.mts"], { cwd }),
      /not a regular file/,
    ],
    ["a device", (cwd) => link(cwd, "a.mjs", "/dev/zero"), /not a regular file/],
  ])("%s is refused as an output", async (_, make, reason) => {
    const cwd = scratch(grammar);
    make(cwd);
    for (const flags of [[], ["--check"], ["--force"]]) {
      const result = await typed(["generate", "g.ebnf", "-o", "a.mjs", ...flags], { cwd });
      expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
    }
  });
});

test.runIf(isRoot)("a rewrite by root keeps the owner", async () => {
  const cwd = scratch(grammar);
  await typed(["generate", "g.ebnf", "-o", "a.ts"], { cwd });
  fs.chownSync(join(cwd, "a.ts"), 1234, 5678);
  writeFiles(cwd, { "g.ebnf": "Word ::= [0-9]+" });
  expect((await typed(["update"], { cwd })).stdout).toBe("wrote a.ts\n");
  expect(fs.statSync(join(cwd, "a.ts"))).toMatchObject({ uid: 1234, gid: 5678 });
});

test.skipIf(process.platform === "win32")(
  "what cannot be read is a note, unless it is named",
  async () => {
    const cwd = scratch({ ...grammar, "volume/x": "", "secret.js": "" });
    await typed(["generate", "g.ebnf", "-o", "a.ts"], { cwd });
    const setModes = (mode) =>
      ["volume", "secret.js"].forEach((name) => fs.chmodSync(join(cwd, name), mode));
    // Root can read anything, so it goes without the capabilities for that.
    const limited = isRoot ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
    const [program, ...words] = [...limited, process.execPath, command, "update", "--check"];
    const asUser = (...args) => spawnSync(program, [...words, ...args], { cwd, encoding: "utf8" });
    setModes(0);
    const [searched, named] = [asUser(), asUser(".", "volume")];
    setModes(0o700);
    expect(searched).toMatchObject({ status: 0, stdout: "a.ts is current\n" });
    expect(searched.stderr).toMatch(/^note: secret.js: .*denied\nnote: volume: .*denied\n$/);
    expect(named).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("volume: cannot read"),
    });
  },
);

describe("advice names a flag only with a command that has it", () => {
  test("update over a foreign declaration file", async () => {
    const cwd = scratch(grammar);
    await typed(["generate", "g.ebnf", "-o", "a.mjs"], { cwd });
    writeFiles(cwd, { "a.d.mts": "mine" });
    expect((await typed(["update"], { cwd })).stderr).toMatch(
      /a.d.mts: was not generated .*; move it away/,
    );
    expect((await typed(["generate", "g.ebnf", "-o", "a.mjs"], { cwd })).stderr).toContain(
      "--force",
    );
  });

  test.each([
    ["Word ::= NCName", "generate --import"],
    ["Word ::= '(' Word? ')'", "generate --max-depth"],
    [
      "Word ::= '--only' $\n<?TOKENS?>",
      "generate --keep-going reads the other rules\n  Word ::= '--only' $",
    ],
    ["Word = %xC3 %xA9", "generate --utf8"],
  ])("update on %s", async (text, advice) => {
    const cwd = scratch(grammar);
    await typed(["generate", "g.ebnf", "-o", "a.ts"], { cwd });
    writeFiles(cwd, { "g.ebnf": text });
    expect((await typed(["update"], { cwd })).stderr).toContain(advice);
  });

  test("diff", async () => {
    const cwd = scratch({ "g.ebnf": "Word ::= NCName" });
    const { stderr } = await typed(["diff", "g.ebnf", "g.ebnf", "--strict"], { cwd });
    expect(stderr).toContain("; --import xml-1.0-5e defines it");
  });
});
