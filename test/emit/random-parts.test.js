// Random rules with named parts, against a naive matcher that lists every split.

import { expect, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { differences, from, list, moduleOf } from "../support/generator.js";
import { spell, splitsOf } from "../support/naive.js";
import { seeded } from "../support/random.js";
import {
  chars as alphabet,
  grammarOf,
  limitedRules,
  termMaker,
  withLimits,
} from "../support/random-limits.js";

const seed = 62;
const random = seeded(seed);
const used = limitedRules(seed, 8);
const term = termMaker(random, used);

/** A term that may have the given names, each at most once in a match. */
function named(names, depth) {
  const [first, ...rest] = names;
  if (first === undefined) return term(random.between(0, 1));
  const kind =
    depth === 0
      ? "part"
      : random.pick(["part", "sequence", "sequence", "sequence", "choice", "?", "difference"]);
  if (kind === "part")
    return {
      kind,
      name: first,
      item: named(depth > 0 && random.chance(0.3) ? rest : [], depth - 1),
    };
  if (kind === "?") return { kind, item: named(names, depth - 1) };
  const cut = random.between(0, names.length);
  const [left, right] = {
    sequence: [names.slice(0, cut), names.slice(cut)],
    choice: [names, names],
    difference: [names, []],
  }[kind];
  return { kind, left: named(left, depth - 1), right: named(right, depth - 1) };
}

const rules = Array.from({ length: 200 }, (_, n) => {
  const item = named(["x", "class", "constructor"], 3);
  return { name: `P${n}`, body: random.chance(0.2) ? withLimits(random, item) : item };
});
const text = grammarOf([...used, ...rules]);
const grammar = { ...from(text), keepGoing: true };
const texts = allTexts(alphabet, 4);

test("a rule is an error if a text has two splits, and otherwise parseP gives the one", async () => {
  const reasons = new Map(
    (await list(grammar)).productions.map(({ name, reason }) => [name, reason]),
  );
  const module = await moduleOf(grammar);
  const seen = { error: 0, split: 0, missing: 0 };
  for (const { name, body } of rules) {
    const [parse, reason] = [module[`parse${name}`], reasons.get(name)];
    if (reason) {
      const example = JSON.parse(/can split ("[^"]*")/.exec(reason)[1]);
      expect(splitsOf(body, [...example]).length, reason).toBeGreaterThan(1);
      seen.error++;
      continue;
    }
    if (!parse) seen.missing++;
    const keys = [...new Set(spell(body).match(/\w+(?=:\()/g))];
    for (const chars of texts) {
      const [splits, about] = [splitsOf(body, chars), `${spell(body)} on ${chars.join("")}`];
      if (splits.length > 1) expect.fail(`two splits: ${about}`);
      if (!parse) continue;
      let result;
      try {
        result = Object.entries(parse(chars.join("")));
      } catch (error) {
        result = error.code;
      }
      const expected = splits[0]
        ? keys.map((key) => [key, Object.hasOwn(splits[0], key) ? splits[0][key] : undefined])
        : "ERR_XML_VALIDATION";
      if (JSON.stringify(result) !== JSON.stringify(expected))
        expect(result, about).toEqual(expected);
      if (splits[0]) seen.split++;
    }
  }
  expect(seen.error).toBeGreaterThan(20);
  expect(seen.split).toBeGreaterThan(1000);
  // These have no regex that is sure to take linear time.
  expect(seen.missing).toBeLessThan(4);
});

test("names change no language", async () => {
  const changes = await differences(grammar, text.replace(/\w+:\(/g, "("));
  expect(changes.filter(({ change }) => change !== "not-compared")).toEqual([]);
});
