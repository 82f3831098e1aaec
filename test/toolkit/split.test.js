import { expect, test } from "vitest";
import { editions, fifth } from "../support/editions.js";
import { anyText, forAll } from "../support/texts.js";

test("parseQName gives both parts, and throws for what is no QName", () => {
  expect(fifth.parseQName("svg:rect")).toEqual({ prefix: "svg", localName: "rect" });
  expect(fifth.parseQName("rect")).toEqual({ prefix: "", localName: "rect" });
  expect(() => fifth.parseQName("a:b:c")).toThrow(fifth.ValidationError);
});

test.each([
  ["urn:uuid:255fed9d-7b10", { namespace: "urn:uuid:255", localName: "fed9d-7b10" }],
  ["http://example.org/a#b", { namespace: "http://example.org/a#", localName: "b" }],
  ["name", { namespace: "", localName: "name" }],
  ["http://example.org/123", undefined],
  ["http://example.org/caf%C3%A9", undefined],
  ["http://example.org/a%2Fb", { namespace: "http://example.org/a%2F", localName: "b" }],
  ["a%c31b", { namespace: "a%c31", localName: "b" }],
  ["100%ok", { namespace: "100%", localName: "ok" }],
  [
    "http://www.w3.org/2000/xmlns/foo",
    { namespace: "http://www.w3.org/2000/xmlns/f", localName: "oo" },
  ],
  [
    "http://www.w3.org/2000/xmlns/\u4E00-1b",
    { namespace: "http://www.w3.org/2000/xmlns/\u4E00-1", localName: "b" },
  ],
  ["http://www.w3.org/2000/xmlns/f1", undefined],
  [
    "http://www.w3.org/2000/xmlns/a/b",
    { namespace: "http://www.w3.org/2000/xmlns/a/", localName: "b" },
  ],
  ["_:b0", undefined],
  ["", undefined],
])("splitIri(%j) is %j", (iri, parts) => {
  expect(fifth.splitIri(iri)).toEqual(parts);
});

test.each(Object.keys(editions))(
  "in %s the parts join up, and no longer suffix outside an escape is an NCName",
  (edition) => {
    const { splitIri, NCNameRegex } = editions[edition];
    forAll(
      anyText.filter((text) => !text.startsWith("_:")),
      (iri) => {
        const masked = iri.replace(/%[\da-f]{2}/gi, "%%%");
        const longest = Array.from({ length: iri.length }, (_, at) => masked.slice(at)).find((s) =>
          NCNameRegex.test(s),
        );
        const parts = splitIri(iri);
        expect(parts?.localName).toBe(longest);
        if (parts) expect(parts.namespace + parts.localName).toBe(iri);
      },
    );
  },
);

test.each([
  ["http://a", "http://a#"],
  ["http://a/", "http://a/"],
  ["http://a#b", "http://a#b"],
  ["", "#"],
  [null, "#"],
  [undefined, "#"],
])("withTerminatingHash(%j) is %j", (iri, expected) => {
  expect(fifth.withTerminatingHash(iri)).toBe(expected);
});
