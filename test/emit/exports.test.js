import { describe, expect, test } from "vitest";
import { escapeInvisible } from "../../dist/runtime/quote.js";
import { flagsOf, mismatches } from "../support/code-points.js";
import { editions, fifth } from "../support/editions.js";
import { from, generate, moduleOf, problemsOf } from "../support/generator.js";

const ofClass = (name) => [`is${name}`, `${name}Regex`, `${name}Pattern`];
const ofString = (name) => [
  ...ofClass(name),
  `assert${name}`,
  `as${name}`,
  `explain${name}`,
  `scan${name}`,
];
const keys = (module) => Object.keys(module).sort();
const words = (text) => text.split(" ");

describe("an edition", () => {
  test.each([
    ["xml-1.0-5e", "1.0", []],
    ["xml-1.1", "1.1", ["RestrictedChar"]],
    ["xml-1.0-4e", "1.0", words("Letter BaseChar Ideographic CombiningChar Digit Extender")],
  ])("%s exports what the interface lists, and no more", (edition, version, further) => {
    const expected = [
      ...[
        ...words("Char NameStartChar NameChar NCNameStartChar NCNameChar PubidChar"),
        ...further,
      ].flatMap(ofClass),
      ...words("Name Names Nmtoken Nmtokens NCName QName NSAttName PITarget EncName S").flatMap(
        ofString,
      ),
      ...words("parseQName ncNameSuffixIndex splitIri withTerminatingHash escapeXml uniqueNCNames"),
      ...words("toNCName toName toQName toNmtoken ValidationError xmlVersion explainBinding"),
      ...words("toXmlText toCDataSections toComment toSystemLiteral"),
      ...words("passthroughCodec replacementCodec base64Codec alwaysBase64Codec hexCodec"),
    ];
    expect(keys(editions[edition])).toEqual(expected.sort());
    expect(editions[edition].xmlVersion).toBe(version);
  });

  test.each([
    NaN,
    -1,
    1.5,
    0x110000,
    2 ** 32 + 97,
    Infinity,
    undefined,
    null,
    "",
    "ab",
    ["a"],
    97n,
  ])("%s is in no class", (value) => {
    expect([fifth.isChar(value), fifth.isNameChar(value)]).toEqual([false, false]);
  });

  test.each([undefined, null, 1, ["a"], Object("a")])("%s is no name", (value) => {
    expect([fifth.isName(value), fifth.isNames(value)]).toEqual([false, false]);
    expect(() => fifth.assertName(value)).toThrow(fifth.ValidationError);
  });

  test.each([
    ["isEncName", ["UTF-8", "ISO_8859-1.x", "8859", "é"], [true, true, false, false]],
    ["isS", [" \t\r\n".repeat(3), "", "\xA0", "\f"], [true, false, false, false]],
    ["isPITarget", ["xml-stylesheet", "xm", "xml", "XmL"], [true, true, false, false]],
    ["isNSAttName", ["xmlns", "xmlns:a", "xmlns:", "xmlnsa"], [true, true, false, false]],
    ["isNames", ["a b", "a  b", "a\tb", "a "], [true, false, false, false]],
  ])("%s follows its production", (predicate, texts, answers) => {
    expect(texts.map(fifth[predicate])).toEqual(answers);
  });

  test.each([
    [
      "0abc",
      0,
      0x30,
      '"0abc" is not a valid QName: found "0" (U+0030) at index 0, expected NameStartChar other than ":"',
    ],
    ["\u{10000}\x9b", 2, 0x9b, 'found "\\u009B" (U+009B) at index 2, expected NameChar or the end'],
    ["a:", 2, undefined, "found the end at index 2"],
    [
      `${"a".repeat(99)} ${"b".repeat(99)}`,
      99,
      0x20,
      `"...${"a".repeat(40)} ${"b".repeat(39)}..."`,
    ],
  ])(
    "explainQName(%j) says where and why, and assertQName throws the same",
    (text, index, codePoint, message) => {
      const fields = {
        production: "QName",
        index,
        codePoint,
        reason: codePoint === undefined ? "unexpected-end" : "unexpected-character",
        rule: undefined,
        limit: undefined,
        message: expect.stringContaining(message),
      };
      expect(fifth.explainQName(text)).toStrictEqual(fields);
      expect(() => fifth.assertQName(text)).toThrow(
        expect.objectContaining({ ...fields, name: "ValidationError", code: "ERR_XML_VALIDATION" }),
      );
    },
  );

  test.each(["scanQName", "scanPITarget"])(
    "%s finds no match at a start outside the text",
    (scan) => {
      expect([1, 3, 4, -1, 1.5, NaN].map((start) => fifth[scan]("<ab", start))).toEqual([
        3, -1, -1, -1, -1, -1,
      ]);
    },
  );

  test("regexes have the u flag alone, and patterns compose under u and v", () => {
    for (const key of keys(fifth).filter((name) => name.endsWith("Regex")))
      expect(fifth[key].flags).toBe("u");
    for (const flag of "uv") {
      const tag = new RegExp(
        `^<${fifth.QNamePattern}${fifth.SPattern}?${fifth.PubidCharPattern}{2}$`,
        flag,
      );
      expect(["<a:b ()", "<a:b:c ()"].map((text) => tag.test(text))).toEqual([true, false]);
    }
  });
});

