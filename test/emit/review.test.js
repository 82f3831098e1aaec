// What a reviewer reads in a generated file, and holds against its grammar.

import { expect, test } from "vitest";
import { from, generate, moduleOf, onXml } from "../support/generator.js";

const codeOf = async (options) => (await generate(options)).code;
const ids = onXml("Id ::= Kind '-' NCName\nKind ::= 'order' | 'invoice'");

test("keywords leave the specification's ranges whole, and are written as letters", async () => {
  const code = await codeOf(ids);
  expect(code).toMatch(
    /NCNameStartCharRanges = \[\s+\[0x41, 0x5a\], \[0x5f, 0x5f\], \[0x61, 0x7a\]/,
  );
  expect(code).toContain('NCNameCharRanges, NCNameStartCharRanges, "-", "c", "d",');
});

test("a predicate runs the exported regex, unless that has a loop", async () => {
  expect(await codeOf(ids)).toContain("KindRegex.test(value)");
  const code = await codeOf(from("Word ::= [a-z]+"));
  expect(code).toMatch(/The same as WordRegex[^/]*\/\nconst WordAsciiRegex/);
});

test.each([
  [{ es5: true, only: ["QName"] }, '["(?:", NCNamePattern, "(?::", NCNamePattern, ")?)"]'],
  [ids, '["(?:", KindPattern, "-", NCNamePattern, ")"]'],
  [{ edition: "ietf", only: ["URIPattern"] }, '"(?:", SchemePattern, ":", HierPartPattern,'],
])("a long pattern names the productions in it: %#", async (options, pieces) => {
  expect(await codeOf(options)).toContain(pieces);
});

test("a pattern is only named where it stands whole", async () => {
  const tail = "'-".concat("x".repeat(60), "'");
  const { MoreRegex, EndsRegex, ImportedRegex } = await moduleOf(
    onXml(`More ::= 'abcdefghijkl' 'm'+ ${tail} Word
      Ends ::= ('0' Word | 'zyxwvutsrqpo') ${tail} Either
      Word ::= 'abcdefghijklm'
      Either ::= 'abcdefghijklm' | 'zyxwvutsrqpo'
      NCName ::= [0-9]+
      Imported ::= NCName '/' QName`),
  );
  const end = `-${"x".repeat(60)}abcdefghijklm`;
  const starts = [
    "abcdefghijklmm",
    "abcdefghijklmabcdefghijklm",
    "0abcdefghijklm",
    "0zyxwvutsrqpo",
  ];
  expect(starts.map((start) => MoreRegex.test(start + end))).toEqual([true, false, false, false]);
  expect(starts.map((start) => EndsRegex.test(start + end))).toEqual([false, false, true, false]);
  expect(["1/a:b", "a/a", "1/1"].map((text) => ImportedRegex.test(text))).toEqual([
    true,
    false,
    false,
  ]);
});

test("a range ends where the digits or the letters do", async () => {
  const { APattern, ARegex } = await moduleOf("A ::= [#x30-#x3A#x3F-#x5A#x61-#x7E]");
  expect([APattern, ARegex.source]).toEqual(["[0-9:?@A-Za-z\\{-~]", "^[0-9:?@A-Za-z{-~]$"]);
});

test("a union of brands is explained where it occurs", async () => {
  expect(await codeOf(onXml("Path ::= NCName ++ '/'"))).toMatch(/member of the union[^/]* NCName /);
  expect(await codeOf(ids)).not.toContain("union");
});

test("a property is packed once, and ranges from a grammar never are", async () => {
  const code = await codeOf(onXml("A ::= \\p{L} [\\p{L}\\p{Lm}_]* ' ' NCName"));
  expect(code).not.toContain("u02C1");
  expect(code).toMatch(/NCNameCharRanges = \[/);
  expect(code).not.toMatch(/NCName\w+ in Unicode/);
});
