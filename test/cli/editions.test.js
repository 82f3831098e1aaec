// A vendored file on its way to another edition.

import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { diff, from } from "../support/generator.js";
import { scratch } from "../support/paths.js";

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
