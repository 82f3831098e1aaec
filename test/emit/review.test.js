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
  [{ edition: "ietf", only: ["URIPattern"] }, 'QueryPattern, ")?(?:#", FragmentPattern,'],
])("a pattern names the productions in it: %#", async (options, pieces) => {
  expect(await codeOf(options)).toContain(pieces);
});

test.each([
  ["[A-Z]{3} '-' [0-9]+", "ABC-1"],
  ["[#x100-#x110#x120-#x130#x140-#x150#x160-#x170]", "\u0100"],
])("two rules that both match %s each keep their name in a pattern", async (rule, part) => {
  const grammar = from(
    `Trip ::= 'from:' Origin ';to:' Destination\nOrigin ::= ${rule}\nDestination ::= ${rule}`,
  );
  for (const options of [grammar, { ...grammar, only: ["TripPattern"] }]) {
    expect(await codeOf(options)).toContain(
      '"(?:from:", OriginPattern, ";to:", DestinationPattern,',
    );
    const { TripPattern } = await moduleOf(options);
    expect(`from:${part};to:${part}`).toMatch(new RegExp(`^${TripPattern}$`, "u"));
  }
});

test("a name in a pattern is one term, and a rule that is ambiguous gets the flat regex", async () => {
  const grammar = from(`Twice ::= Word+ '.' ('0' Either | 'x')
    Either ::= 'ab' | 'cd'
    Word ::= 'abc'
    Run ::= [a-z]+
    Runs ::= Run Run`);
  const { TwicePattern, RunsPattern } = await moduleOf(grammar);
  const twice = new RegExp(`^${TwicePattern}$`, "u");
  const texts = ["abcabc.0cd", "abc.x", "abcc.x", "abc.cd"];
  expect(texts.map((text) => twice.test(text))).toEqual([true, true, false, false]);
  expect(RunsPattern).toBe("(?:[a-z]{2,})");
});

test("a set that no rule names is called after its production, and described", async () => {
  const code = await codeOf(onXml("Tag ::= (NameChar - '.')+ '!'"));
  expect(code).toMatch(/NameChar other than "\."[^]{0,600}?\*\/\nconst TagClass =/);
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

test.each([
  [String.raw`\p{Any}+ - 'x'`, false],
  [String.raw`\p{ASCII}`, false],
  [String.raw`\p{L}+`, true],
])("the comments on %s cite a version of Unicode: %s", async (rule, cites) => {
  expect(/Unicode \d/.test(await codeOf(from(`A ::= ${rule}`)))).toBe(cites);
});

test.each(["isNCName", "isNCNameStartChar"])(
  "in %s, the comment on NCNameStartChar quotes the rule that has its ranges",
  async (name) => {
    const code = await codeOf({ only: [name] });
    expect(code).toMatch(/NameStartChar other than ":"\), from:[\s*]+\[4\] NameStartChar ::=/);
    expect(code).not.toMatch(/Char Char Char\* \)[^/]*\/\nconst NCNameStartCharRanges/);
  },
);

test("a module quotes each rule once", async () => {
  const code = await codeOf({ edition: "xml-1.0-5e" });
  expect(code.match(/ NameStartChar\s+::= ":"/g)).toHaveLength(1);
});

test("a module has only the details of a message that its grammar uses", async () => {
  const details = /\b(read|words|causes|counters?)\??:/;
  const only = ["isName", "isNCName", "isQName", "isNmtoken", "asQName"];
  expect(await codeOf({ only })).not.toMatch(details);
  expect(await codeOf(ids)).toMatch(details);
});
