import { describe, expect, test } from "vitest";
import * as xml from "../../dist/entries/xml-1.0-5e.js";
import { scratch } from "../support/paths.js";
import { requireEngine } from "./pattern-engines.js";
import { run } from "./project.js";

// Compared with ===, because a failing matcher would print ten million characters.
describe.each([
  ["ASCII", "abcde"],
  ["CJK", "漢字仮名文"],
  ["astral", "\u{20000}".repeat(5)],
  ["mixed", "a漢\u{20000}_é"],
])("ten million characters of %s", (_, five) => {
  const name = five.repeat(2e6);
  const spoilt = `${name} `;
  // The Fourth Edition has no character above U+FFFF.
  const portableName = name.replaceAll("\u{20000}", "_");
  const settings = [
    [undefined, portableName],
    [{ portable: false }, name],
  ];

  test.each(["Name", "Names", "Nmtoken", "Nmtokens", "NCName", "QName", "PITarget"])(
    "as %s",
    (production) => {
      expect([name, `${name}!`].map(xml[`is${production}`])).toEqual([true, false]);
      expect(xml[`scan${production}`](`${name}!`)).toBe(name.length);
      const { index, message } = xml[`explain${production}`](`${name}!`);
      expect([index, message.length < 300]).toEqual([name.length, true]);
    },
  );

  test("through the helpers", () => {
    for (const [options, repaired] of settings) {
      for (const repair of [xml.toName, xml.toNCName, xml.toQName, xml.toNmtoken]) {
        expect(repair(spoilt, options) === `${repaired}_`).toBe(true);
      }
      expect(xml.uniqueNCNames([name, name], options)[1] === `${repaired}_2`).toBe(true);
    }
    expect(xml.parseQName(`a:${name}`).localName === name).toBe(true);
    expect([spoilt, `${name}/a`].map(xml.ncNameSuffixIndex)).toEqual([-1, name.length + 1]);
    expect(xml.splitIri(`a/${name}`).namespace).toBe("a/");
    expect(xml.withTerminatingHash(name).length).toBe(name.length + 1);
    expect(xml.escapeXml(`${name}<`) === `${name}&lt;`).toBe(true);
  });

  test("with every option of repair", () => {
    const options = { replacement: "-", collapse: true, foldAccents: true, portable: false };
    expect(xml.toNCName(spoilt, options) === name.replaceAll("é", "e")).toBe(true);
  });

  test("through the codecs", () => {
    for (const codec of [xml.base64Codec(), xml.alwaysBase64Codec(), xml.hexCodec()]) {
      expect(codec.decode(codec.encode(spoilt)) === spoilt).toBe(true);
    }
    expect(xml.replacementCodec().encode(name)).toHaveLength(1e7);
  });
});

test("ten million characters that are all bad", () => {
  const text = "<".repeat(1e7);
  expect(xml.toNCName(text) === "_".repeat(1e7)).toBe(true);
  expect(xml.escapeXml(text) === "&lt;".repeat(1e7)).toBe(true);
  expect(xml.hexCodec().encode(text) === "_x003C_".repeat(1e7)).toBe(true);
  expect(xml.ncNameSuffixIndex("1".repeat(1e7))).toBe(-1);
});

test.each([
  ["NUL", "\0"],
  ["lone surrogates", "\ud800"],
])("ten million characters that are all %s are made fit for XML", (_, char) => {
  const text = char.repeat(1e7);
  expect(xml.toXmlText(text) === "\uFFFD".repeat(1e7)).toBe(true);
  expect(xml.toCDataSections(text, { replacement: "" })).toBe("<![CDATA[]]>");
});

test("libxml2 reads CDATA sections back", (context) => {
  requireEngine({ needs: "xmllint" }, context);
  const text = "a]]>]]]>>\r\n\r]]\0>\ud800<&\u{10000}]]";
  const cwd = scratch({ "a.xml": `<e>${xml.toCDataSections(text, { replacement: "" })}</e>` });
  expect(run("xmllint --xpath 'string(/e)' a.xml", cwd)).toBe("a]]>]]]>>\r\n\r]]><&\u{10000}]]\n");
});
