import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../dist/compile/compile.js";
import { moduleRegexOf } from "../../dist/regex/javascript.js";
import { read } from "../../dist/read/read.js";
import { moduleOf } from "../support/generator.js";
import { alphabet, expressionArbitrary, spell } from "../support/naive.js";

/**
 * Tries every way through a regex, as a backtracking engine does when the match fails. Says whether
 * it came to any class twice at the same position; if never, the work is linear in the text.
 */
function repeatsWork(regex, codePoints) {
  const seen = new Set();
  let repeated = false;
  const walk = (node, path, at, next) => {
    if (node.kind === "class") {
      repeated ||= seen.has(`${path}@${at}`);
      seen.add(`${path}@${at}`);
      if (!repeated && at < codePoints.length && node.set.has(codePoints[at])) next(at + 1);
    } else if (node.kind === "count") {
      const further = (count) => (to) => {
        if (count < node.max)
          walk({ ...node, kind: "class" }, `${path}.${count}`, to, further(count + 1));
        if (count > 0) next(to);
      };
      further(0)(at);
    } else if (node.kind === "choice") {
      node.items.forEach((item, n) => walk(item, `${path}.${n}`, at, next));
    } else if (node.kind === "sequence") {
      const from = (n) => (to) =>
        n === node.items.length ? next(to) : walk(node.items[n], `${path}.${n}`, to, from(n + 1));
      from(0)(at);
    } else {
      const again = (to) => {
        if (node.mark !== "?") walk(node.item, path, to, again);
        next(to);
      };
      walk(node.item, path, at, again);
      if (node.mark !== "+") next(at);
    }
  };
  walk(regex, "", 0, () => {});
  return repeated;
}

function regexFor(expression) {
  const { grammar } = read([{ name: "g", text: `A ::= ${expression}` }]);
  return moduleRegexOf(compile(grammar, ["A"]).languages.get("A"));
}

test("the check below sees the repeated work in a*a*", () => {
  const star = regexFor("'a'*");
  expect(repeatsWork({ kind: "sequence", items: [star, star] }, [97, 97])).toBe(true);
});

test("no regex makes a backtracking engine do the same work twice", () => {
  const codePoint = fc.constantFrom(...alphabet.map((char) => char.codePointAt(0)), 97, 97, 98);
  const texts = fc.sample(fc.array(codePoint, { maxLength: 12 }), { seed: 6, numRuns: 40 });
  const ambiguous = [
    "('a'+)+ 'b'",
    "('a' | 'aa')*",
    "'a'* 'a'* 'b'",
    "('a'? 'a'? 'a'? 'a'? 'a'? 'b')+ 'a'? 'a'? 'a'? 'a'?",
    `[ab]* 'a'${" [ab]".repeat(5)}`,
  ];
  for (const expression of [
    ...ambiguous,
    ...fc.sample(expressionArbitrary, { seed: 7, numRuns: 150 }).map(spell),
  ]) {
    const regex = regexFor(expression);
    expect(
      [...texts, Array(12).fill(97)].some((text) => repeatsWork(regex, text)),
      expression,
    ).toBe(false);
  }
});

test("a language about how strings end keeps a small regex", async () => {
  const { APattern, ARegex } = await moduleOf(`A ::= [ab]* 'a'${" [ab]".repeat(5)}`);
  expect(APattern.length).toBeLessThan(50);
  expect(["bbabbbbb", "bbbabbbb", "abbbb"].map((text) => ARegex.test(text))).toEqual([
    true,
    false,
    false,
  ]);
});
