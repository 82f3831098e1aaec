import fc from "fast-check";
import { expect, test } from "vitest";
import { abnfArbitrary, spellAbnf } from "../support/abnf.js";
import { moduleOf } from "../support/generator.js";
import { accepts, ends } from "../support/naive.js";

const chars = ["a", "a", "A", "b", "0", "\xE9", "\u{10000}"];
const texts = fc.sample(fc.array(fc.constantFrom(...chars), { maxLength: 6 }), {
  seed: 5234,
  numRuns: 150,
});

test("is, scan and regex from random ABNF agree with a naive matcher", async () => {
  const nodes = fc.sample(abnfArbitrary(chars), { seed: 7405, numRuns: 100 });
  const module = await moduleOf(nodes.map((node, n) => `r${n} = ${spellAbnf(node)}`).join("\r\n"));
  let matches = 0;
  nodes.forEach((node, n) => {
    const [is, scan, regex] = [`isR${n}`, `scanR${n}`, `R${n}Regex`].map((name) => module[name]);
    for (const list of texts) {
      const [text, valid] = [list.join(""), accepts(node, list)];
      const longest = Math.max(-1, ...ends(node, list, [0]));
      const end = longest < 0 ? -1 : list.slice(0, longest).join("").length;
      if (is(text) !== valid || regex.test(text) !== valid || (scan && scan(text) !== end))
        expect.fail(`${spellAbnf(node)} on ${JSON.stringify(text)}`);
      if (valid && list.length > 1) matches++;
    }
  });
  expect(matches).toBeGreaterThan(150);
});
