// The method of unicode-property-escapes-tests: try all that a class holds, and all that it does not.

import valuesByProperty from "regenerate-unicode-properties";
import { expect, test } from "vitest";
import { setOfRanges } from "../../dist/automata/language.js";
import { propertyNamed } from "../../dist/parse/ebnf/properties.js";
import {
  classMismatches,
  disagreements,
  flagsOf,
  flagsOfRanges,
  rangesOf,
} from "../support/code-points.js";
import { moduleOf } from "../support/generator.js";
import { readText, shared } from "../support/paths.js";

async function checkClasses(flagsByName) {
  const spell = ([first, last]) => `[#x${first.toString(16)}-#x${last.toString(16)}]`;
  const rules = flagsByName.map(
    ([, flags], n) => `C${n} ::= ${rangesOf(flags).map(spell).join(" | ")}\nS${n} ::= C${n}+`,
  );
  const module = await moduleOf(rules.join("\n"));
  flagsByName.forEach(([name, flags], n) => {
    expect(classMismatches(module, `C${n}`, flags), name).toEqual([]);
    const isMember = (_, codePoint) => flags[codePoint] === 1;
    expect(disagreements(module[`isS${n}`], isMember), `${name}+`).toEqual([]);
  });
}

test("classes written from the engine's own Unicode properties hold exactly those", async () => {
  const properties = ["Lu", "Nd", "Script=Latin", "Emoji_Presentation", "Cs", "Any"];
  await checkClasses(
    properties.map((property) => {
      const regex = new RegExp(`\\p{${property}}`, "u");
      return [property, flagsOf((char) => regex.test(char))];
    }),
  );
});

test("classes written from recorded Unicode properties hold exactly those", async () => {
  const recorded = JSON.parse(readText(shared("vectors/unicode-properties.json")));
  await checkClasses(
    Object.entries(recorded).map(([name, ranges]) => [name, flagsOfRanges(ranges)]),
  );
});

test("each recorded property, and its negation, is right on every code point", async () => {
  const recorded = JSON.parse(readText(shared("vectors/unicode-properties.json")));
  for (const [name, ranges] of Object.entries(recorded)) {
    const flags = flagsOfRanges(ranges);
    const others = flags.map((flag, codePoint) =>
      codePoint >> 11 === 0xd800 >> 11 ? 0 : 1 - flag,
    );
    const module = await moduleOf(`In ::= \\p{${name}}\nOut ::= \\P{${name}}\nRun ::= In+`);
    expect(classMismatches(module, "In", flags), name).toEqual([]);
    expect(classMismatches(module, "Out", others), `not ${name}`).toEqual([]);
    expect(disagreements(module.isRun, (_, codePoint) => flags[codePoint] === 1)).toEqual([]);
  }
});

test.skipIf(process.versions.unicode !== "17.0")(
  "every general category, script and binary property is the engine's",
  () => {
    const names = ["General_Category", "Script", "Script_Extensions", "Binary_Property"].flatMap(
      (key) =>
        valuesByProperty
          .get(key)
          .map((value) => (key === "Binary_Property" ? value : `${key}=${value}`)),
    );
    // In two texts, so that no high surrogate stands before a low one.
    const texts = [
      [0, 0xdbff],
      [0xdc00, 0x10ffff],
    ].map(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, n) => String.fromCodePoint(first + n)).join(""),
    );
    expect(names.length).toBeGreaterThan(400);
    for (const name of names) {
      const { set } = propertyNamed(name);
      const runs = texts.flatMap(
        (text) => text.match(new RegExp(`\\p{${name}}{1,5000}`, "gu")) ?? [],
      );
      const found = runs.map((run) => ({
        min: run.codePointAt(0),
        max: [...run].at(-1).codePointAt(0),
      }));
      expect(setOfRanges(found).ranges, name).toEqual(set.ranges);
    }
  },
);
