import { describe, expect, test } from "vitest";
import { oracles } from "../exhaustive/oracles.js";
import { allTexts } from "../support/abnf.js";
import { bundle } from "../support/bundle.js";
import { flagsOf, mismatches } from "../support/code-points.js";
import { editions, fifth, xml11 } from "../support/editions.js";
import { moduleOf } from "../support/generator.js";
import { parseXml } from "../support/parse-xml.js";
import { anyText, forAll } from "../support/texts.js";

test("toXmlText replaces what XML cannot hold, and escapes nothing", () => {
  expect(fifth.toXmlText("<&>\r\0\ud800\u{10000}\uFFFF")).toBe("<&>\r\uFFFD\uFFFD\u{10000}\uFFFD");
  expect(fifth.toXmlText("a\0b", { replacement: "" })).toBe("ab");
  expect(fifth.toXmlText("a\0b", { replacement: "$&" })).toBe("a$&b");
  expect(xml11.toXmlText("\x01\0")).toBe("\x01\uFFFD");
});

test.each([
  ["a < b", "<![CDATA[a < b]]>"],
  ["", "<![CDATA[]]>"],
  ["a]]>b", "<![CDATA[a]]]]><![CDATA[>b]]>"],
  ["a\rb", "<![CDATA[a]]>&#xD;<![CDATA[b]]>"],
])("toCDataSections(%j) is %j", (text, markup) => {
  expect(fifth.toCDataSections(text)).toBe(markup);
});

test.each([
  ["a[0]", "<![CDATA[a[0]]>&#x5D;", "<![CDATA[a[0]]]>"],
  ["a[b[0]]", "<![CDATA[a[b[0]]]]>", "<![CDATA[a[b[0]]]]>"],
  ["]\r", "<![CDATA[]]>&#x5D;&#xD;<![CDATA[]]>", "<![CDATA[]]]>&#xD;<![CDATA[]]>"],
  ["]]]>", "<![CDATA[]]]]>&#x5D;<![CDATA[>]]>", "<![CDATA[]]]]]><![CDATA[>]]>"],
])("in XML 1.1 alone, no section of %j ends in an odd number of ]", (text, in11, in10) => {
  expect(editions["xml-1.1"].toCDataSections(text)).toBe(in11);
  expect(fifth.toCDataSections(text)).toBe(in10);
});

test.each(["toXmlText", "toCDataSections"])(
  "%s refuses bad arguments, even for clean text",
  (name) => {
    expect(() => fifth[name](1)).toThrow(TypeError);
    expect(() => fifth[name]("a", { replacement: "\0" })).toThrow(RangeError);
    expect(() => fifth[name]("a", { replacement: "\ud800" })).toThrow(RangeError);
  },
);

test("without a replacement, toCDataSections says where a bad character is", () => {
  const fields = { name: "ValidationError", production: "Char", index: 4, codePoint: 1 };
  expect(() => fifth.toCDataSections("]]>\r\x01")).toThrow(expect.objectContaining(fields));
});

describe.each(Object.keys(editions))("in %s", (edition) => {
  const { escapeXml, toCDataSections, toXmlText, xmlVersion } = editions[edition];
  const { Char } = oracles[edition];
  const cleaned = (text, replacement) =>
    Array.from(text, (char) => (Char[char.codePointAt(0)] ? char : replacement)).join("");
  const readBack = (markup) => parseXml(xmlVersion, `<e>${markup}</e>`).text;

  test("toXmlText keeps just the code points of Char", () => {
    const stays = (char) => toXmlText(char, { replacement: "" }) === char;
    expect(
      mismatches(
        flagsOf((_, n) => Char[n]),
        stays,
      ),
    ).toEqual([]);
  });

  test.each(["", "]", ">", "]]>", "\r"])(
    "a parser reads every overlap back, with the replacement %j",
    (replacement) => {
      for (const text of allTexts([..."]>\0\r\n"], 5).map((chars) => chars.join(""))) {
        expect(readBack(toCDataSections(text, { replacement }))).toBe(cleaned(text, replacement));
      }
    },
  );

  test("a parser reads any text back", () => {
    forAll(anyText, (text) => {
      const controls = `${text}\x01\x7F`;
      expect(readBack(toCDataSections(controls, { replacement: "?" }))).toBe(
        cleaned(controls, "?"),
      );
      expect(readBack(escapeXml(toXmlText(text)))).toBe(cleaned(text, "\uFFFD"));
    });
  });
});

test("the characters come from the grammar, which may lack the default replacement", async () => {
  const { toXmlText } = await moduleOf("Char ::= [a-z]", { only: ["toXmlText"] });
  expect([toXmlText("ab"), toXmlText("a1", { replacement: "x" })]).toEqual(["ab", "ax"]);
  expect(() => toXmlText("a1")).toThrow(RangeError);
});

test("a bundle of toXmlText has nothing of the other two", () => {
  expect(bundle("toXmlText")).not.toMatch(/CDATA|&amp;|ValidationError/);
});
