import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { linesOf } from "../../dist/files/read/lines.js";
import { typed } from "../support/command.js";
import { check, cli, command } from "../support/generator.js";
import { scratch } from "../support/paths.js";

test("valid names give status 0 and no output", () => {
  expect(cli(["check", "a", "a:b"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("a bad line gets its number, a caret and a valid spelling, with controls escaped", () => {
  const { status, stdout } = cli(["check", "--production", "NCName"], {
    input: "ok\r\n漢\x1b[0m\r\n",
  });
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^line 2: "漢\\u001b\[0m" is not a valid NCName/),
    "  漢\\u001B[0m",
    "    ^",
    "  valid spelling: 漢__0m",
    "",
  ]);
});

test("--json gives one object for each bad name, the same from a built and a compiled grammar", async () => {
  const cwd = scratch({ "extra.ebnf": "Extra ::= 'x'" });
  const args = [
    "check",
    "--json",
    "--production",
    "QName",
    "--edition",
    "xml-1.0-4e",
    "a",
    "a:\u2C00",
  ];
  const built = cli(args).stdout;
  expect(JSON.parse(built)).toMatchObject([
    { line: 2, text: "a:\u2C00", index: 2, codePoint: 0x2c00, suggestion: "a:_" },
  ]);
  expect((await typed([...args, "--grammar", "extra.ebnf"], { cwd })).stdout).toBe(built);
});

test("a grammar that the toolkit cannot repair gets no spelling", async () => {
  const cwd = scratch({ "g.ebnf": "Name ::= [a-z]+" });
  const { status, stdout } = await typed(["check", "--grammar", "g.ebnf", "a b"], { cwd });
  expect([status, stdout.includes("index 1"), stdout.includes("spelling")]).toEqual([
    1,
    true,
    false,
  ]);
});

test("--file checks the lines of a file, and a file's name as an argument gets a note", () => {
  const cwd = scratch({ "names.txt": "a\n0\n" });
  expect(cli(["check", "--file", "names.txt"], { cwd, input: "1\n2\n3" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^line 2: "0" (?![^]*line)/),
  });
  expect(cli(["check", "names.txt"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^note: "names.txt" is checked as a name; .* --file\n$/),
  });
});

test("a production as the first of several arguments gets a note", async () => {
  expect(cli(["check", "QName", "a:b:c"])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^note: QName is checked as a Name.* --production QName\n$/),
  });
  for (const options of [
    { names: ["QName"] },
    { names: ["Other", "a"] },
    { names: ["S", "a"], production: "Name" },
  ]) {
    expect((await check(options)).notes).toEqual([]);
  }
});

test("the function finds what the command does", async () => {
  const file = `${scratch({ "names.txt": "a\nb c" })}/names.txt`;
  expect((await check({ production: "NCName", names: ["a:b"], file })).findings).toMatchObject([
    { line: 1, text: "a:b", index: 1, suggestion: "a_b" },
    { line: 2, text: "b c", index: 1, suggestion: "b_c" },
  ]);
});

test("a folder as standard input is an error, not an empty list", () => {
  const folder = openSync(scratch());
  const { status, stderr } = cli(["check"], { stdio: [folder, "pipe", "pipe"] });
  closeSync(folder);
  expect([status, stderr]).toEqual([2, "xml-name-gen: standard input: is a directory\n"]);
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [command, "check"]);
  child.stdin.on("error", () => {});
  child.stdin.write("0\n".repeat(100_000));
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, stderr]).toEqual([1, ""]);
});

async function lines(bytes, size) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
  const all = [];
  for await (const batch of linesOf(chunks, "input")) all.push(...batch);
  return all;
}

const sample = "a\r\né\n\n\u{10000}\rlast";

test.each([
  ["UTF-8", Buffer.from(sample)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${sample}\n`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${sample}\r\n`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${sample}`, "utf16le").swap16()],
])("%s gives the same lines however it is cut into chunks", async (_, bytes) => {
  for (const size of [1, 2, 3, 100])
    expect(await lines(bytes, size)).toEqual(["a", "é", "", "\u{10000}", "last"]);
});

test.each([
  ["UTF-8", "", "utf8"],
  ["UTF-16", "\uFEFF", "utf16le"],
])("a line of over 64 MB of %s is refused before the rest is read", async (_, mark, encoding) => {
  const megabyte = Buffer.alloc(2 ** 20, "a", encoding);
  const lengthsOf = async (megabytes, end) => {
    function* chunks() {
      yield Buffer.from(`${mark}first\n`, encoding);
      for (let count = 0; count < megabytes; count++) yield megabyte;
      yield Buffer.from(end, encoding);
    }
    const lengths = [];
    for await (const batch of linesOf(chunks(), "input"))
      lengths.push(...batch.map(({ length }) => length));
    return lengths;
  };
  const message = "input: line 2 exceeds the limit of 64 MB for a line";
  expect(await lengthsOf(64, "\n")).toEqual([5, encoding === "utf8" ? 2 ** 26 : 2 ** 25]);
  await expect(lengthsOf(64, "a\n")).rejects.toThrow(message);
  await expect(lengthsOf(Infinity, "")).rejects.toThrow(message);
});

test("bad bytes are an error, and never pass as U+FFFD", async () => {
  await expect(lines(Buffer.from("a\ncaf\xE9\n", "latin1"), 3)).rejects.toThrow(
    "line 2 is not valid UTF-8",
  );
  await expect(lines(Buffer.from([0xff, 0xfe, 0x61]), 3)).rejects.toThrow(
    "line 1 is not valid UTF-16LE",
  );
  const afterReplacement = Buffer.concat([Buffer.from("\uFFFD\né\n"), Buffer.of(0xe9, 0x0a)]);
  for (const size of [1, 5, 100])
    await expect(lines(afterReplacement, size)).rejects.toThrow("line 3 is not valid UTF-8");
  for (const utf32 of [Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), Buffer.of(0, 0, 0xfe, 0xff)])
    await expect(lines(utf32, 3)).rejects.toThrow("save it as UTF-8");
});

test("UTF-16 with no byte-order mark is named", () => {
  for (const input of [
    Buffer.from("ab\n", "utf16le"),
    Buffer.from("größe\n", "utf16le").swap16(),
  ]) {
    const { status, stderr } = cli(["check"], { input });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("UTF-16 with no byte-order mark"),
    ]);
  }
});

test("a built-in production is checked without loading the compiler's libraries", () => {
  const spy = 'process.on("exit", () => console.log(Object.keys(require.cache).join()));';
  const options = {
    cwd: scratch({ "spy.cjs": spy, "a.ebnf": "Name ::= 'a'" }),
    env: { ...process.env, NODE_OPTIONS: "-r ./spy.cjs" },
  };
  expect(cli(["check", "a"], options).stdout).not.toContain("node_modules");
  expect(cli(["check", "a", "--grammar", "a.ebnf"], options).stdout).toContain("refa");
});
