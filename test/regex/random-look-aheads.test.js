// Regexes that look ahead, against the naive matcher. test/package runs such rules in each engine.

import { expect, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { from, moduleOf } from "../support/generator.js";
import { accepts, spell } from "../support/naive.js";
import { seeded } from "../support/random.js";
import { chars, grammarOf, sampleOf } from "../support/random-limits.js";
import { lookAheadRules, looksAhead, withLookAheads } from "../support/random-look-aheads.js";

const shortTexts = allTexts(chars, 4);

function partsOrNothing(parse, text) {
  try {
    return parse(text);
  } catch (error) {
    if (error.code === "ERR_XML_VALIDATION") return undefined;
    throw error;
  }
}

test.each([67, 68])(
  "PRegex, --es5 and parseP agree with the naive matcher, seed %i",
  async (seed) => {
    const rules = lookAheadRules(seed, 80, chars);
    const grammar = from(grammarOf(rules));
    const [module, es5] = await withLookAheads(async () => [
      await moduleOf(grammar),
      await moduleOf(grammar, { es5: true }),
    ]);
    const random = seeded(seed);
    const seen = { regexes: 0, lookAheads: 0, parsers: 0, matches: 0 };
    for (const { name, body } of rules) {
      const [regex, isValidInEs5, parse] = [
        module[`${name}Regex`],
        es5[`is${name}`],
        module[`parse${name}`],
      ];
      if (regex) seen.regexes++;
      if (regex && looksAhead(regex.source)) seen.lookAheads++;
      if (parse) seen.parsers++;
      const samples = Array.from({ length: 150 }, () => sampleOf(body, random, 2).slice(0, 14));
      for (const list of [...shortTexts, ...samples]) {
        const [text, isValid] = [list.join(""), accepts(body, list)];
        const answers = [
          regex?.test(text),
          isValidInEs5?.(text),
          parse && partsOrNothing(parse, text)?.all === text,
        ];
        if (answers.includes(!isValid))
          expect.fail(`${name} ::= ${spell(body)} on ${JSON.stringify(text)}: ${answers}`);
        if (isValid) seen.matches++;
      }
    }
    expect(seen.regexes).toBeGreaterThan(75);
    expect(seen.lookAheads).toBeGreaterThan(seen.regexes / 2);
    expect(seen.parsers).toBeGreaterThan(35);
    expect(seen.matches).toBeGreaterThan(5000);
  },
);
