import fc from "fast-check";
import { expect, test } from "vitest";
import { oracles } from "../exhaustive/oracles.js";
import { flagsOf, mismatches } from "../support/code-points.js";
import { editions, fifth, xml11 } from "../support/editions.js";
import { moduleOf } from "../support/generator.js";
import { parseXml } from "../support/parse-xml.js";
import { anyText, forAll } from "../support/texts.js";

test("the five entities and white space are escaped", () => {
  expect(fifth.escapeXml("& text;")).toBe("&amp; text;");
  expect(fifth.escapeXml("<>\"'\t\n\r é")).toBe("&lt;&gt;&quot;&apos;&#x9;&#xA;&#xD; é");
});

test("only XML 1.1 escapes restricted characters and its further line ends", () => {
  expect(fifth.escapeXml("\x7f\x85\u2028")).toBe("\x7f\x85\u2028");
  expect(xml11.escapeXml("\x01\x7f\x85\u2028")).toBe("&#x1;&#x7F;&#x85;&#x2028;");
});

test("with ascii, all outside ASCII is a reference, in a replacement too", () => {
  const options = { ascii: true, replacement: "\uFFFD" };
  expect(fifth.escapeXml("é<\u{1F600}\x7f\ud800", options)).toBe("&#xE9;&lt;&#x1F600;\x7f&#xFFFD;");
});

test.each(Object.keys(editions))(
  "in %s just what has to change does, of all code points",
  (edition) => {
    const changes = edition === "xml-1.1" ? /[&<>"'\t\n\r\x85\u2028]/ : /[&<>"'\t\n\r]/;
    const { Char, RestrictedChar } = oracles[edition];
    const flags = flagsOf((char, n) => Char[n] && !RestrictedChar?.[n] && !changes.test(char));
    const stays = (char) => editions[edition].escapeXml(char, { replacement: "" }) === char;
    expect(mismatches(flags, stays)).toEqual([]);
  },
);

test("a code point outside Char throws, unless there is a replacement", () => {
  const fields = { name: "ValidationError", production: "Char", index: 2, codePoint: 1 };
  expect(() => fifth.escapeXml("\u{10000}\x01")).toThrow(expect.objectContaining(fields));
  expect(fifth.escapeXml("a\0b\ud800", { replacement: "<" })).toBe("a&lt;b&lt;");
  expect(fifth.escapeXml("a\0", { replacement: "" })).toBe("a");
  expect(() => fifth.escapeXml("a", { replacement: "\0" })).toThrow(/^bad replacement/);
});

test.each(Object.keys(editions))("in %s a parser reads escaped text back exactly", (edition) => {
  const { escapeXml, CharRegex, xmlVersion } = editions[edition];
  forAll(anyText, fc.boolean(), (text, ascii) => {
    const expected = Array.from(text, (char) => (CharRegex.test(char) ? char : "?")).join("");
    const escaped = escapeXml(text, { replacement: "?", ascii });
    if (ascii) expect(Buffer.byteLength(escaped)).toBe(escaped.length);
    const read = parseXml(xmlVersion, `<e a="${escaped}" b='${escaped}'>${escaped}</e>`);
    expect([read.text, ...read.values]).toEqual([expected, expected, expected]);
  });
});

test("a grammar of one's own decides what becomes of surrogates and of what lies above U+FFFF", async () => {
  const grammar = "Char ::= [#x20-#xDFFF] | [#x10000-#x1FFFF]\nRestrictedChar ::= #x10001";
  const { escapeXml } = await moduleOf(grammar, { only: ["escapeXml"] });
  const text = "\ud800 \u{10000} \u{10001} \u{20000} \uE000";
  expect(escapeXml(text, { replacement: "?" })).toBe("\ud800 \u{10000} &#x10001; ? ?");
});
