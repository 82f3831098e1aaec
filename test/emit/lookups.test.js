// A predicate for one start character and then a run of others is a lookup table.

import { parse } from "acorn";
import { expect, test } from "vitest";
import { flagsOf, mismatches } from "../support/code-points.js";
import { fifth } from "../support/editions.js";
import { from, generate, moduleOf, onXml } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { seeded } from "../support/random.js";

const codeOf = async (grammar, name) => (await generate({ ...grammar, only: [name] })).code;

/** Each shape in EBNF, as a regex for the `u` flag, and whether it gets a lookup table. */
const shapes = [
  ["a start character that may not follow", "[$#xE9] [a-z#x3B1]*", "[$\xE9][a-z\u03B1]*", true],
  [
    "high ranges at the start alone",
    "[a#x10000-#x1FFFF] [ab#x3B1]*",
    "[a\u{10000}-\u{1FFFF}][ab\u03B1]*",
    true,
  ],
  [
    "high ranges later alone",
    "[a#x3B1] [ab#xFFF0-#x10400#x10FFFF]*",
    "[a\u03B1][ab\uFFF0-\u{10400}\u{10FFFF}]*",
    true,
  ],
  ["the empty text", "([a#x3B1] [b#x3B1]*)?", "(?:[a\u03B1][b\u03B1]*)?", true],
  ["one class, or nothing", "[a#x3B1#x10400]*", "[a\u03B1\u{10400}]*", true],
  ["high surrogates", "[a#xD800-#xDBFF]+", "[a\\u{D800}-\\u{DBFF}]+", false],
  [
    "low surrogates, and a pair",
    "[a#xDC00-#xDFFF#x10400]+",
    "[a\\u{DC00}-\\u{DFFF}\u{10400}]+",
    true,
  ],
  ["all surrogates and all pairs", "[a#xD800-#x10FFFF]+", "[a\\u{D800}-\u{10FFFF}]+", true],
  [
    "all surrogates and some pairs",
    "[a#xD800-#xDFFF#x10400]+",
    "[a\\u{D800}-\\u{DFFF}\u{10400}]+",
    false,
  ],
  ["half a pair in each class", "[a#xD801] [a#xDC00]*", "[a\\u{D801}][a\\u{DC00}]*", false],
  ["two required characters", "[a#x3B1] [b#x3B1]+", "[a\u03B1][b\u03B1]+", false],
  ["no run", "[a#x3B1]?", "[a\u03B1]?", false],
];

test.each(shapes)("a rule with %s is exact", async (_, rule, source, hasLookup) => {
  const grammar = from(`A ::= ${rule}`);
  const code = await codeOf(grammar, "isA");
  expect([code.includes("lookupOf("), code.includes("tableOf(")]).toEqual([hasLookup, !hasLookup]);

  const { isA, scanA } = await moduleOf(grammar, { only: ["isA", "scanA"] });
  const regex = new RegExp(`^${source}$`, "u");
  const chars = [..."ab$\xE9\u03B1\uFFFF\u{10000}\u{10400}\u{10FFFF}", "\uD801", "\uDC00", ""];
  const texts = chars.flatMap((a) => chars.flatMap((b) => chars.map((c) => a + b + c)));
  // From 13 to 4,096 units, a regex is tried first.
  const runs = ["a", "b"].flatMap((run) =>
    [11, 12, 4095, 4096].map((length) => run.repeat(length)),
  );
  const long = chars.flatMap((a) => chars.flatMap((b) => runs.map((run) => a + run + b)));
  expect([...texts, ...long].filter((text) => isA(text) !== regex.test(text))).toEqual([]);
  // Each of these regexes is greedy, and so finds the longest match.
  const first = new RegExp(`^${source}`, "u");
  const endAt = (text, start) => {
    const match = start in [...Array(text.length + 1)] && first.exec(text.slice(start));
    return match ? start + match[0].length : -1;
  };
  const starts = [-1, 0, 0.5, 1, 2, 3, 4, 5, 6, 7, NaN];
  expect(texts.filter((text) => starts.some((at) => scanA(text, at) !== endAt(text, at)))).toEqual(
    [],
  );
  for (const before of ["", "a"])
    expect(
      mismatches(
        flagsOf((char) => regex.test(before + char)),
        isA,
        before,
      ),
    ).toEqual([]);
});

