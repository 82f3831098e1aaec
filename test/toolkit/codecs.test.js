import { describe, expect, test } from "vitest";
import { editions, fifth, fourth } from "../support/editions.js";
import { parseXml } from "../support/parse-xml.js";
import { anyText, forAll } from "../support/texts.js";

// Names that users have stored: these formats never change.
test.each([
  ["passthroughCodec", {}, "a b", "a b"],
  ["replacementCodec", {}, "$ I am <fancy>! &;", "__I_am__fancy_____"],
  ["replacementCodec", {}, "123", "_23"],
  ["replacementCodec", {}, "a.b:c-\u{10000}", "a_b_c-_"],
  ["replacementCodec", { replacement: "x" }, "", "x"],
  ["replacementCodec", { colons: true }, ":a:b c", ":a:b_c"],
  ["replacementCodec", { replacement: "-" }, "1 a", "_-a"],
  ["replacementCodec", { replacement: "-" }, "", "_"],
  ["replacementCodec", { replacement: "" }, "12 a 3", "a3"],
  ["replacementCodec", { replacement: "" }, "?", "_"],
  ["base64Codec", {}, "$ I am <fancy>! &;", "base64_tag_JCBJIGFtIDxmYW5jeT4hICY7"],
  ["base64Codec", {}, "123", "base64_tag_MTIz"],
  ["base64Codec", {}, "a.b-1", "a.b-1"],
  ["base64Codec", {}, "a:b", "base64_tag_YTpi"],
  ["base64Codec", { colons: true }, "a:b", "a:b"],
  ["base64Codec", { prefix: "b_" }, "b_", "b_Yl8"],
  ["alwaysBase64Codec", {}, "123", "MTIz"],
  ["alwaysBase64Codec", {}, "", "_"],
  ["hexCodec", {}, "Order Details", "Order_x0020_Details"],
  ["hexCodec", {}, "1:\u{F0000}\ud800", "_x0031__x003A__x000F0000__xD800_"],
  ["hexCodec", {}, "a_x0020_", "a_x005F_x0020_"],
  ["hexCodec", { dialect: "sql" }, "a_xb_X0020_ \u{F0000}", "a_x005F_xb_X0020__x0020__x0F0000_"],
  ["hexCodec", { reserved: true }, "XMLa", "_x0058_MLa"],
])("%s(%j) encodes %j as %j", (codec, options, text, name) => {
  const { encode, decode } = fifth[codec](options);
  expect(encode(text)).toBe(name);
  expect(decode(name)).toBe(codec === "replacementCodec" ? name : text);
});

test("decoders read what other writers of the formats produce", () => {
  expect(fifth.hexCodec().decode("a_X002a_b:c_xD83D__xDE00_")).toBe("a*b:c\u{1F600}");
  expect(
    fourth.hexCodec().decode(fifth.hexCodec({ portable: false }).encode("\u2C00 \u{10000}")),
  ).toBe("\u2C00 \u{10000}");
  const sql = fourth.hexCodec({ dialect: "sql" });
  for (const digits of ["1F600", "01F600", "0001f600"])
    expect(sql.decode(`a_x${digits}_b`)).toBe("a\u{1F600}b");
  // Jackson leaves the name of the root element as it is.
  for (const name of ["Größe", "\u2C00", "a:b"])
    expect(fourth.base64Codec().decode(name)).toBe(name);
  expect(fifth.alwaysBase64Codec().decode("0K8")).toBe("Я");
});

const base64 = (...bytes) => `base64_tag_${Buffer.from(bytes).toString("base64url")}`;

test.each([
  ["base64Codec", "base64_tag_!!", "invalid base64url at index 11"],
  ["base64Codec", "base64_tag_MTIzN", "invalid base64url"],
  ["base64Codec", "base64_tag_MQ==", "invalid base64url"],
  ["base64Codec", "base64_tag_MR", "invalid base64url"],
  ["base64Codec", base64(0x80), "invalid UTF-8"],
  ["base64Codec", base64(0xc3), "invalid UTF-8"],
  ["base64Codec", base64(0xc3, 0x41), "invalid UTF-8"],
  ["base64Codec", base64(0xc0, 0x80), "invalid UTF-8"],
  ["base64Codec", base64(0xed, 0xa0, 0x80), "invalid UTF-8"],
  ["base64Codec", base64(0xf4, 0x90, 0x80, 0x80), "invalid UTF-8"],
  ["base64Codec", base64(0xff), "invalid UTF-8"],
  ["base64Codec", "base64_tag_YWRtaW4", "a name that is never encoded"],
  ["base64Codec", "a b", "no plain ASCII name"],
  ["alwaysBase64Codec", "_MTIz", "invalid"],
  ["alwaysBase64Codec", "", "never empty"],
  ["hexCodec", "_x00110000_", "the escape at index 0 is past U+10FFFF"],
  ["hexCodec", "a b", "no name at index 1"],
])("%s refuses to decode %j", (codec, name, reason) => {
  expect(() => fifth[codec]().decode(name)).toThrow(reason);
});

test.each([
  ["replacementCodec", { replacement: " " }],
  ["hexCodec", { dialect: "oracle" }],
  ["replacementCodec", { replacement: ":" }],
  ["base64Codec", { prefix: "" }],
  ["base64Codec", { prefix: "a b" }],
])("%s(%j) throws at once", (codec, options) => {
  expect(() => fifth[codec](options)).toThrow(/^bad (replacement|prefix|dialect)/);
});

test("base64 agrees with Node's on any well-formed text", () => {
  forAll(
    anyText.map((text) => text.toWellFormed()),
    (text) => {
      expect(fifth.base64Codec().encode(` ${text}`)).toBe(base64(...Buffer.from(` ${text}`)));
    },
  );
});

describe.each(Object.keys(editions))("in %s", (edition) => {
  const module = editions[edition];
  const wellFormed = (text) => text.isWellFormed();

  test.each([
    ["base64Codec", {}, wellFormed],
    ["base64Codec", { prefix: "_x" }, wellFormed],
    ["alwaysBase64Codec", {}, wellFormed],
    ["hexCodec", {}, (text) => text !== ""],
    ["hexCodec", { dialect: "sql" }, (text) => text !== ""],
    ["hexCodec", { dialect: "sql", reserved: true }, (text) => text !== ""],
    ["hexCodec", { reserved: true }, (text) => text !== ""],
  ])("%s(%j) round-trips through a parser, or refuses", (codec, options, accepts) => {
    const { encode, decode } = module[codec](options);
    forAll(anyText, (text) => {
      if (!accepts(text)) return void expect(() => encode(text)).toThrow(/^cannot encode/);
      expect(encode(text)).toMatch(module.NCNameRegex);
      expect(decode(parseXml(module.xmlVersion, `<${encode(text)}/>`).name)).toBe(text);
    });
  });

  test("the replacement codec gives an NCName, or with colons a Name", () => {
    forAll(anyText, (text) => {
      for (const replacement of [undefined, "", "-"]) {
        expect(module.replacementCodec({ replacement }).encode(text)).toMatch(module.NCNameRegex);
      }
      expect(module.replacementCodec({ colons: true }).encode(text)).toMatch(module.NameRegex);
    });
  });
});
