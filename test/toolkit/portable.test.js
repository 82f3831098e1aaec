// The names that the helpers make by default. test/package gives them to real parsers.

import fc from "fast-check";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { brandsIn } from "../support/brands.js";
import { bundle } from "../support/bundle.js";
import { editions, fifth, fourth, xml11 } from "../support/editions.js";
import { check, from, generate, list, moduleOf, onXml } from "../support/generator.js";
import { anyText, forAll } from "../support/texts.js";

const makers = {
  toNCName: (module, text, options) => module.toNCName(text, options),
  toName: (module, text, options) => module.toName(text, options),
  toQName: (module, text, options) => module.toQName(text, options),
  toNmtoken: (module, text, options) => module.toNmtoken(text, options),
  uniqueNCNames: (module, text, options) => module.uniqueNCNames([text], options)[0],
  hexCodec: (module, text, options) => module.hexCodec(options).encode(text),
  base64Codec: (module, text, options) => module.base64Codec(options).encode(text),
  replacementCodec: (module, text, options) => module.replacementCodec(options).encode(text),
};

test.each([
  ["toNCName", "Preis €", "Preis__", "Preis_€"],
  ["toNCName", "価格（円）", "価格_円_", "価格（円）"],
  ["toQName", "a:Județ", "a:Jude_", "a:Județ"],
  ["hexCodec", "€", "_x20AC_", "€"],
  ["toNCName", "xmlns", "_xmlns", "xmlns"],
  ["uniqueNCNames", "xmlns", "_xmlns", "xmlns"],
  ["replacementCodec", "xmlns", "_xmlns", "xmlns"],
  ["hexCodec", "xmlns", "_x0078_mlns", "xmlns"],
  ["base64Codec", "xmlns", "base64_tag_eG1sbnM", "xmlns"],
])("%s makes %j into %j, or with portable: false into %j", (helper, text, portable, valid) => {
  const made = [undefined, {}, { portable: true }, { portable: false }].map((options) =>
    makers[helper](fifth, text, options),
  );
  expect(made).toEqual([portable, portable, portable, valid]);
});

test.each(["toNCName", "toName", "toQName", "toNmtoken", "uniqueNCNames", "hexCodec"])(
  "%s gives the same in the Fifth Edition as in the Fourth",
  (helper) => {
    const options = fc.record({ collapse: fc.boolean(), foldAccents: fc.boolean() });
    forAll(anyText.filter(Boolean), fc.option(options, { nil: undefined }), (text, chosen) => {
      expect(makers[helper](fifth, text, chosen)).toBe(makers[helper](fourth, text, chosen));
    });
  },
);

describe.each(Object.entries(editions))("in %s", (_, module) => {
  test.each([
    ["toNCName", "xml ns", { replacement: "" }, "_xmlns"],
    ["toNCName", " xmlns!", { collapse: true }, "_xmlns"],
    ["toNCName", "xmlñs", { foldAccents: true }, "_xmlns"],
    ["toNCName", "", { fallback: "xmlns" }, "_xmlns"],
    ["replacementCodec", "xml.s", { replacement: "n" }, "_xmlns"],
    ["toName", "xmlns", undefined, "xmlns"],
    ["toQName", "xmlns:a", {}, "xmlns:a"],
    ["toQName", "xmlns", {}, "xmlns"],
    ["toNmtoken", "xmlns", undefined, "xmlns"],
    ["base64Codec", "xmlns", { colons: true }, "xmlns"],
    ["replacementCodec", "xmlns", { colons: true }, "xmlns"],
  ])("%s makes %j with %j into %j", (helper, text, options, expected) => {
    expect(makers[helper](module, text, options)).toBe(expected);
  });

  test("xmlns does not take the name of _xmlns", () => {
    expect(module.uniqueNCNames(["xmlns", "_xmlns"])).toEqual(["_xmlns_2", "_xmlns"]);
  });

  // The first of each pair is what releases up to 1.1.0 wrote.
  test.each([
    ["hexCodec", {}, "xmlns", ["xmlns", "_x0078_mlns"]],
    ["hexCodec", {}, "ስም €", ["ስም_x0020_€", "_x1235__x121D__x0020__x20AC_"]],
    ["hexCodec", { dialect: "sql" }, "💡", ["💡", "_x01F4A1_"]],
    ["base64Codec", {}, "xmlns", ["xmlns", "base64_tag_eG1sbnM"]],
  ])("%s(%j) decodes both names of %j under either setting", (codec, options, text, names) => {
    for (const portable of [true, false])
      expect(names.map(module[codec]({ ...options, portable }).decode)).toEqual([text, text]);
  });
});

test("an option that would make a name unportable is refused, and old names still decode", () => {
  expect(() => fifth.toNCName("a", { replacement: "€" })).toThrow(/^bad replacement.*Portable/);
  expect(() => fifth.toNCName("a", { fallback: "€" })).toThrow(/^bad fallback/);
  expect(() => fifth.replacementCodec({ replacement: "€" })).toThrow(/^bad replacement/);
  expect(() => fifth.base64Codec({ prefix: "€" }).encode("1")).toThrow(/^bad prefix/);
  expect(() => fifth.base64Codec({ prefix: "xmlns" }).encode("")).toThrow(/^bad prefix/);
  expect(fifth.base64Codec({ prefix: "€" }).decode("€MQ")).toBe("1");
  expect(fifth.toNCName("a b", { replacement: "€", portable: false })).toBe("a€b");
});

test("XML 1.1 keeps its characters", () => {
  expect([xml11.toNCName("€"), xml11.hexCodec().encode("€")]).toEqual(["€", "€"]);
});

const noDot = from("NameChar ::= NameStartChar | '-' | [0-9] | '$'");

test.each([
  ["a changed edition", { ...noDot, edition: "xml-1.0-5e" }, "a_b___é"],
  ["an import", onXml("PortableNCName ::= 'x'\nLetter ::= 'y'"), "a.b___é"],
  ["a shadowed import", onXml("NCName ::= [a-z]+"), "a.b___é"],
  ["an NCName of one's own", from("NCName ::= [^#x20]+"), "a.b$_€é"],
])("toNCName over %s", async (_, grammar, expected) => {
  const { toNCName } = await moduleOf(grammar, { only: ["toNCName"] });
  expect(toNCName("a.b$ €é")).toBe(expected);
});

test.each([
  [{}, "Preis__"],
  [{ production: "QName", ...onXml("A ::= 'a'") }, "Preis__"],
  [{ ...noDot, edition: "xml-1.0-5e" }, "Preis__"],
  [{ edition: "xml-1.1" }, "Preis_€"],
])(
  "check suggests the default repair, and accepts as much as before: %#",
  async (options, name) => {
    const { findings } = await check({ ...options, names: ["Preis €", "€"] });
    expect(findings.map(({ suggestion }) => suggestion)).toEqual([name]);
  },
);

test("the Fourth Edition's rules are no productions, and lend no brands", async () => {
  const { productions } = await list();
  expect(productions.filter(({ name }) => /Portable|Letter/.test(name))).toEqual([]);
  await expect(generate({ only: ["toNCName", "PortableNCName"] })).rejects.toThrow("no production");
  const [alone, withHelper] = await Promise.all(
    [["isNCName"], ["toNCName"]].map(async (only) => (await generate({ only })).code),
  );
  expect(brandsIn(withHelper)).toEqual(brandsIn(alone));
  expect(alone).not.toContain("Portable");
});

test("toNCName is at most 15% larger than the Fourth Edition's was in 1.1.0", () => {
  expect(gzipSync(bundle("toNCName")).length).toBeLessThanOrEqual(1.15 * 4478);
});