test("productions that share a table, or have too many sets to, keep their own flags", async () => {
  const random = seeded(40);
  const chars = [..."abcdefgh\u03B1\u{10400}"];
  const some = () => ["\u03B2", ...chars.filter(() => random.chance(0.5))].join("");
  const rules = Array.from({ length: 30 }, (_, n) =>
    n < 10
      ? ["\u03B2", "a\u03B2", "\u03B2\u{10400}"].map((_, __, all) => random.pick(all))
      : [some(), some()],
  );
  const module = await moduleOf(
    rules.map(([start, follow], n) => `R${n} ::= [${start}] [${follow}]*`).join("\n"),
  );
  const texts = [...chars, "\u03B2"].flatMap((a) => ["", ...chars, "\u03B2"].map((b) => a + b));
  rules.forEach(([start, follow], n) => {
    const regex = new RegExp(`^[${start}][${follow}]*$`, "u");
    expect(texts.filter(module[`isR${n}`])).toEqual(texts.filter((text) => regex.test(text)));
  });
});

test("productions whose classes are all made of a few sets never need more than a byte of flags", async () => {
  // Four characters give 15 classes, and only four disjoint sets.
  const chars = [..."\u03B1\u03B3\u03B5\u03B7"];
  const classes = Array.from({ length: 15 }, (_, n) =>
    chars.filter((_, bit) => ((n + 1) >> bit) & 1),
  );
  const module = await moduleOf(classes.map((one, n) => `R${n} ::= [${one.join("")}]+`).join("\n"));
  expect(classes.map((_, n) => chars.filter(module[`isR${n}`]))).toEqual(classes);
});

test.each(["isName", "isNCName", "isNmtoken", "scanName", "scanNmtoken"])(
  "a vendored %s has no state machine",
  async (name) => {
    expect(await codeOf({}, name)).not.toContain("tableOf");
  },
);

test("a vendored isNCName quotes the rules of its ranges, and explains its brands", async () => {
  const code = await codeOf({}, "isNCName");
  expect(code).toMatch(/\[4\] NameStartChar ::= [^/]*\*\/\nconst NCNameStartCharRanges/);
  expect(code).toMatch(/\[4a\] NameChar ::= [^/]*\*\/\nconst NameCharButNameStartCharRanges/);
  expect(code).toMatch(/a hash\s[^/]*\*\/\nexport type NCName/);
});

test("no table uses an alphabet that is named after just one other production", async () => {
  const uses = [...(await generate({})).code.matchAll(/const (\w+)Table = .*?\((\w+)Alphabet/g)];
  const isFair = ([, table, alphabet]) =>
    /^Shared/.test(alphabet) || alphabet.split("And").includes(table);
  expect(uses.length).toBeGreaterThan(5);
  expect(uses.filter((use) => !isFair(use)).map(([text]) => text)).toEqual([]);
});

test.each([
  [Buffer.from("<größe a/>")],
  [new Uint8Array([60, 97])],
  [["a"]],
  [7],
  [undefined],
  [null],
])("scan throws a TypeError for %j", async (value) => {
  const { scanComment } = await moduleOf({}, { only: ["scanComment"] });
  for (const scan of [fifth.scanName, scanComment]) expect(() => scan(value, 1)).toThrow(TypeError);
});

test.each([
  ["isQName", {}, true],
  ["isA", onXml("A ::= NCName [maxLength: 64]"), true],
  // These would need stack, have no ASCII string, and have no long one.
  ["isNames", {}, false],
  ["isA", from("A ::= [#x3B1-#x3C9]+"), false],
  ["isA", from("A ::= [a#x3B1]{1,8}"), false],
])("%s tries a regex for ASCII first, case %#: %s", async (name, grammar, expected) => {
  expect(/InAscii =\s+\/\^.*\$\/;/.test(await codeOf(grammar, name))).toBe(expected);
});

test("predicates, scanners, regexes and patterns need only ES2018", async () => {
  const grammar = onXml(String.raw`${addresses}
    Word ::= \p{L}+
    Big  ::= [a-z]{1,300} ('-' Word)+`);
  const roles = (name) => [`is${name}`, `scan${name}`, `${name}Regex`];
  const strings = ["Name", "QName", "Comment", "Email", "Key", "Word", "Big"].flatMap(roles);
  const only = [...strings, "isNameChar", "NamePattern", "WordPattern"];
  const { code } = await generate({ ...grammar, only, format: "mjs" });
  expect(() => parse(code, { ecmaVersion: 2018, sourceType: "module" })).not.toThrow();
});
