// Limits that take seconds to reach. test/compile/limits.test.js has the others.

import { expect, test } from "vitest";
import { from, generate, list, moduleOf, problemsOf } from "../support/generator.js";

const ragged = (count) =>
  Array.from({ length: count }, (_, n) => `#x${(2 * n).toString(16)}`).join("|");

test.each([
  ["is too long", `A ::= ${ragged(200_000)}`, "1,000,000 characters in its regex"],
  ["V8 cannot compile", `A ::= ${"[a-z#x10000-#x20000] ".repeat(9000)}`, "what V8 can compile"],
])("a regex that %s is refused", async (_, text, limit) => {
  expect(await problemsOf(generate(from(text)))).toEqual([expect.stringContaining(limit)]);
});

test("a class of 25,000 ranges becomes a module", async () => {
  const { isA, ARegex } = await moduleOf(`A ::= (${ragged(25_000)})+`);
  expect(["bd", "bc"].flatMap((text) => [isA(text), ARegex.test(text)])).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ["blank lines", (filler) => `A ::= 'a'${filler("\n")}`],
  ["a comment", (filler) => `/*${filler("x")}*/ A ::= 'a'`],
  ["a page's text", (filler) => `<table><tr><td>${filler("x ")}<tr><td>A<td>::=<td>'a'`],
])("a file that is 16 MB of %s is read", async (_, text) => {
  const { productions } = await list(
    from(text((unit) => unit.repeat((2 ** 24 - 100) / unit.length))),
  );
  expect(productions).toEqual([{ name: "A", kind: "class" }]);
});
