import { createRequire } from "node:module";
import xmlNameValidator from "xml-name-validator";
import * as xmlNaming from "xml-naming";
import ed5 from "xmlchars/xml/1.0/ed5.js";
import ns from "xmlchars/xmlns/1.0/ed3.js";
import { describe, expect, test } from "vitest";
import { audit, UsageError } from "../../dist/index.js";
import { typed } from "../support/command.js";
import { from } from "../support/generator.js";
import { scratch } from "../support/paths.js";

const xmldom = createRequire(import.meta.url).resolve("@xmldom/xmldom/lib/grammar.js");
const differencesOf = async (production, validator, rules) =>
  (await audit({ production, validator, ...(rules && from(rules)) })).differences;

test.each([
  ["Name", xmlNameValidator.name],
  ["QName", xmlNameValidator.qname],
  ["NCName", ns.NC_NAME_RE],
  ["Nmtoken", ed5.NMTOKEN_RE],
  ["NameChar", ed5.NAME_CHAR_RE],
  ["Char", new RegExp(ed5.CHAR_RE, "gu")],
])("an exact check of %s has no difference", async (production, validator) => {
  expect(await audit({ production, validator })).toMatchObject({
    differences: [],
    exhaustive: true,
    notes: [],
  });
});

test("xml-naming's name lacks U+0487 and the planes above U+FFFF", async () => {
  expect(await differencesOf("Name", xmlNaming.name)).toEqual([
    {
      accepts: false,
      example: "\u0487",
      ranges: [
        [0x487, 0x487],
        [0x10000, 0xeffff],
      ],
    },
  ]);
});

const ncName = `[${ns.NC_NAME_START_CHAR}][${ns.NC_NAME_CHAR}]*`;

test.each([
  ["the empty text", `^(?:${ncName}(?::${ncName})?)?$`, [true, "", []]],
  ["a final colon", `^${ncName}(?::(?:${ncName})?)?$`, [true, "a:", []]],
  ["a second colon", `^${ncName}(?::${ncName})*$`, [true, "a:a:a", [[0x3a, 0x3a]]]],
  ["a final line feed", `^${ncName}(?::${ncName})?\n?$`, [true, "a\n", [[0xa, 0xa]]]],
  ["no prefix", `^${ncName}$`, [false, "a:a", [[0x3a, 0x3a]]]],
])("a QName with %s is one difference", async (_, source, [accepts, example, ranges]) => {
  expect(await differencesOf("QName", new RegExp(source, "u"))).toEqual([
    { accepts, example, ranges },
  ]);
});

describe("with limits", () => {
  const rules = "A ::= User '@' [a-z]+ [maxLength: 300]\nUser ::= [a-z]+ [maxLength: 64]";
  test.each([
    [/^(?=.{0,300}$)[a-z]+@[a-z]+$/, true, 67],
    [/^[a-z]{1,64}@[a-z]+$/, true, 301],
    [/^(?=.{0,300}$)[a-z]{1,63}@[a-z]+$/, false, 66],
  ])("%s has the wrong limit", async (regex, accepts, length) => {
    const differences = await differencesOf("A", regex, rules);
    expect(differences).toEqual([{ accepts, example: expect.any(String), ranges: [] }]);
    expect(differences[0].example).toHaveLength(length);
  });
});

test("a parser that throws is a validator too", async () => {
  const parse = (text) => /^[^#]$/su.test(text) || JSON.parse("{");
  expect(await differencesOf("A", parse, "A ::= [#x0-#x10FFFF]")).toEqual([
    { accepts: false, example: "#", ranges: [[0x23, 0x23]] },
  ]);
});

test("a large production is sampled after its first states, and the result says so", async () => {
  const result = await audit({
    ...from("A ::= 'a'{20} [b-y]"),
    production: "A",
    validator: /^a{20}[b-z]$/,
  });
  expect(result).toMatchObject({
    exhaustive: false,
    notes: [expect.stringContaining("12 of 22 states")],
  });
  expect(result.differences.map(({ ranges }) => ranges)).toEqual([[[0x7a, 0x7a]]]);
});

test.each([ed5.isNameChar, () => true])("%s was probably called wrongly", async (validator) => {
  const { notes } = await audit({ production: "NameChar", validator });
  expect(notes).toEqual([expect.stringContaining("probably called wrongly")]);
});

test.each(["^a$", undefined, () => Promise.reject(new Error("no"))])(
  "%s is no validator",
  async (validator) => {
    await expect(audit({ production: "Char", validator })).rejects.toThrow(UsageError);
  },
);

describe("the command", () => {
  const files = {
    "default.mjs": "export default /^[\\t\\n\\r ]+$/;",
    "named.cjs":
      "Object.assign(exports, { isS: (text) => /^[\\t\\n\\r ]+$/.test(text), size: 1 });",
    "even.mjs": "export default (text) => [...text].length === 1 && text.codePointAt(0) % 2;",
    "broken.mjs": "throw new Error('boom');",
  };
  const run = (line) => typed(["audit", ...line.split(" ")], { cwd: scratch(files) });

  test("reports what xmldom accepts too much", async () => {
    const { status, stdout } = await typed([
      "audit",
      "QName",
      "--module",
      xmldom,
      "--export",
      "QName_exact",
    ]);
    expect([status, ...stdout.split("\n").slice(0, 3)]).toEqual([
      1,
      "QName: 1 difference in 8,912,900 texts",
      "",
      "accepts 131,073 code points that QName does not: U+037E, U+F0000..U+10FFFF",
    ]);
  });

  test.each([
    "--module default.mjs",
    "--module named.cjs --export isS",
    "--regex /^[\\t\\n\\r\\x20]+$/",
  ])("finds nothing with %s", async (flags) => {
    expect(await run(`S ${flags}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("no difference found"),
    });
  });

  test("cuts a long list of ranges, which is whole in --json", async () => {
    expect((await run("Char --module even.mjs")).stdout.length).toBeLessThan(1000);
    const differences = JSON.parse((await run("Char --module even.mjs --json")).stdout);
    expect(differences.find(({ accepts }) => !accepts).ranges.length).toBeGreaterThan(500_000);
  });

  test.each([
    ["S", "--regex or --module"],
    ["S --regex ^a$", "between slashes"],
    ["S --regex /(/", "does not compile"],
    ["S --regex /a/ --export a", "--export needs --module"],
    ["S --module none.js", "none.js: there is no such file"],
    ["S --module broken.mjs", "cannot be imported: boom"],
    ["S --module named.cjs --export isT", "no export isT; give --export with one of isS"],
    ["S --module named.cjs --export size", "size is neither a RegExp nor a function"],
    ["Nome --regex /a/", "did you mean Name"],
  ])("%s is an error", async (line, message) => {
    expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
