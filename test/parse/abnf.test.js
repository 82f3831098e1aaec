// The notation of RFC 5234 and RFC 7405. test/read/rfcs.test.js has the documents that hold it.

import { describe, expect, test } from "vitest";
import {
  check,
  differences,
  from,
  generate,
  list,
  moduleOf,
  pattern,
  problemsOf,
} from "../support/generator.js";

const kinds = async (options) =>
  (await list(options)).productions.map(({ name, kind }) => `${name} ${kind}`).join(", ");

// The right side says the same in EBNF.
test.each([
  ["a string in either case", 'A = "a-B" %i"c"', "[aA] '-' [bB] [cC]"],
  ["a string in one case", 'A = %s"aB"', "'aB'"],
  ["letters outside ASCII in one case", 'A = "\xE9k"', "#xE9 [kK]"],
  ["an empty string", 'A = "" %x61', "'a'"],
  ["numbers in each base", "A = %x61 %d98 %b1100011 %X64", "'abcd'"],
  ["ranges, and values with dots", "A = %x30-39 %d13.10", "[0-9] #xD #xA"],
  ["code points above U+FFFF", "A = %x10000-10FFFF", "[#x10000-#x10FFFF]"],
  ["concatenation before alternation", "A = %x61 %x62 / %x63", "'ab' | 'c'"],
  ["groups and options", "A = ( %x61 / %x62 ) [ %x63 / %x64 ]", "[ab] [cd]?"],
  ["each form of count", "A = *%x61 1*%x62 2%x63 *2%x64", "'a'* 'b'+ 'cc' 'd'? 'd'?"],
  ["a count with both ends", "A = 2*3%x61 2*%x62", "'aa' 'a'? 'bb' 'b'*"],
  ["a count on values with dots", "A = 2%x61.62", "'abab'"],
  ["prose that is repeated zero times", "A = %x61 0<anything>", "'a'"],
  ["more alternatives", "A = %x61\nB = %x78\na =/ %x62\nA =/ %x63", "[abc]"],
  ["a name in any case", "A = DiGit my-bit\nMY-Bit = %x31", "[0-9] '1'"],
  ["a core rule that the file defines", "A = DIGIT\nDIGIT = %x31", "'1'"],
  ["a core rule under its own name", "A = crlf\ncrlf = CRLF", "#xD #xA"],
  ["CRLF, and no last line end", "A = B\r\n  B\r\nB = %x62", "'bb'"],
  ["rules that are indented as a whole", "   A = B\n     / %x63\n   B = %x62\n", "[bc]"],
  ["blank lines and comments in a rule", "A = %x61 ; \u2603 = (\n\n; B = 1\n  %x62", "'ab'"],
  ["a semicolon in a string", 'A = ";" %x61 ; "', "';a'"],
  ["no space between elements", 'A = B"."B[B]*(B/"-")\nB=%x62', "'b.b' [b-]*"],
  ["space after a count", "A = 1* %x61 2 ( %x62 )", "'a'+ 'bb'"],
  ["a comment that ends in a semicolon", "A = %x61 ; as in b = c;", "'a'"],
  ["U+2028 in a comment", "A = %x61 ;\u2028b = c\u2028(", "'a'"],
  ["a comment between a name and its operator", "A ; the one\n  ; and only\n  = %x61", "'a'"],
  ["a list", "A = 1#%x61", "'a' ([#x9#x20]* ',' [#x9#x20]* 'a')*"],
  ["a list that may be empty", "A = #( %x61 )", "('a' ([#x9#x20]* ',' [#x9#x20]* 'a')*)?"],
  ["a list of two or three", "A = 2#3%x61", "'a' C 'a' (C 'a')?\nC ::= [#x9#x20]* ',' [#x9#x20]*"],
  ["the same language twice", "A = 1*%x61\nA = %x61 *%x61", "'a'+"],
  ["recursion at one end", "A = %x61 [A]", "'a'+"],
])("reads %s", async (_, text, plain) => {
  expect(await differences(text, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test.each([
  ["ALPHA", "[A-Za-z]"],
  ["BIT", "[01]"],
  ["CHAR", "[#x1-#x7F]"],
  ["CR LF CRLF", "#xD #xA #xD #xA"],
  ["CTL", "[#x0-#x1F#x7F]"],
  ["DIGIT", "[0-9]"],
  ["DQUOTE SP HTAB", `'" ' #x9`],
  ["HEXDIG", "[0-9A-Fa-f]"],
  ["LWSP", "((#xD #xA)? [#x20#x9])*"],
  ["OCTET", "[#x0-#xFF]"],
  ["VCHAR", "[!-~]"],
  ["WSP", "[#x20#x9]"],
])("the core rule %s is as in RFC 5234", async (names, plain) => {
  expect(await differences(`A = ${names}`, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test.each([
  ['a = "x" | "y"', /1:9: .*that is EBNF, and ABNF puts \/ between/],
  ["a = 1*DIGIT 'x'", /1:13: .*double quotes/],
  ["a = DIGIT { DIGIT }", /1:11: .*ISO EBNF/],
  ['a = "x", "y";\nb = a, a;', /ISO EBNF/],
  ['a = "x" ;\nb = a ;', /ISO EBNF/],
  ['(* digits *)\na = 3 * "x" ;', /ISO EBNF/],
  ["a = #x20", /1:5: .*W3C's EBNF/],
  ["a = DIGIT # a digit", /1:11: .*a comment starts with ;/],
  ["a = 3#2DIGIT", /1:5: this count is reversed/],
  ["a = %b12", /1:8: 2 is no binary digit/],
  ["a = DIGIT\nb := a", /2:3: .* and not ":="/],
  ["A ::= 'a'\nB := 'b'", /2:3: .* and not ":="/],
  ['a = DIGIT "x', /1:11: this string is never closed/],
  ["a = ( DIGIT\nb = DIGIT", /1:5: this "\(" is never closed/],
  ["a = DIGIT /", /1:12: expected a name/],
  ["a = ( 1* )", /1:\d+: a count needs an element/],
  ["a = 3*2DIGIT", /1:5: this count is reversed/],
  ["a = %x39-30", /1:5: the range %x39-30 is reversed/],
  ["a = %x110000", /1:5: %x110000 is past U\+10FFFF/],
  ["a = DIGIT\nDIGIT", /2:1: expected a rule/],
  ["a = DIGIT\nA = ALPHA", /2:1: a is defined a second time/],
  ["a =/ DIGIT", /1:1: .*=\//],
  [`a = ${"(".repeat(5000)}DIGIT${")".repeat(5000)}`, /1:\d+: .*limit/],
])("%j is refused with its place", async (text, problem) => {
  expect((await problemsOf(generate(from(text))))[0]).toMatch(problem);
});

test("--keep-going leaves out only what needs a bad rule", async () => {
  const text = "a = DIGIT\nb = a | a\nc = b\nd = a <a word>\ne = nothing\nf = %x28 f %x29 / a";
  expect(await kinds({ ...from(text), keepGoing: true })).toBe(
    "a class, b unreadable, c unreadable, d unresolved, e unresolved, f recursive",
  );
});

test("a module quotes a rule as it was written, and has no core rule unless asked", async () => {
  const grammar = from('zip-code = 5DIGIT [ "-" 4DIGIT ] ; ZIP+4');
  const { code } = await generate(grammar);
  expect(code).toContain('zip-code = 5DIGIT [ "-" 4DIGIT ]');
  expect(code.match(/(?<=export function )is\w+/g)).toEqual(["isZipCode"]);
  expect(Object.keys(await moduleOf(grammar, { only: ["isDIGIT"] }))).toEqual(["isDIGIT"]);
});

test("the commands find a rule in any letter case", async () => {
  const options = { ...from("Zip = 5DIGIT"), production: "zip" };
  expect((await pattern({ ...options, target: "js" })).pattern).toBe("^[0-9]{5}$");
  const { findings } = await check({ ...options, names: ["12345", "1234x"] });
  expect(findings).toMatchObject([{ text: "1234x", index: 4 }]);
});

test("a long count stays a count", async () => {
  const grammar = from("a = 0*254ALPHA");
  const { isA, ARegex } = await moduleOf(grammar);
  expect(ARegex.source).toBe("^[A-Za-z]{0,254}$");
  expect([0, 254, 255].map((length) => isA("x".repeat(length)))).toEqual([true, true, false]);
});

describe("files that override one another", () => {
  test.each([
    ["ABNF uses EBNF's names", ["B ::= 'b'", "A = 2B"], "'bb'"],
    ["EBNF uses ABNF's names", ["my-b = %x62", "A ::= my-b DIGIT"], "'b' [0-9]"],
    ["=/ adds to an earlier file's rule", ["A = B\nB = %x62", "b =/ %x63"], "[bc]"],
    ["=/ adds to a rule in EBNF", ["A ::= 'a'", "A =/ %x62"], "[ab]"],
    ["a name that is written alike replaces", ["A = host\nhost = %x61", "host = %x62"], "'b'"],
    ["a name in another case does not", ["A = host\nhost = %x61", "Host = %x62"], "'a'"],
    ["a pointer looks back", ["b = %x62", "A = b\nb = <b, see RFC 1>"], "'b'"],
    ["a pointer looks ahead", ["A = b\nb = <defined elsewhere>", "b = %x62"], "'b'"],
    ["a pointer may name another rule", ["b = %x62", "A = <b, see RFC 1>"], "'b'"],
  ])("%s", async (_, texts, plain) => {
    expect(await differences(from(...texts), `A ::= ${plain}`, ["A"])).toEqual([]);
  });

  test("ABNF uses an edition's names", async () => {
    const { isPair } = await moduleOf({ ...from('pair = NCName "=" 1*DIGIT'), edition: "xml-1.1" });
    expect(["\xE9=1", "a:b=1"].map((text) => isPair(text))).toEqual([true, false]);
  });

  test("a pointer to nothing is unresolved", async () => {
    expect(await kinds(from("a = DIGIT\nb = <b, see RFC 1>"))).toBe("a class, b unresolved");
  });
});

test.each(["1*ALPHA [maxLength: 63]", "1*ALPHA [minLength 3]", 'key:ALPHA "=" value:1*DIGIT'])(
  "%s is told to use EBNF, which works",
  async (elements) => {
    const [problem] = await problemsOf(generate(from(`rule = ${elements}`)));
    const example = /belongs to EBNF.* such as (.*) in a second file/.exec(problem)[1];
    expect((await generate(from("rule = 1*ALPHA", example))).notes).toEqual([]);
  },
);