test.each([
  ["Comment", ["<!-- a - b -->", "<!-- a -- b -->", "<!--a--->"], [true, false, false]],
  ["CData", ["]] >", "a]]>b", "\0"], [true, false, false]],
  ["CharData", ["a>b", "a&b", "]]>"], [true, false, false]],
  ["PI", ["<?a b?>", "<?xml b?>", "<?a ?>?>"], [true, false, false]],
  ["EntityRef", ["&a;", "&#1;", "&;"], [true, false, false]],
  ["AttValue", [`"'&a;&#x1;"`, '"<"', '"&"'], [true, false, false]],
  ["SystemLiteral", [`'"<'`, `"'`, "a"], [true, false, false]],
  ["PubidLiteral", [`"-//'"`, "'a'b'", '"<"'], [true, false, false]],
])("every XML edition has %s on request", async (name, texts, answers) => {
  for (const edition of keys(editions)) {
    expect(editions[edition]).not.toHaveProperty(`is${name}`);
    expect(texts.map((await moduleOf({ edition }, { only: [name] }))[`is${name}`])).toEqual(
      answers,
    );
  }
});

test("a message escapes just Unicode's controls, format characters, line separators and surrogates", () => {
  const invisible = flagsOf((char) => /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(char));
  expect(mismatches(invisible, (char) => escapeInvisible(char) !== char)).toEqual([]);
});

