// The edition `ietf`, against the RFCs as published and against other implementations.

import { isIPv4, isIPv6 } from "node:net";
import { join } from "node:path";
import tagRegex from "ietf-language-tag-regex";
import { describe, expect, test } from "vitest";
import * as ietf from "../../dist/entries/ietf.js";
import { diff, generate, moduleOf } from "../support/generator.js";
import { oracleOf } from "../support/iri-oracle.js";
import { recordsOf, root, shared } from "../support/paths.js";
import { seeded } from "../support/random.js";

/** Compares two predicates on texts that are joined from pieces. Both answers have to be common. */
function expectAgreement(ours, theirs, makeText) {
  const random = seeded(3986);
  const texts = Array.from({ length: 10_000 }, () => makeText(random));
  expect(texts.filter((text) => ours(text) !== theirs(text)).slice(0, 5)).toEqual([]);
  const valid = texts.filter((text) => ours(text)).length;
  expect(Math.min(valid, texts.length - valid)).toBeGreaterThan(300);
}

const joined = ({ between, pick }, pieces, most, separator = "") =>
  Array.from({ length: between(1, most) }, () => pick(pieces)).join(separator);

const octets = "0 7 10 99 100 199 249 250 255 1 2 3 256 01 300".split(" ");
const groups = [..."0 a fF 123 abcd 1 2 3 4 5 6 7 8 12345 g 1.2.3.4 1.2.3.04".split(" "), "", ""];

test("IP addresses are those of node:net", async () => {
  const only = ["isIPv4address", "isIPv6address"];
  const { isIPv4address, isIPv6address } = await moduleOf({ edition: "ietf" }, { only });
  expectAgreement(isIPv4address, isIPv4, (random) => joined(random, octets, 5, "."));
  expectAgreement(isIPv6address, isIPv6, (random) => joined(random, groups, 9, ":"));
});

const starts = ["", "a:", "http://", "//", "/", "x+1:/", "1a:", "a://[", "a://u@"];
const pieces = [
  ..."ab1-._~!$&'()*+,;=:@//??# <\\^|[]%\xE9\uE000\uFDD0\u{10000}\u{F0000}",
  ...["%41", "%4", "%zz", "::1]", "v1.a]", "1.2.3.4", ":80", "example.org"],
];

test.each([
  ["isURI", "isUri"],
  ["isURIReference", "isUriReference"],
  ["isIRI", "isIri"],
  ["isIRIReference", "isIriReference"],
])("%s agrees with @hyperjump/uri", (ours, theirs) => {
  expectAgreement(
    ietf[ours],
    oracleOf(theirs),
    (random) => random.pick(starts) + joined(random, pieces, 5),
  );
});

const subtags =
  "en de zh i x X a u Latn CH 419 1901 min nan oed GB klingon valencia abcdefghi 1 e_n";

test("isLanguageTag agrees with ietf-language-tag-regex", () => {
  // The package takes `x-` and `i-klingon` in one case only. RFC 5646, section 2.1.1, allows any.
  const anyCase = new RegExp(tagRegex().source, "i");
  expectAgreement(
    ietf.isLanguageTag,
    (text) => anyCase.test(text),
    (random) => joined(random, subtags.split(" "), 5, "-"),
  );
});

test("a single predicate for IRI references is under 16 KB", async () => {
  const { code } = await generate({ edition: "ietf", only: ["isIRIReference"] });
  expect(code.length).toBeLessThan(16_000);
});

describe("published material", () => {
  test("the cases of the JSON Schema Test Suite", () => {
    const predicates = { URI: ietf.isURI, "URI-reference": ietf.isURIReference };
    const records = recordsOf("uris.jsonl");
    expect(records.length).toBeGreaterThan(60);
    expect(records.filter((one) => predicates[one.production](one.text) !== one.valid)).toEqual([]);
  });

  test.each([
    [["rfc3986.txt"], ["rfc3986"], 36],
    [["rfc3986.txt", "rfc3987.txt"], ["rfc3986", "rfc3987"], 61],
    [["rfc5646.abnf"], ["rfc5646"], 14],
  ])("grammar/ has the languages of %j", async (published, ours, count) => {
    const files = published.map((name) => shared(`grammars/${name}`));
    const own = ours.map((name) => join(root, `grammar/${name}.abnf`));
    const { changes } = await diff({ old: { files }, new: { files: own } });
    expect(changes.map(({ change }) => change)).toEqual(Array(count).fill("same"));
  });
});
