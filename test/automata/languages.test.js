import { expect, test } from "vitest";
import { differences, from, generate, list, moduleOf, problemsOf } from "../support/generator.js";

test.each([
  ["[a-z]", "class"],
  ["'a' | 'b'", "class"],
  ["'\u{10000}'", "class"],
  ["[a-z]+ - ([a-z] [a-z]+)", "class"],
  ["'a' ''", "class"],
  ["'a' - 'a'", "class"],
  ["'a'?", "string"],
  ["''", "string"],
  ["'a' | 'bc'", "string"],
  ["'(' A ')' | 'x'", "recursive"],
  ["B", "unresolved"],
  ["B | 'x' A 'y'", "recursive"],
  ["'x' A?", "string"],
  ["A 'x' | 'y'", "string"],
  ["A 'x' | 'y' A | 'z'", "recursive"],
  ["'x' | A 'y' A", "recursive"],
  ["('x' A)*", "recursive"],
  ["'x' | ('y' A) - 'yx'", "recursive"],
  ["'x' A", "recursive"],
  ["[http://www.w3.org/TR/REC-xml/#NT-Char]", "unresolved"],
])("%s is of the kind %s", async (expression, kind) => {
  const { productions } = await list(from(`A ::= ${expression}`));
  expect(productions).toMatchObject([{ name: "A", kind }]);
});

test.each([
  ["within Char", "Char ::= [a-e]", "[ac-e]"],
  ["within a Char that is a class by its language", "Char ::= [a-c]+ - ([a-c] [a-c]+)", "[ac]"],
  ["within a Char that is itself negated", "Char ::= [^#x0-#x60#x64-#x10FFFF]", "[ac]"],
  ["without surrogates if there is no Char", "", "[#x0-#x61#x63-#xD7FF#xE000-#x10FFFF]"],
  [
    "without surrogates if Char is no class",
    "Char ::= 'ab'",
    "[#x0-#x61#x63-#xD7FF#xE000-#x10FFFF]",
  ],
])("a negated class is taken %s", async (_, char, expected) => {
  expect(await differences(`A ::= [^b]\n${char}`, `A ::= ${expected}`, ["A"])).toEqual([]);
});

test("a lone surrogate is a code point of its own, and half of a pair is not", async () => {
  const { isA, scanA, isB } = await moduleOf("A ::= [#xD800-#xDFFF]+\nB ::= #xD800 [#x0-#x10FFFF]");
  expect(["\ud800", "\udc00\ud800", "\ud800\udc00"].map(isA)).toEqual([true, true, false]);
  expect(scanA("\ud800\ud800\udc00")).toBe(1);
  expect(["\ud800a", "\ud800\udc00"].map(isB)).toEqual([true, false]);
});

test.each([
  [
    "QName ::= 'a'\nA ::= 'x' Name",
    "g.ebnf:2:11: A needs Name, which is not defined; --import xml-1.0-5e defines it",
  ],
  [
    "A ::= BaseChar",
    "g.ebnf:1:7: A needs BaseChar, which is not defined; --import xml-1.0-4e defines it",
  ],
  [
    "Name ::= 'a'\nA ::= 'x' Nmae",
    "g.ebnf:2:11: A needs Nmae, which is not defined; did you mean Name?",
  ],
  [
    "A ::= B\nB ::= '(' C ')'\nC ::= B | 'x'",
    "g.ebnf:3:7: A needs B, which is recursive: B -> C -> B; to compile it for texts that nest only so deep, give --max-depth",
  ],
  [
    "A ::= 'x' A? 'y'",
    "g.ebnf:1:11: A is recursive: A -> A; to compile it for texts that nest only so deep, give --max-depth",
  ],
  [
    "A ::= B-C\nB ::= 'b'\nC ::= 'c'",
    "g.ebnf:1:7: A needs B-C, which is not defined; did you mean B - C?",
  ],
])("asking for A in %j names the cause and its place", async (text, problem) => {
  expect(await problemsOf(generate({ ...from(text), only: ["A"] }))).toEqual([problem]);
});

test("what was not asked for need not compile, and gets one note", async () => {
  const grammar = from("A ::= 'a'\nB ::= B 'b'\nC ::= Missing");
  expect((await generate({ ...grammar, only: ["A"] })).notes).toEqual([]);
  const { notes } = await generate(grammar);
  expect(notes).toEqual([
    expect.stringMatching(/as recursive: B; as unresolved: C \(g.ebnf:3:7: /),
  ]);
});

test("a grammar in which nothing compiles is an error", async () => {
  expect(await problemsOf(generate(from("A ::= B")))).toEqual([
    "g.ebnf:1:7: A needs B, which is not defined",
  ]);
});

test.each([
  ["[#xD800-#xDFFF] [#xD800-#xDFFF]", "\udc00\ud800"],
  ["[#x0-#x10FFFF] [#x0-#x10FFFF]", "a\u{10000}"],
  ["[#x0-#xFFFF]+", "\udc00\ud800"],
])("%s does not take a pair for two lone surrogates", async (expression, valid) => {
  const { isA } = await moduleOf(`A ::= ${expression}`);
  expect([valid, "\u{10000}"].map(isA)).toEqual([true, false]);
});
