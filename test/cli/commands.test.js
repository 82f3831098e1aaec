import { expect, onTestFinished, test, vi } from "vitest";
import { paint } from "../../dist/cli/output.js";
import { typed } from "../support/command.js";
import { cli, generate } from "../support/generator.js";
import { readText, root, scratch } from "../support/paths.js";

test("--version and --help answer on standard output", () => {
  expect(cli(["--version"]).stdout).toBe(`${JSON.parse(readText(root, "package.json")).version}\n`);
  expect(cli(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Examples:"),
  });
  expect(cli(["check", "--help"]).stdout).toMatch(/^Usage: xml-name-gen check/);
});

test.each([
  [[], "a command is needed"],
  [["make"], "there is no command make"],
  [["check", "--nope"], "there is no option --nope"],
  [["check", "--production"], "argument missing"],
  [["check", "a", "--production", "Qname"], "did you mean QName?"],
  [["list", "--edition", "xml-2"], "choose from xml-1.0-5e, xml-1.0-4e, xml-1.1, dom, ietf"],
  [["list", "nowhere.ebnf"], "nowhere.ebnf: cannot read: no such file or directory"],
  [["generate", "--out", "a.txt"], "a module ends in .ts, .js, .mjs or .cjs"],
  [["generate", "--check"], "--check needs --out"],
  [["generate", "xml-1.1"], "write --edition xml-1.1"],
  [["generate", "--edition", "4e"], "did you mean xml-1.0-4e?"],
  [["generate", "--only", "Name", "QName"], "--only Name,QName"],
  [["generate", "isNCName"], "write --only isNCName"],
  [["generate", "--only", "sanitize"], "no production, export or helper of this grammar\n"],
  [["generate", "-o", "a.ts", "--format", "cjs"], "a.ts is not of the format cjs"],
  [["generate", "-", "-"], "standard input can be read only once"],
  [["generate", "--watch", "-o", "a.ts"], "--watch needs a grammar file"],
  [["generate", "g.ebnf", "--watch"], "--watch needs --out"],
  [["diff", "4e", "5e"], "did you mean xml-1.0-4e?"],
  [["check", "--edition", "dom", "div"], "give --production, with one of AttributeLocalName"],
  [["check", "--file", "nowhere.txt"], "nowhere.txt: cannot read"],
  [["pattern", "Name"], "pattern needs --for, with one of js, "],
  [["pattern", "Name", "--for", "perl"], "there is no target perl"],
  [["diff", "xml-1.1"], "diff needs two sides"],
])("%j is an error without a stack trace", async (args, message) => {
  const { status, stdout, stderr } = await typed(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("list says why in text, and gives name and kind as JSON", async () => {
  const cwd = scratch({ "g.ebnf": "A ::= 'a'\nLoop ::= Loop" });
  expect((await typed(["list", "g.ebnf"], { cwd })).stdout).toBe(
    "A     class       isA APattern ARegex\nLoop  recursive   g.ebnf:2:10: Loop is recursive: Loop -> Loop\n",
  );
  expect(JSON.parse((await typed(["list", "g.ebnf", "--json"], { cwd })).stdout)).toEqual([
    { name: "A", kind: "class" },
    { name: "Loop", kind: "recursive" },
  ]);
});

test("list shows the helpers and single exports that --only takes", async () => {
  const words = (await typed(["list"])).stdout.split(/\s+/);
  const only = words.filter((word) => !["", "class", "string", "helpers:"].includes(word));
  expect(only).toEqual(expect.arrayContaining(["isNCName", "toNCName", "qname", "xmlVersion"]));
  expect((await generate({ only })).code).toContain("export function isComment(");
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [false, {}, false],
])("with a terminal: %s and %j, colour is %s", (isTTY, env, coloured) => {
  vi.stubEnv("NO_COLOR", env.NO_COLOR);
  vi.stubEnv("TERM", "xterm");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(paint("red", "a", { isTTY })).toBe(coloured ? "\x1b[31ma\x1b[39m" : "a");
});

test("diff gives counts, a short list of ranges and examples, and status 1", () => {
  const { status, stdout } = cli(["diff", "xml-1.0-4e", "xml-1.0-5e", "--only", "NameChar,S"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/gained 936,511 code points: U\+0132..U\+0133, .* and \d+ more/);
  expect(stdout).toMatch(
    /lost 0 code points\n.*only old: nothing\n.*only new: "Ĳ" \(U\+0132\)\n\n1 changed, 1 same\n$/,
  );
});

test("diff takes files joined by commas, and gives status 0 if nothing differs", async () => {
  const cwd = scratch({
    a: "A ::= B+\nL ::= L",
    b: "B ::= 'b'",
    c: "A ::= 'b' 'b'*\nB ::= [b]\nL ::= L",
  });
  const { status, stdout } = await typed(["diff", "a,b", "c", "--json"], { cwd });
  expect([status, JSON.parse(stdout).map(({ change }) => change)]).toEqual([
    0,
    ["same", "not-compared", "same"],
  ]);
});

test("a list that PowerShell has joined by spaces is still a list", async () => {
  const cwd = scratch({ a: "A ::= B+", b: "B ::= 'b'" });
  expect((await typed(["generate", "--only", "isS isChar"])).stdout).toContain(
    "--only isChar,isS\n",
  );
  expect((await typed(["diff", "a b", "a,b", "--only", "A B"], { cwd })).stdout).toBe(
    "0 changed, 2 same\n",
  );
});
