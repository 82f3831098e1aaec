// Limits that take seconds to reach. test/compile/limits.test.js has the others.

import { expect, test } from "vitest";
import { cli, from, generate, list, moduleOf } from "../support/generator.js";
import { scratch, shared } from "../support/paths.js";

const ragged = (count) =>
  Array.from({ length: count }, (_, n) => `#x${(2 * n).toString(16)}`).join("|");

test.each([
  ["is too long", `A ::= ${ragged(200_000)}`, "1,000,000 characters in its regex"],
  [
    "V8 cannot compile",
    `A ::= ${"[a-z#x10000-#x20000] [b-z#x10000-#x20000] ".repeat(4500)}`,
    "what V8 can compile",
  ],
])("a regex that %s is left out", async (_, text, limit) => {
  const { code, notes } = await generate(from(text));
  expect([code.includes("isA("), code.includes("ARegex")]).toEqual([true, false]);
  expect(notes).toEqual([expect.stringContaining(limit)]);
});

test("after 300 explosive rules a small one still compiles", async () => {
  const rules = Array.from({ length: 300 }, (_, n) => `A${n} ::= [ab]* 'a'${" [ab]".repeat(30)}`);
  const { productions } = await list(from(`${rules.join("\n")}\nWord ::= [a-z]+`));
  expect(productions.map(({ kind }) => kind)).toEqual([...Array(300).fill("too-large"), "string"]);
  expect(productions[299].reason).toContain("the limit of 100,000 steps for each rule");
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
  ["a document's text", (filler) => `<table><tr><td>${filler("x ")}<tr><td>A<td>::=<td>'a'`],
])("a file that is 16 MB of %s is read", async (_, text) => {
  const { productions } = await list(
    from(text((unit) => unit.repeat((2 ** 24 - 100) / unit.length))),
  );
  expect(productions).toEqual([{ name: "A", kind: "class" }]);
});

test("all of SPARQL is read, and its module is right and under 1.5 MB", async () => {
  const sparql = { files: [shared("grammars/sparql-1.1.html")] };
  const { productions } = await list(sparql);
  expect(productions).toHaveLength(173);
  expect(
    productions.filter(({ kind }) => !["class", "string", "recursive"].includes(kind)),
  ).toEqual([]);
  expect((await generate(sparql)).code.length).toBeLessThan(1_500_000);
  const { isInlineDataOneVar, isLimitClause } = await moduleOf(sparql, {
    only: ["InlineDataOneVar", "LimitClause"],
  });
  expect(["?x{1<a>}", "?x{"].map((text) => isInlineDataOneVar(text))).toEqual([true, false]);
  expect(["LIMIT10", "LIMIT 10"].map((text) => isLimitClause(text))).toEqual([true, false]);
});

test.each([
  ["300 long rules", (n) => `R${n} ::= ${"'a'? ".repeat(5000)}\n`, 300],
  ["one enormous count", () => 'a = 999999999(99999"x")', 1],
  ["one long literal", () => `A ::= '${"a".repeat(16e6)}'`, 1],
  ["a long comment inside a rule", () => `A ::= B /*${"a".repeat(16e6)}*/ B`, 1],
])("a file of %s is refused within 512 MB", (_, rule, count) => {
  const cwd = scratch({
    "g.ebnf": Array.from({ length: count }, (__, n) => rule(n)).join(""),
    "peak.cjs": 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));',
  });
  const env = { ...process.env, NODE_OPTIONS: "-r ./peak.cjs" };
  const { status, stdout } = cli(["generate", "g.ebnf"], { cwd, env });
  expect(status).toBe(2);
  expect(Number.parseInt(stdout)).toBeLessThan(512 * 1024);
});
