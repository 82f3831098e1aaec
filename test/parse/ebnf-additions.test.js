// Counts, Unicode properties, letter case and lists.

import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { join } from "node:path";
import { expect, test } from "vitest";
import { propertyNamed, unicodeVersion } from "../../dist/parse/ebnf/properties.js";
import { bundle } from "../support/bundle.js";
import { differences, from, generate, moduleOf, problemsOf } from "../support/generator.js";
import { scratch } from "../support/paths.js";

const { raw } = String;
const require = createRequire(import.meta.url);

test.each([
  ["'ORD-' [0-9]{3}", "'ORD-' [0-9] [0-9] [0-9]"],
  ["'ab' {2,3}", "'abab' 'ab'?"],
  ["'a'{2,} 'b'{0}", "'a' 'a'+"],
  ["('a'{2})? 'b'+{2}", "'aa'? 'b' 'b'+"],
  ["'a'+ - 'a'{3,}", "'a' 'a'?"],
  [raw`\p{AHex}`, "[0-9A-Fa-f]"],
  [raw`[\p{AHex}_-]`, "[0-9A-Fa-f_-]"],
  [raw`\P{ASCII}`, "[^#x0-#x7F]"],
  [raw`[\P{ASCII}#xD800]`, "[^#x0-#x7F] | #xD800"],
  [raw`[^\P{AHex}0]`, "[1-9A-Fa-f]"],
  [raw`[^\p{AHex}_]`, "[^0-9A-Fa-f_]"],
  [raw`\p{Any}`, "[#x0-#x10FFFF]"],
  [raw`'\p{'`, "#x5C 'p' '{'"],
  ["'ok-1'i", "[Oo] [Kk] '-1'"],
  ["'ab'i+", "([Aa] [Bb])+"],
  ["'€'i ''i", "'€'"],
  ["[a-f_]i", "[a-fA-F_]"],
  ["[^a-f]i", "[^a-fA-F]"],
  ["[a-z#x80-#x10FFFF]i", "[a-zA-Z#x80-#x10FFFF]"],
  ["[0-9]+ ++ '.'", "[0-9]+ ('.' [0-9]+)*"],
  ["'a' ** ','", "('a' (',' 'a')*)?"],
  ["'<' 'a' ++ ',' '>'", "'<a' ',a'* '>'"],
  ["'a' ++ ',' - 'a'", "'a' ',a'+"],
  ["'a' ++ ',' ++ ';'", "'a' ([,;] 'a')*"],
  ["'a' ++\n  B\nB ::= ','", "'a' ',a'*"],
  ["'a'\n  B{2}\nB ::= ','", "'a,,'"],
  ["'a'\n  B \\p{AHex}\nB ::= ','", "'a,' [0-9A-Fa-f]"],
  ["'a'id\nid ::= 'b'", "'ab'"],
  ["SET{2}\nSET ::= 'b'", "'bb'"],
])("%s passes --strict and means %s", async (rule, plain) => {
  expect((await generate({ ...from(`A ::= ${rule}`), strict: true })).notes).toEqual([]);
  expect(await differences(`A ::= ${rule}`, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test.each([
  ["[0-9]++ 'x'", "[0-9]+ 'x'", "two repetitions"],
  ["'a'** 'x'", "'a'* 'x'", "two repetitions"],
  ["'a' ++ | 'x'", "'a'+ | 'x'", "two repetitions"],
  ["'a'i* [c]i\ni ::= 'b'", "'a' 'b'* 'cb'", "this i is the production i"],
  ["'ä'i\ni ::= 'b'", "'äb'", "this i is the production i"],
])("%s keeps the meaning %s, with a note", async (rule, plain, note) => {
  const { notes } = await generate({ ...from(`A ::= ${rule}`), strict: true });
  expect(notes).toEqual([expect.stringContaining(note)]);
  expect(await differences(`A ::= ${rule}`, `A ::= ${plain}`, ["A"])).toEqual([]);
});

test("a production i in a later file also keeps 'a'i from being a flag", async () => {
  expect(await differences(from("A ::= 'a'i", "i ::= 'b'"), "A ::= 'ab'", ["A"])).toEqual([]);
});

test("a negated property is taken from Char", async () => {
  const { isA } = await moduleOf(raw`A ::= [\P{L}]+  Char ::= [ -~]`);
  expect(["1", "L", "€"].map(isA)).toEqual([true, false, false]);
});

test.each([
  ["'a'{4,2}", /^g.ebnf:1:10: this count is reversed/],
  ["'a'{,4}", /^g.ebnf:1:10: .*\{0,4\}/],
  ["'a'{2, 4}", /no spaces/],
  ["'a' { 'b' }", /ISO EBNF/],
  [raw`\p{Greek}`, /^g.ebnf:1:7: .*did you mean \\p\{Script=Greek\}\?/],
  [raw`[a\p{Leter}]`, /^g.ebnf:1:9: .*did you mean \\p\{Letter\}\?/],
  [raw`\p{scx=greek}`, /did you mean \\p\{scx=Greek\}\?/],
  [raw`\p{lu}`, /did you mean \\p\{Lu\}\?/],
  [raw`\p{../index}`, /is no Unicode property/],
  [raw`\p{RGI_Emoji}`, /is no Unicode property/],
  [raw`\p{Binary_Property=Any}`, /is no Unicode property/],
  [raw`\p{Script}`, /is no Unicode property/],
  [raw`[\p{L}-\p{Lu}]`, /a range cannot start or end with a property/],
  [raw`[a-\p{L}]`, /a range cannot start or end with a property/],
  ["'größe'i", /"ß" .* has another case; write a class/],
  ["[^ä]i", /has another case/],
  [raw`[\p{Lu}]i`, /has another case/],
  ["'a' i", /put the i directly after a literal or a class/],
  ["[a-z]{20000}", /A exceeds the limit of 10,000 states$/],
  [`'a'{${"9".repeat(400)}}`, /A exceeds the limit/],
  [`'a'${"{1}".repeat(300)}`, /exceeds the limit/],
  [`'a'${" ++ ','".repeat(50)}`, /exceeds the limit of 250,000 terms/],
])("%s is an error", async (rule, message) => {
  expect(await problemsOf(generate(from(`A ::= ${rule}`)))).toEqual([
    expect.stringMatching(message),
  ]);
});

test("the properties are those of the version that we name", () => {
  expect(require("regenerate-unicode-properties/unicode-version.js")).toBe(`${unicodeVersion}.0`);
});

test.skipIf(process.versions.unicode !== "17.0")(
  "a name is a property if the engine takes it",
  () => {
    const aliases = require("unicode-match-property-value-ecmascript/data/mappings.js");
    const values = [...aliases.values()].flatMap((all) => [...all.keys()]);
    const names = [
      ...["Alpha", "WSpace", "space", "IDS", "ExtPict", "sc", "", "L=L", "gc=L=L", "Assigned"],
      ...values
        .filter((_, index) => index % 7 === 0)
        .flatMap((one) => [one, `sc=${one}`, `gc=${one}`]),
      ...["Berf", "Sidt", "Tayo", "Tols", "Hrkt", "Zzzz", "Qaai"].map((one) => `scx=${one}`),
    ];
    const isTaken = (name) => {
      try {
        return Boolean(new RegExp(`\\p{${name}}`, "u"));
      } catch {
        return false;
      }
    };
    expect(names.filter(propertyNamed)).toEqual(names.filter(isTaken));
  },
);

test("a property's ranges are packed and named, and those of the grammar are written out", async () => {
  const written = "#xA1#xA3#xA5#xA7#xA9#xAB#xAD#xAF#xB1";
  const { code } = await generate({ ...from(raw`A ::= [\p{L}${written}]+`), only: ["isA"] });
  expect(code).toMatch(/Unicode 17\.0\. \*\/\nconst UnicodeLetterRanges = .*unpackRanges\(/);
  expect(code).toContain("[0xa1, 0xa1], [0xa3, 0xa3]");
});

test.each([
  [raw`\p{L}+`, 2300],
  [raw`[\p{L}\p{Nl}_] [\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}\p{Cf}]{0,127}`, 4000],
])("a bundle of %s is at most %i bytes gzipped", async (rule, limit) => {
  const out = join(scratch(), "a.ts");
  await generate({ ...from(`A ::= ${rule}`), out });
  expect(gzipSync(bundle("isA", out)).length).toBeLessThanOrEqual(limit);
});
