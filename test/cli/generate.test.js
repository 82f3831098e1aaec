import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { cli, evaluate, from, generate } from "../support/generator.js";
import { readText, scratch } from "../support/paths.js";

const grammar = "Word ::= [a-z]+\n";
const statuses = ({ files }) => files.map(({ status }) => status);

describe("the command", () => {
  test("without --out it prints TypeScript, with no absolute path in it", () => {
    const cwd = scratch({ "my rules/g.ebnf": `${grammar}Loop ::= Loop` });
    const { status, stdout, stderr } = cli(["generate", join(cwd, "my rules/g.ebnf")], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('//   npx --no xml-name-gen generate "my rules/g.ebnf"\n');
    expect(stdout).toContain("export function isWord(value: unknown): value is Word {");
    expect(stderr).toMatch(/^note: left out as recursive: Loop .*\n$/);
  });

  test("a mistake in the grammar gets its place, a caret and status 2, and nothing is written", async () => {
    const cwd = scratch({ "g.ebnf": "A ::= 'a'\n\tB ::= '漢' [z-a]\n" });
    const { status, stdout, stderr } = await typed(["generate", "g.ebnf", "--out", "out/a.ts"], {
      cwd,
    });
    expect([status, stdout, fs.readdirSync(cwd)]).toEqual([2, "", ["g.ebnf"]]);
    expect(stderr.split("\n")).toEqual([
      "g.ebnf:2:13: the range z-a is reversed: it ends before it starts",
      "   B ::= '漢' [z-a]",
      "               ^",
      "",
    ]);
  });

  test("- is standard input, and without it a note says that the input is not read", () => {
    const piped = cli(["generate", "-", "--format", "cjs"], { input: grammar });
    expect([evaluate(piped.stdout).isWord("a"), piped.stderr]).toEqual([true, ""]);
    const stderrOf = (stdin) => cli(["generate", "--only", "S"], { stdio: [stdin] }).stderr;
    expect(stderrOf("pipe")).toMatch(/^note: this is the edition xml-1.0-5e; .* give - /);
    expect(stderrOf("ignore")).toBe("");
  });

  test("a mistyped name is refused without loading the TypeScript compiler", () => {
    const spy =
      'process.on("exit", () => console.log(Object.keys(require.cache).some((path) => path.includes("ts-morph"))));';
    const cwd = scratch({ "spy.cjs": spy });
    const env = { ...process.env, NODE_OPTIONS: "-r ./spy.cjs" };
    const loads = (name) => cli(["generate", "--only", name, "-o", "a.cjs"], { cwd, env }).stdout;
    expect([loads("isNcName"), loads("isNCName")]).toEqual([
      "false\n",
      expect.stringMatching(/true\n$/),
    ]);
  });

  test("--check fails on a missing file, says what to run and writes nothing", () => {
    const cwd = scratch();
    const { status, stdout, stderr } = cli(
      ["generate", "--only", "S", "--out", "a.ts", "--check"],
      { cwd },
    );
    expect([status, stdout, fs.readdirSync(cwd)]).toEqual([1, "a.ts is missing\n", []]);
    expect(stderr).toContain(
      "run: npx --no xml-name-gen generate --edition xml-1.0-5e --only S --out a.ts\n",
    );
  });
});

describe("writing", () => {
  const write = (out, options = {}) => generate({ ...from(grammar), out, ...options });

  test.each([
    ["a.ts", ["a.ts"]],
    ["a.mts", ["a.mts"]],
    ["a.cts", ["a.cts"]],
    ["a.js", ["a.d.ts", "a.js"]],
    ["a.mjs", ["a.d.mts", "a.mjs"]],
    ["a.cjs", ["a.cjs", "a.d.cts"]],
  ])("%s gives %j, in a folder that it makes", async (name, expected) => {
    const folder = join(scratch(), "new folder/deep");
    await write(join(folder, name));
    expect(fs.readdirSync(folder)).toEqual(expected);
  });

  test.each([
    ['{ "compilerOptions": { "verbatimModuleSyntax": true } }', true],
    ['{ "extends": "../base.json" }', true],
    ['{ "compilerOptions": { "verbatimModuleSyntax": false } }', false],
    ["{}", false],
  ])("with the tsconfig.json %s, a .cts file gets a note: %s", async (config, hasNote) => {
    const { notes } = await write(join(scratch({ "tsconfig.json": config }), "src/a.cts"));
    expect(notes.some((note) => note.includes("write .cjs"))).toBe(hasNote);
  });

  test("an unchanged file is not touched, even after a checkout with CRLF", async () => {
    const out = join(scratch(), "a.ts");
    const { code } = await write(out);
    fs.writeFileSync(out, code.replaceAll("\n", "\r\n"));
    fs.utimesSync(out, 1, 1);
    expect(statuses(await write(out, { check: true }))).toEqual(["current"]);
    expect(statuses(await write(out))).toEqual(["current"]);
    expect(fs.statSync(out).mtimeMs).toBe(1000);
  });

  test("comments above the header are kept byte for byte, and make no file stale", async () => {
    const out = join(scratch(), "a.ts");
    const comments = "/* eslint-disable */\n/*\n * \xA9 Example\n */\n\n// @ts-nocheck\n";
    fs.writeFileSync(out, comments + (await write(out)).code, "latin1");
    expect(statuses(await write(out, { check: true }))).toEqual(["current"]);
    const { code } = await write(out, from("Word ::= [a-y]+"));
    expect(fs.readFileSync(out, "latin1")).toBe(comments + code);

    fs.writeFileSync(out, `export const mine = 1;\n${code}`);
    await expect(write(out)).rejects.toThrow("was not generated");
  });

  test.each([
    ["{}", "a.js", 1],
    ['{ "type": "commonjs" }', "a.js", 1],
    ['{ "type": "module" }', "a.js", 0],
    ["{}", "a.mjs", 0],
  ])("in the package %s, %s gets %i note", async (manifest, name, count) => {
    const { notes } = await write(join(scratch({ "package.json": manifest }), "lib", name));
    expect(notes).toEqual(Array(count).fill(expect.stringContaining('lacks "type": "module"')));
  });

  test("a .js file can be CommonJS, and stays so", async () => {
    const cwd = scratch({ "package.json": "{}", "g.ebnf": grammar });
    expect(
      (await typed(["generate", "g.ebnf", "--format", "cjs", "-o", "a.js"], { cwd })).stderr,
    ).toBe("");
    expect(evaluate(readText(cwd, "a.js")).isWord("a")).toBe(true);
    expect((await typed(["update", "--check"], { cwd })).stdout).toBe(
      "a.js is current\na.d.ts is current\n",
    );
    fs.writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    expect(
      (await typed(["generate", "g.ebnf", "--format", "cjs", "-o", "a.js"], { cwd })).stderr,
    ).toContain("a.js is CommonJS");
  });

  test.each(["a.ts", "a.cjs"])("writing over %s names the exports that it loses", async (name) => {
    const out = join(scratch(), name);
    await generate({ only: ["isS", "isChar", "qname"], out });
    const [note, other] = (await generate({ only: ["isChar"], out })).notes;
    expect([note.split(" no longer exports ")[1].split(", ").sort(), other]).toEqual([
      ["S", "isS", "qname"],
      undefined,
    ]);
  });

  test("a header that update will refuse gets a note at once, whose advice works", async () => {
    const folder = scratch({ "rules/g.ebnf": grammar, "app/package.json": "{}" });
    const cwd = join(folder, "app");
    const stderrOf = (file, input) => cli(["generate", file, "-o", "a.ts"], { cwd, input }).stderr;
    expect(stderrOf("-", grammar)).toMatch(/update cannot make a.ts again.* save the grammar/);
    expect(stderrOf(join(folder, "rules/g.ebnf"))).toMatch(/relative path: \.\.\/rules\/g.ebnf\n$/);
    expect(stderrOf("../rules/g.ebnf")).toBe("");
    expect((await typed(["update", "--check"], { cwd })).status).toBe(0);
  });

  test("a check covers the declaration file", async () => {
    const folder = scratch();
    await write(join(folder, "a.js"));
    fs.appendFileSync(join(folder, "a.d.ts"), "// edited\n");
    expect(statuses(await write(join(folder, "a.js"), { check: true }))).toEqual([
      "current",
      "stale",
    ]);
    expect(statuses(await write(join(folder, "a.js")))).toEqual(["current", "written"]);
  });

  test("a file without the header is overwritten only by force, and holds back its sibling", async () => {
    const folder = scratch({ "a.d.ts": "mine" });
    await expect(write(join(folder, "a.js"))).rejects.toThrow(
      /a.d.ts: was not generated .* --force/,
    );
    expect([fs.readdirSync(folder), readText(folder, "a.d.ts")]).toEqual([["a.d.ts"], "mine"]);
    expect(statuses(await write(join(folder, "a.js"), { force: true }))).toEqual([
      "written",
      "written",
    ]);
  });

  test("a symbolic link stays a link, and its target keeps its mode", async () => {
    const folder = scratch({ "real.ts": "// Generated by xml-name-gen" });
    fs.chmodSync(join(folder, "real.ts"), 0o640);
    fs.symlinkSync("real.ts", join(folder, "link.ts"));
    const { code } = await write(join(folder, "link.ts"));
    expect([
      readText(folder, "real.ts"),
      fs.statSync(join(folder, "real.ts")).mode & 0o777,
    ]).toEqual([code, 0o640]);
  });

  test.each(["file/a.ts", "folder.ts"])(
    "%s cannot be written, which is a plain error",
    async (out) => {
      const folder = scratch({ file: "", "folder.ts/x": "" });
      await expect(write(join(folder, out), { force: true })).rejects.toMatchObject({
        name: "FileError",
        message: expect.stringMatching(/directory$/),
      });
    },
  );

  test("an odd file name cannot break out of the header", async () => {
    const { code } = await generate({ files: [{ name: "é\n'.ebnf", text: grammar }] });
    expect(code.split("\n")[2]).toBe(
      "//   npx --no xml-name-gen generate $'\\xc3\\xa9\\x0a\\x27.ebnf'",
    );
  });
});
