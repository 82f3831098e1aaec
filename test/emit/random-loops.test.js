// Generated code against a naive matcher, on recursion and on long runs.

import fc from "fast-check";
import { expect, test } from "vitest";
import { from, generate } from "../support/generator.js";
import {
  alphabet,
  classArbitrary,
  cycleArbitrary,
  expressionArbitrary,
  spell,
} from "../support/naive.js";
import { answers, grammarOf, rules, rulesOf, texts } from "../support/random-rules.js";
import { seeded } from "../support/random.js";
import { typeErrors } from "../support/type-check.js";

/** Classes and loops in a row, as names have them. */
const chainArbitrary = fc
  .array(fc.tuple(classArbitrary, fc.constantFrom("", "", "*", "+"), fc.boolean()), {
    minLength: 1,
    maxLength: 4,
  })
  .map((links) =>
    links.reduceRight(
      (right, [item, kind, optional]) => ({
        kind: "sequence",
        left: kind === "" ? item : { kind, item },
        right: optional ? { kind: "?", item: right } : right,
      }),
      { kind: "literal", value: "" },
    ),
  );

test("they agree on rules that are recursive at one end", async () => {
  const cycles = Array.from({ length: 60 }, (_, n) =>
    fc.sample(cycleArbitrary(`C${n}_`), { seed: n, numRuns: 1 }),
  ).flat(2);
  const further = cycles.map(({ name, body }) => `${name} ::= ${spell(body)}`).join("\n");
  let longMatches = 0;
  for (const rule of await rulesOf(
    cycles.map((rule) => ({ kind: "rule", rule })),
    further,
  )) {
    for (const chars of texts) {
      const [actual, expected] = answers(rule, chars);
      if (actual !== expected) expect.fail(`${spell(rule.node)} on ${JSON.stringify(chars)}`);
      if (expected.startsWith("true") && chars.length > 2) longMatches++;
    }
  }
  expect(longMatches).toBeGreaterThan(200);
});

test("they agree on long runs of one class", async () => {
  const { between, chance, pick } = seeded(2008);
  const chains = await rulesOf(fc.sample(chainArbitrary, { seed: 2006, numRuns: 100 }));
  const counts = { true: 0, false: 0 };
  for (const rule of [...chains, ...rules.slice(0, 40)]) {
    for (const length of [0, 1, 12, 13, 31, 32, 64, 65, 90]) {
      for (let run = 0; run < 8; run++) {
        // Long runs of one character, mostly ASCII, so that loops get somewhere.
        const choose = () => (chance(0.8) ? pick(["a", "b", "0", "*"]) : pick(alphabet));
        const chars = Array(length).fill(choose());
        for (let cuts = between(0, 3); cuts > 0; cuts--) {
          chars.fill(choose(), pick([1, 2, length - 1, between(0, length)]));
        }
        const [actual, expected] = answers(rule, chars);
        if (actual !== expected)
          expect.fail(`${spell(rule.node)} on ${JSON.stringify(chars.join(""))}: ${actual}`);
        if (length > 1) counts[expected.startsWith("true")]++;
      }
    }
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(300);
});

test("they agree on tokens that end with a mark, which get a regex and are skipped over", async () => {
  const { chance, pick } = seeded(2026);
  const mark = { kind: "literal", value: "*" };
  const inner = { kind: "class", negated: true, ranges: [["*", "*"]] };
  const nodes = fc.sample(classArbitrary, { seed: 2010, numRuns: 12 }).map((other) => {
    const item = {
      kind: "choice",
      left: inner,
      right: {
        kind: "sequence",
        left: { kind: "literal", value: "0" },
        right: { kind: "difference", left: other, right: mark },
      },
    };
    return {
      kind: "sequence",
      left: mark,
      right: { kind: "sequence", left: { kind: "*", item }, right: mark },
    };
  });
  const { code } = await generate(from(grammarOf(nodes)));
  expect(code).toMatch(/R0Regex\.test\(value\)[^]*R0Runs/);
  const counts = { true: 0, false: 0 };
  for (const rule of await rulesOf(nodes)) {
    for (const length of [0, 5, 5, 5, 4093, 4094, 4095]) {
      const chars = ["*", ...Array(length).fill("a"), ...(chance(0.8) ? ["*"] : [])];
      if (length > 0) chars[pick([1, 3, length])] = pick(alphabet);
      const [actual, expected] = answers(rule, chars);
      expect(actual, spell(rule.node)).toBe(expected);
      counts[expected.startsWith("true")]++;
    }
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(15);
});

test("the code for random grammars passes tsc at its strictest", async () => {
  const nodes = fc.sample(fc.oneof(chainArbitrary, expressionArbitrary), {
    seed: 2009,
    numRuns: 50,
  });
  expect(typeErrors({ "module.ts": (await generate(from(grammarOf(nodes)))).code })).toEqual([]);
});
