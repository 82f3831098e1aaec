import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editions, fifth, fourth } from "../support/editions.js";
import { moduleOf } from "../support/generator.js";
import { anyText, forAll } from "../support/texts.js";

const readable = { replacement: "-", collapse: true, foldAccents: true };

test.each([
  ["toNCName", "invalid*name!", undefined, "invalid_name_"],
  ["toNCName", "123", undefined, "_123"],
  ["toNCName", "", undefined, "_"],
  ["toNCName", "a\u{F0000}b\ud800", undefined, "a_b_"],
  ["toNCName", "123foo", { replacement: "" }, "foo"],
  ["toNCName", " foo ", { replacement: "" }, "foo"],
  ["toNCName", " ", { replacement: "" }, "_"],
  ["toNCName", "foo:bar", { replacement: "" }, "foobar"],
  ["toNCName", "?", { replacement: "", fallback: "field" }, "field"],
  ["toNCName", "1 2", { replacement: "n_" }, "n_1n_2"],
  ["toNCName", "café", { ascii: true }, "caf_"],
  ["toNCName", "XmLfoo", { reserved: true }, "_XmLfoo"],
  ["toNCName", " xml", { reserved: true, replacement: "" }, "_xml"],
  ["toNCName", "déjà vu!", readable, "deja-vu"],
  ["toNCName", "de\u0301ja\u0300  vu", readable, "deja-vu"],
  ["toNCName", "1 a", readable, "_1-a"],
  ["toNCName", "(1)", readable, "_1"],
  ["toNCName", "?!", readable, "_"],
  ["toNCName", "Việt йод ά 한 ø\u212A", readable, "Viet-йод-ά-한-ø\u212A"],
  ["toNCName", "!a  b!", { replacement: "-" }, "_a--b-"],
  ["toNCName", "!a_ ?b!", { collapse: true }, "a__b"],
  ["toNCName", "é ß", { foldAccents: true, ascii: true }, "e__"],
  ["toQName", " a b : c ", readable, "a-b:c"],
  ["toNmtoken", " 1", { replacement: "-" }, "-1"],
  ["toName", ":a:b c", undefined, ":a:b_c"],
  ["toNmtoken", "1 2", { replacement: "-" }, "1-2"],
  ["toQName", "1:2:3", undefined, "_1:_2_3"],
  ["toQName", ":a", undefined, "_a"],
  ["toQName", "a:", undefined, "a_"],
  ["toQName", "1:a", { replacement: "" }, "a"],
])("%s(%j, %j) is %j", (helper, text, options, expected) => {
  expect(fifth[helper](text, options)).toBe(expected);
});

test("with portable: false, repair follows the module's edition", () => {
  const repaired = [fourth, fifth].map((one) => one.toNCName("a\u2C00", { portable: false }));
  expect(repaired).toEqual(["a_", "a\u2C00"]);
});

test.each([
  ["toNCName", { replacement: "- " }],
  ["toNCName", { replacement: ":" }],
  ["toQName", { replacement: "a:b" }],
  ["toName", { fallback: "" }],
  ["toNmtoken", { fallback: "a b" }],
  ["toNCName", { replacement: "é", ascii: true }],
])("%s throws for %j, even on a valid name", (helper, options) => {
  expect(() => fifth[helper]("valid", options)).toThrow(/^bad (replacement|fallback)/);
});

test("what is no string is a TypeError", () => {
  expect(() => fifth.toNCName(123)).toThrow(new TypeError("expected a string, found number"));
  expect(() => fifth.uniqueNCNames("abc")).toThrow(new TypeError("expected a list, found string"));
});

test("in a grammar without _, repair asks for a replacement and never returns a bad name", async () => {
  const { toName } = await moduleOf("Name ::= [a-z]+", { only: ["toName"] });
  expect([toName("ab"), toName("a b", { replacement: "x" })]).toEqual(["ab", "axb"]);
  expect(() => toName("a b")).toThrow(/^bad replacement/);
});

test("a QName that a grammar of one's own allows stays as it is, with options too", async () => {
  const grammar = "NCName ::= [a-z_]+\nQName ::= NCName (':' NCName)*";
  const { toQName } = await moduleOf(grammar, { only: ["toQName"] });
  for (const chosen of [undefined, { replacement: "x" }, { ascii: true }]) {
    expect(toQName("a:b:c", chosen)).toBe("a:b:c");
  }
  expect(toQName("xml:b:c", { reserved: true })).toBe("_xml:b:c");
});

const options = fc.record(
  {
    replacement: fc.constantFrom("", "_", "x", "m1", "-", ".1"),
    fallback: fc.constantFrom("xml", "f"),
    ascii: fc.boolean(),
    reserved: fc.boolean(),
    collapse: fc.boolean(),
    foldAccents: fc.boolean(),
    portable: fc.boolean(),
  },
  { requiredKeys: [] },
);

describe.each(Object.keys(editions))("in %s", (edition) => {
  const module = editions[edition];
  const portable = module === fifth ? fourth : module;

  test.each(["NCName", "Name", "QName", "Nmtoken"])(
    "a repaired %s is valid, and stays as it is",
    (name) => {
      const [repair, regex] = [module[`to${name}`], module[`${name}Regex`]];
      forAll(anyText, options, (text, chosen) => {
        const repaired = repair(text, chosen);
        expect(repaired).toMatch(regex);
        expect(repair(repaired, chosen)).toBe(repaired);
        if (chosen.ascii) expect(repaired).toMatch(/^[!-~]+$/);
        if (chosen.reserved) expect(repaired).not.toMatch(/^xml/i);
        const kept = (chosen.portable === false ? module : portable)[`${name}Regex`];
        expect(repaired).toMatch(kept);
        if (kept.test(text) && !chosen.ascii && !chosen.reserved && !chosen.foldAccents)
          expect(repaired).toBe(text);
      });
    },
  );

  test("unique names are valid and distinct, and a valid text keeps its name", () => {
    const colliding = fc.constantFrom("a", "a_2", "a 2", "a_2_2", "", "_", "__2");
    forAll(fc.array(fc.oneof(anyText, colliding, colliding)), (texts) => {
      const names = module.uniqueNCNames(texts);
      expect(new Set(names).size).toBe(texts.length);
      for (const name of names) expect(name).toMatch(module.NCNameRegex);
      for (const text of texts.filter(portable.isNCName))
        expect(names[texts.indexOf(text)]).toBe(text);
    });
  });
});

test("a b, a+b and a_b get three names, and a_b keeps its own", () => {
  expect(fifth.uniqueNCNames(["a b", "a+b", "a_b"])).toEqual(["a_b_2", "a_b_3", "a_b"]);
});

test("uniqueNCNames checks its options even for an empty list", () => {
  expect(() => fifth.uniqueNCNames([], { replacement: " " })).toThrow(/^bad replacement/);
});

test("100,000 texts that all collide are numbered in order", () => {
  expect(fifth.uniqueNCNames(Array(100_000).fill("a")).at(-1)).toBe("a_100000");
});
