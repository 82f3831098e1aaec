// Each of these is a known fault of another implementation.

import { expect, test } from "vitest";
import { name, qname } from "../../generated/xml-name-validator.ts";
import { fifth, fourth, xml11 } from "../support/editions.js";

test("undefined and null are no names (xml-name-validator)", () => {
  for (const check of [name, qname, fifth.isName])
    expect([undefined, null].map(check)).toEqual([false, false]);
});

test("ten million CJK letters are a name (xml-name-validator)", () => {
  expect([name, qname].map((check) => check("漢".repeat(1e7)))).toEqual([true, true]);
});

test("U+10000 is a name, and U+00D7 is none in XML 1.1 (xml-naming)", () => {
  expect([fifth.isName("\u{10000}"), xml11.isName("\xD7")]).toEqual([true, false]);
});

test("a: is no QName (OWL API)", () => {
  expect(fifth.isQName("a:")).toBe(false);
});

test("a lone high surrogate is no NCName (Saxon)", () => {
  expect(["\ud800", "a\ud800"].map(fifth.isNCName)).toEqual([false, false]);
});

test.each([
  ["XmlConvert", fourth.hexCodec(), "a_x0020 b"],
  ["Jackson", fifth.base64Codec(), "base64_tag_YWRtaW4"],
])("text that looks encoded comes back as it was (%s)", (_, codec, text) => {
  expect(codec.decode(codec.encode(text))).toBe(text);
});

test.each(["Привет", "漢字"])(
  "always-base64 of %s does not start with a digit (Jackson)",
  (text) => {
    expect(fifth.alwaysBase64Codec().encode(text)).toBe(
      `_${Buffer.from(text).toString("base64url")}`,
    );
  },
);
