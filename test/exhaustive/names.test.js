import { describe, expect, inject, test } from "vitest";
import { disagreements, flagsOfRanges, mismatches, rangesOf } from "../support/code-points.js";
import { editions } from "../support/editions.js";
import { oracles, without } from "./oracles.js";

// Under npm test, `is` sees every code point in first and in later place. All else sees the BMP and
// both ends of every other plane. Under test:package, everything sees every code point.

function classesOf(edition) {
  const {
    NameStartChar: start,
    NameChar: rest,
    NCNameStartChar: ncStart,
    NCNameChar: ncRest,
  } = oracles[edition];
  return {
    start,
    rest,
    ncStart,
    ncRest,
    none: flagsOfRanges([]),
    notL: without(without(rest, "l"), "L"),
  };
}

const classes = Object.fromEntries(Object.keys(editions).map((name) => [name, classesOf(name)]));

// The text before the code point, and the class that each production takes there.
describe.each([
  [
    "",
    {
      Name: "start",
      Names: "start",
      Nmtoken: "rest",
      Nmtokens: "rest",
      NCName: "ncStart",
      QName: "ncStart",
      PITarget: "start",
      NSAttName: "none",
    },
  ],
  [
    "xm",
    {
      Name: "rest",
      Names: "rest",
      Nmtoken: "rest",
      Nmtokens: "rest",
      NCName: "ncRest",
      QName: "ncRest",
      PITarget: "notL",
    },
  ],
  [
    "xmlns:",
    {
      Name: "rest",
      Names: "rest",
      Nmtoken: "rest",
      Nmtokens: "rest",
      NCName: "none",
      QName: "ncStart",
      PITarget: "rest",
      NSAttName: "ncStart",
    },
  ],
  ["xmlns:a", { QName: "ncRest", NSAttName: "ncRest" }],
  // A character above U+FFFF sends a predicate and a scanner to their second loop.
  ["\u{10000}", { Name: "rest", QName: "ncRest" }],
  ["a ", { Names: "start", Nmtokens: "rest" }],
])("after %j", (before, takes) => {
  // The Fourth Edition has no name with a character above U+FFFF.
  const cases = Object.keys(editions)
    .filter((edition) => edition !== "xml-1.0-4e" || before < "\ud800")
    .flatMap((edition) => Object.keys(takes).map((name) => [edition, name]));

  test.each(cases)("%s %s is right on every code point", (edition, name) => {
    const { [`is${name}`]: is, [`scan${name}`]: scan, [`${name}Regex`]: regex } = editions[edition];
    const flags = classes[edition][takes[name]];
    const byAll = (char) => {
      const [text, valid] = [before + char, is(before + char)];
      return regex.test(text) === valid && (scan(text) === text.length) === valid
        ? valid
        : "inconsistent";
    };
    expect(disagreements(byAll, (_, codePoint) => flags[codePoint] === 1)).toEqual([]);
    if (before === "" || before === "xm") expect(mismatches(flags, is, before)).toEqual([]);
  });
});

/** Every code point under test:package, unless the name is long. Otherwise Latin-1 and each range's ends. */
function codePointsFor(length, classes) {
  if (inject("thorough") && length < 100) return Array.from({ length: 0x110000 }, (_, n) => n);
  const ends = classes.flatMap(rangesOf).flatMap(([min, max]) => [min - 1, min, max, max + 1]);
  return [...new Set([...Array(0x100).keys(), ...ends, 0xd800, 0xdc00])];
}

describe.each(Object.keys(editions))("%s", (edition) => {
  const module = editions[edition];
  const { start, rest, ncStart, ncRest } = classes[edition];

  // A regex is tried first from 13 to 4,096 code units.
  describe.each([12, 13, 4096, 4097])("at length %i", (length) => {
    test.each([
      ["Name", start, rest],
      ["NCName", ncStart, ncRest],
      ["Nmtoken", rest, rest],
      ["QName", ncStart, ncRest],
    ])("%s is right on the first and the last character", (name, first, later) => {
      const { [`is${name}`]: is, [`scan${name}`]: scan } = module;
      const padding = "a".repeat(length - 1);
      const isRight = (text, flag) =>
        is(text) === (flag === 1) && (scan(`<${text}`, 1) === text.length + 1) === (flag === 1);
      const wrong = codePointsFor(length, [first, later]).filter((codePoint) => {
        const char = String.fromCodePoint(codePoint);
        return (
          !isRight(char + padding, first[codePoint]) || !isRight(padding + char, later[codePoint])
        );
      });
      expect(wrong).toEqual([]);
    });
  });

  test.each([2, 64, 5000])("the last of %i characters counts", (length) => {
    const name = "a".repeat(length - 1);
    for (const codePoint of [...Array(0x100).keys(), 0x2000, 0xd800, 0x10000, 0xf0000]) {
      const [char, valid] = [String.fromCodePoint(codePoint), rest[codePoint] === 1];
      expect(module.isName(name + char)).toBe(valid);
      expect(module.scanName(` ${name}${char}b `, 1)).toBe(length + (valid ? char.length + 1 : 0));
    }
  });

  // Past U+00FF each block of 64 is sampled.
  test.each([11, 81])("names are right in each place at length %i", (length) => {
    const sample = Array.from({ length: 0x100 + 0x400 }, (_, n) =>
      n < 0x100 ? n : (n - 0xfc) * 64,
    );
    const padding = "a".repeat(length);
    const wrong = [];
    for (const codePoint of sample) {
      const char = String.fromCodePoint(codePoint);
      const check = (name, text, flags) => {
        if (module[`is${name}`](text) !== (flags[codePoint] === 1)) wrong.push([name, text]);
      };
      for (const [name, first, later] of [
        ["Name", start, rest],
        ["Nmtoken", rest, rest],
        ["NCName", ncStart, ncRest],
      ]) {
        check(name, char + padding.slice(1), first);
        check(name, `a-${char}${padding.slice(3)}`, later);
        check(name, padding.slice(1) + char, later);
      }
      check("QName", `a${char}${padding.slice(2)}`, rest);
      check("QName", padding.slice(1) + char, ncRest);
      check("QName", `${padding.slice(2)}:${char}`, ncStart);
      check("QName", `a:${padding.slice(3)}${char}`, ncRest);
      check("PITarget", `xml${padding.slice(4)}${char}`, rest);
      check("Names", `${padding.slice(2)} ${char}`, start);
      check("NSAttName", `xmlns:${char}${padding.slice(7)}`, ncStart);
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});