describe("--only", () => {
  test.each([
    [["toNCName"], ["toNCName"]],
    [
      ["parseQName", "xmlVersion"],
      ["ValidationError", "parseQName", "xmlVersion"],
    ],
    [
      ["NameChar", "name"],
      [...ofClass("NameChar"), "name"],
    ],
    [["isNCName"], ["isNCName"]],
    [
      ["assertName", "QNameRegex", "scanS"],
      ["assertName", "QNameRegex", "scanS"],
    ],
    [
      ["assertName", "ValidationError"],
      ["assertName", "ValidationError"],
    ],
    [["isChar", "Char"], ofClass("Char")],
    [["Prefix"], [...ofString("Prefix"), "ValidationError"]],
  ])("%j exports just that", async (only, expected) => {
    expect(keys(await moduleOf({}, { only }))).toEqual(expected.sort());
  });

  const codeLinesOf = async (options) =>
    (await generate(options)).code
      .split("\n")
      .filter((line) => !/^\s*(\/\/|\/\*\*|\*|$)/.test(line));

  test("isNCName takes at most 80 lines of code", async () => {
    expect((await codeLinesOf({ only: ["isNCName"] })).length).toBeLessThanOrEqual(80);
  });

  test.each(["xml-1.0-5e", "xml-1.0-4e"])("in %s, NCNameRegex is one literal", async (edition) => {
    expect(await codeLinesOf({ edition, only: ["NCNameRegex"] })).toEqual([
      "export const NCNameRegex: RegExp =",
      expect.stringMatching(/^ {2}\/\^.*\$\/u;$/),
    ]);
  });

  test.each(["isNCName", "isComment", "isAttValue", "isChar", "Comment"])(
    "%s assembles no regex for its predicate",
    async (name) => {
      expect((await generate({ only: [name] })).code).not.toContain("new RegExp");
    },
  );

  test.each([
    ["isNCName", ["NCName"]],
    ["scanNCName", []],
    ["explainS", ["Explanation"]],
    ["toName", ["Name", "RepairOptions"]],
    ["passthroughCodec", ["Codec"]],
  ])("%s brings the types %j", async (name, types) => {
    const { code } = await generate({ only: [name] });
    expect(code.match(/(?<=^export type )\w+/gm) ?? []).toEqual(types);
  });

  test("the order of the names makes no difference", async () => {
    const names = ["toNCName", "scanQName", "PITarget", "isChar", "S"];
    const [first, second] = await Promise.all(
      [names, names.toReversed()].map((only) => generate({ only })),
    );
    expect(first.code).toBe(second.code);
  });

  test("a production's name wins over an export of that name", async () => {
    const module = await moduleOf("A ::= 'a'\nisA ::= 'b'", { only: ["isA"] });
    expect(keys(module)).toEqual(ofClass("IsA").sort());
  });

  test("a helper alone follows its edition, and brings no other helper", async () => {
    const { toNCName } = await moduleOf({ edition: "xml-1.0-4e" }, { only: ["toNCName"] });
    expect(toNCName("a\u2C00")).toBe("a_");
    expect((await generate({ only: ["toNCName"] })).code).not.toMatch(
      /Codec|escapeXml|PubidChar|Pattern/,
    );
  });

  test.each([
    [
      "Name ::= [a-z]+",
      "toQName",
      /toQName needs (QName and NCName|NCName and QName), which this grammar lacks/,
    ],
    ["Char ::= 'ab'", "escapeXml", /escapeXml needs Char as a class/],
    ["Id ::= 'a'+", "isID", /did you mean isId\?/],
    ["A ::= 'a'", "isNCName", /--import xml-1.0-5e defines it/],
    ["A ::= 'a'", "scanA", /there is no scanA, as A is a class/],
    ["A ::= 'a'", "toNcName", /did you mean toNCName\?/],
  ])("in %j, asking for %s says what is missing", async (text, helper, message) => {
    await expect(generate({ ...from(text), only: [helper] })).rejects.toThrow(message);
  });
});

describe("a grammar of one's own", () => {
  test("gets the helpers that its productions allow", async () => {
    const module = await moduleOf("Name ::= [a-z_]+");
    expect([module.toName("a b"), module.toNCName]).toEqual(["a_b", undefined]);
    expect(keys(await moduleOf("a-set ::= [a-z]"))).toEqual(ofClass("ASet").sort());
  });

  test("cannot export two productions under one name, but can use them", async () => {
    const text = "A ::= [a-m] | 'z'\na ::= [n-z]\nB ::= A a+";
    expect(await problemsOf(generate(from(text)))).toEqual([
      expect.stringMatching(/^g.ebnf:2:1: .* both .* isA/),
    ]);
    expect(["an", "na"].map((await moduleOf(text, { only: ["B"] })).isB)).toEqual([true, false]);
  });

  test("may name a production like a helper, or like a function that modules carry", async () => {
    const module = await moduleOf({
      edition: "xml-1.0-5e",
      ...from("Binding ::= 'b'+\nHighSurrogate ::= [#xD800-#xDBFF]\nXml11 ::= '1.1'"),
    });
    expect([module.explainBinding("bb"), module.isHighSurrogate(0xd800)]).toEqual([
      undefined,
      true,
    ]);
  });

  test("a pattern that ends in NUL is safe before a digit", async () => {
    const { APattern } = await moduleOf("A ::= #x0");
    expect(new RegExp(`^${APattern}1$`, "u").test("\x001")).toBe(true);
  });
});
