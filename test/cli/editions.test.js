// A vendored file under a build, and on its way to another edition.

import { renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { diff, from } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const run = (line, cwd) => typed(line.split(" "), { cwd });

describe("writing over a file of another edition", () => {
  test.each([
    ["--edition xml-1.0-4e --only isQName,toNCName", "--only isQName,toNCName,isName", "QName"],
    [
      "g.ebnf --edition xml-1.0-4e --max-depth 2 --only isId",
      "g.ebnf --edition xml-1.0-5e --max-depth 2",
      "Id",
    ],
  ])(
    "from %s to %s gets a note, whose command shows what changed",
    async (first, second, changed) => {
      const cwd = scratch({ "g.ebnf": "Id ::= NCName | '(' Id ')'" });
      await run(`generate ${first} -o a.ts`, cwd);
      const { stderr } = await run(`generate ${second} -o a.ts`, cwd);
      const [, command] =
        /a.ts was the edition xml-1.0-4e, and now is xml-1.0-5e;.* xml-name-gen (diff .*)/.exec(
          stderr,
        );
      expect(await run(command.replaceAll('"', ""), cwd)).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(new RegExp(`^${changed}: changed`, "m")),
      });
      expect((await run(`generate ${second} -o a.ts`, cwd)).stderr).not.toContain(
        "was the edition",
      );
    },
  );
});

const compared = async (only, next = "xml-1.0-5e") =>
  diff({ old: { edition: "xml-1.0-4e" }, new: { edition: next }, only: only.split(",") });

test.each([
  ["isQName,toNCName", "xml-1.0-5e", "QName changed, NCName changed"],
  ["NameRegex,scanName,Name", "xml-1.0-5e", "Name changed"],
  ["escapeXml,ValidationError,xmlVersion", "xml-1.0-5e", "Char same"],
  ["escapeXml", "xml-1.1", "Char changed, RestrictedChar added"],
  ["isLetter", "xml-1.0-5e", "Letter removed"],
  ["name,qname,default", "xml-1.1", "Name changed, QName changed"],
  ["passthroughCodec", "xml-1.1", ""],
])("diff --only %s against %s compares %j", async (only, next, expected) => {
  const { changes } = await compared(only, next);
  expect(changes.map(({ production, change }) => `${production} ${change}`).join(", ")).toBe(
    expected,
  );
});

test("diff says that xmlVersion changes, and refuses what neither side has", async () => {
  expect((await compared("xmlVersion", "xml-1.1")).notes).toEqual([
    "xmlVersion changes from 1.0 to 1.1",
  ]);
  await expect(compared("isNothing")).rejects.toThrow("there is no production isNothing");
  const side = from("A ::= 'a'");
  await expect(diff({ old: side, new: side, only: ["toNCName"] })).rejects.toThrow("NCName");
});

describe.each([["--only isS"], ["g.ebnf"]])("a build's copy of generate %s", (grammar) => {
  async function project(out, copy) {
    const cwd = scratch({ "g.ebnf": "A ::= 'a'+" });
    await run(`generate ${grammar} -o ${out}`, cwd);
    const built = `${readText(cwd, out).split("\n\n")[0]}\n"transpiled";\n`;
    writeFiles(cwd, { [copy]: built });
    return { cwd, built };
  }

  test.each([
    ["src/a.js", "lib/a.js"],
    ["src/a.js", "lib/cjs/a.cjs"],
    ["src/a.js", "types/a.d.ts"],
    ["src/a.js", "dist/src/a.js"],
    ["src/a.ts", "stage/a.ts"],
    ["a.js", "lib/a.js"],
  ])("from %s to %s is skipped, and never written", async (out, copy) => {
    const { cwd, built } = await project(out, copy);
    expect(await run("update --check", cwd)).toMatchObject({ status: 0, stderr: "" });
    expect((await run("update", cwd)).stdout).not.toContain(copy);
    expect(readText(cwd, copy)).toBe(built);
  });

  test("is an error if it is named, or if the original is gone", async () => {
    const { cwd } = await project("src/a.ts", "lib/a.ts");
    const moved = { status: 2, stderr: expect.stringContaining("has been moved") };
    expect(await run("update lib/a.ts", cwd)).toMatchObject(moved);
    renameSync(join(cwd, "src/a.ts"), join(cwd, "src/b.ts"));
    expect(await run("update", cwd)).toMatchObject(moved);
    writeFiles(cwd, { "src/a.ts": "// Written by hand." });
    expect(await run("update", cwd)).toMatchObject(moved);
  });
});

test("the same command in two packages makes two files, and no copy", async () => {
  const cwd = scratch({ "packages/a/package.json": "{}" });
  for (const folder of [cwd, join(cwd, "packages/a")])
    await run("generate --only isS -o src/a.ts", folder);
  expect((await run("update --check", cwd)).stdout).toBe(
    "packages/a/src/a.ts is current\nsrc/a.ts is current\n",
  );
});
