import { expect, test } from "vitest";
import { canComplete } from "../support/derivatives.js";
import { accepts, spell } from "../support/naive.js";
import { answers, rules, texts } from "../support/random-rules.js";

test("is, scan, explain, regex and pattern agree with a naive matcher", () => {
  let matches = 0;
  for (const rule of rules) {
    const doubled = { kind: "sequence", left: rule.node, right: rule.node };
    for (const chars of texts) {
      const [actual, expected] = answers(rule, chars);
      const twice = rule.twice.every((one) => one.test(chars.join("")) === accepts(doubled, chars));
      if (actual !== expected || !twice)
        expect.fail(`${spell(rule.node)} on ${JSON.stringify(chars)}: ${actual}`);
      if (expected.startsWith("true")) matches++;
    }
  }
  expect(matches).toBeGreaterThan(500);
});

test("explain points at the first code point after which no match is possible", () => {
  let inside = 0;
  for (const { node, explain } of rules.filter((rule) => rule.explain)) {
    for (const chars of texts.slice(0, 25).filter((text) => !accepts(node, text))) {
      const dead = chars.findIndex((_, at) => !canComplete(node, chars.slice(0, at + 1)));
      const index = chars.slice(0, dead < 0 ? undefined : dead).join("").length;
      const { index: found, codePoint } = explain(chars.join(""));
      expect([found, codePoint], spell(node)).toEqual([index, chars[dead]?.codePointAt(0)]);
      if (index > 0) inside++;
    }
  }
  expect(inside).toBeGreaterThan(200);
});
