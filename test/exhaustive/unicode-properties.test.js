// The method of unicode-property-escapes-tests: try all that a class holds, and all that it does not.

import { expect, test } from "vitest";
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
