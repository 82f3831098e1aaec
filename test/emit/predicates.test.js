// The form that a vendored predicate takes.

import { describe, expect, test } from "vitest";
import { tablesOf } from "../support/bundle.js";
import { from, generate, moduleOf } from "../support/generator.js";
import { wordChar, wordGrammar } from "../support/word.js";

const codeOf = async (options) => (await generate({ ...options, format: "mjs" })).code;
const statementsOf = (code) =>
  code.split("\n").filter((line) => !/^\s*(\/\/|\/\*|\*|$)/.test(line));
const rule = (elements) => ({ ...from(`a = ${elements}`), only: ["isA"] });

describe("a simple production", () => {
  test("is its regex and a function of one line", async () => {
    expect(statementsOf(await codeOf(rule("*( %x21-3A / %x3C-7E )")))).toEqual([
      "export function isA(value) {",
      '  return typeof value === "string" && AAsciiRegex.test(value);',
      "}",
      "const AAsciiRegex = /^[!-:<-~]*$/;",
    ]);
  });

  // A slice of a string that has a wide character is stored with two bytes for each unit.
  const long = `${"a".repeat(2e7)}\u4E00`.slice(0, -1);

  test.each(["*ALPHA", "8*ALPHA", '1*ALPHA *"="', '[ 3( DIGIT "." ) ] 1*ALPHA'])(
    "needs no stack for %s on twenty million characters",
    async (elements) => {
      expect(await codeOf(rule(elements))).not.toContain("Table");
      const { isA } = await moduleOf(rule(elements));
      expect([long, `${long}!`, 7].map((value) => isA(value))).toEqual([true, false, false]);
    },
  );
});

test.each([
  ['1*ALPHA *( "," 1*ALPHA )', false],
  ['3( 1*ALPHA "." )', false],
  ['1*DIGIT *( "_" 1*DIGIT ) [ "." 1*DIGIT ]', false],
  ['*( 4( ALPHA / DIGIT / "+" / "/" ) )', true],
  ['"(" *( ALPHA / SP / "%" 2HEXDIG ) ")"', true],
  ["DQUOTE *( %x23-5B / %x80-FF / %x5C VCHAR ) DQUOTE", true],
  ["*%x20-10FFFF", true],
  ["1*( ALPHA / %xC0-D7FF )", false],
])("%s keeps its table, and whether it tries a regex first is %s", async (elements, triesRegex) => {
  const code = await codeOf(rule(elements));
  expect([/matches\(ATable|hasFlags\(ALookup/.test(code), code.includes("ARegex.test")]).toEqual([
    true,
    triesRegex,
  ]);
});

test.each(["isName", "isNCName", "isQName", "isNmtoken"])(
  "%s has its table, and no regex but the one for ASCII",
  async (name) => {
    expect((await codeOf({ only: [name] })).match(/\w+(?= =\s+\/\^)/g)).toEqual([
      `${name.slice(2)}InAscii`,
    ]);
  },
);

test("a long text that starts badly is read no further", async () => {
  const { isName } = await moduleOf({}, { only: ["isName"] });
  const text = `1${"a".repeat(1e6)}`;
  const { charCodeAt, codePointAt } = String.prototype;
  let reads = 0;
  const counted = (read) =>
    function (index) {
      reads++;
      return read.call(this, index);
    };
  Object.assign(String.prototype, {
    charCodeAt: counted(charCodeAt),
    codePointAt: counted(codePointAt),
  });
  const answer = isName(text);
  Object.assign(String.prototype, { charCodeAt, codePointAt });
  // It is read as a code unit, and then as a code point.
  expect([answer, reads]).toEqual([false, 2]);
});

test("a word of any script is right on every code point, and holds at most 300 KB", async () => {
  const grammar = { ...from(wordGrammar()), only: ["isWord", "scanWord"] };
  const { isWord, scanWord } = await moduleOf(grammar);
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const char = String.fromCodePoint(codePoint);
    const isMember = wordChar.test(char);
    if (isWord(char) !== isMember || scanWord(`a${char}`) !== 1 + (isMember ? char.length : 0))
      expect.fail(`wrong on ${codePoint}`);
  }
  const sizes = tablesOf((await codeOf(grammar)).replace(/^export /gm, ""));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
});

test.each([0x10000, 0x3fff0, 0x10ff00])(
  "many ranges from code point %i on are told from lone surrogates",
  async (first) => {
    const members = Array.from({ length: 40 }, (_, n) => `#x${(first + 2 * n).toString(16)}`);
    const { isA } = await moduleOf(`A ::= [#xD800-#xDFFF${members.join("")}]+`);
    const chars = Array.from({ length: 82 }, (_, n) => String.fromCodePoint(first + n));
    expect(chars.map((char) => isA(char))).toEqual(chars.map((_, n) => n % 2 === 0 && n < 80));
    expect(["\uD800", "\uDC00\uD800"].map((text) => isA(text))).toEqual([true, true]);
  },
);

describe("a vendored isIRI", () => {
  const options = { edition: "ietf", only: ["isIRI"] };

  test("allocates less than 150 KB", async () => {
    const sizes = tablesOf((await codeOf(options)).replace(/^export /gm, ""));
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150 * 1024);
  });

  test("says how its packed table can be reviewed", async () => {
    expect(await codeOf(options)).toMatch(
      /It is packed[^/]*update --check[^/]*\*\/\nconst IRITable/,
    );
  });
});

test("the comments of generated JavaScript name no type that was erased", async () => {
  const types = (await generate({})).code.match(/(?<=^type )\w+/gm);
  const code = await codeOf({});
  expect(types).toContain("Table");
  expect(types.filter((type) => code.includes(`\`${type}\``))).toEqual([]);
});
