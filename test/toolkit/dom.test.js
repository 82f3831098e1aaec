// From the DOM and HTML Standards. test/package/engines.test.js asks a browser as well.

import { expect, test } from "vitest";
import { isCustomElementName, validateAndExtract } from "../../generated/dom.ts";

const xmlns = "http://www.w3.org/2000/xmlns/";

test.each([
  ["", "a", "element", { namespace: null, prefix: null, localName: "a" }],
  ["urn:x", "a:b:c", "element", { namespace: "urn:x", prefix: "a", localName: "b:c" }],
  ["urn:x", "0:1", "attribute", { namespace: "urn:x", prefix: "0", localName: "1" }],
  [xmlns, "xmlns", "attribute", { namespace: xmlns, prefix: null, localName: "xmlns" }],
])("validateAndExtract(%j, %j, %j) is %j", (namespace, name, context, parts) => {
  expect(validateAndExtract(namespace, name, context)).toEqual(parts);
});

test.each([
  [null, ":a", "element", "InvalidCharacterError"],
  [null, "a:1", "element", "InvalidCharacterError"],
  ["urn:x", "a=", "attribute", "InvalidCharacterError"],
  [null, "a:b", "element", "NamespaceError"],
  ["urn:x", "xml:lang", "attribute", "NamespaceError"],
  ["urn:x", "xmlns", "attribute", "NamespaceError"],
  [xmlns, "a:xmlns", "attribute", "NamespaceError"],
  [null, "a", "text", "RangeError"],
])("validateAndExtract(%j, %j, %j) throws a %s", (namespace, text, context, name) => {
  expect(() => validateAndExtract(namespace, text, context)).toThrow(
    expect.objectContaining({ name }),
  );
});

test("a custom element's name has a hyphen, and is none of SVG's or MathML's", () => {
  const valid = ["a-", "x-é:\u{1F600}", "font-face-x", "font-fac"];
  const invalid = ["a", "-a", "é-a", "a-B", "a-b c", "font-face", "font-face-uri", "missing-glyph"];
  expect([...valid, ...invalid].filter(isCustomElementName)).toEqual(valid);
});
