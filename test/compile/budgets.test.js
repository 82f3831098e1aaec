import { expect, test } from "vitest";
import { evaluate, from, generate, list, moduleOf, problemsOf } from "../support/generator.js";

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");

test.each([
  [
    "100,000 opening brackets",
    `A ::= ${"(".repeat(100_000)}`,
    /^g.ebnf:1:207: .* limit of 200 levels of nesting/,
  ],
  ["100,000 open elements", "<div>".repeat(100_000), /^g.ebnf:1:10001: .* limit of 2,000 levels/],
  ["a file of 16 MB and a byte", " ".repeat(2 ** 24 + 1), /^g.ebnf:1:1: .* limit of 16 MB/],
  [
    "a rule of 300,000 terms",
    `A ::= ${"'a' ".repeat(300_000)}`,
    /^g.ebnf:1:1: A .* limit of 250,000 terms/,
  ],
  [
    "an exponential automaton",
    `\nA ::= [ab]* 'a'${" [ab]".repeat(30)}`,
    /^g.ebnf:2:1: A .* limit of 50,000 states before minimizing$/,
  ],
  [
    "few states that are large subsets",
    `A ::= ${"'a'? ".repeat(5000)}`,
    /^g.ebnf:1:1: A exceeds the limit of 20,000,000 steps to build its automaton$/,
  ],
  ["10,000 syntax errors", "A ::= $\n".repeat(10_001), /^g.ebnf:10000:7: .* 10,000 syntax errors/],
])("%s is refused with the limit and the place", async (_, text, problem) => {
  expect(await problemsOf(generate(from(text)))).toEqual([expect.stringMatching(problem)]);
});

test("a rule that is too large stops only what needs it", async () => {
  const text = `R0 ::= 'a'\n${lines(40, (n) => `R${n} ::= R${n - 1} R${n - 1}`)}`;
  const { productions } = await list(from(text));
  expect(productions.findIndex(({ kind }) => kind === "too-large")).toBe(14);
  expect(productions[40].reason).toBe(
    "g.ebnf:15:1: R40 needs R14, which exceeds the limit of 10,000 states",
  );
});

test("where only the regex is too large, the other exports are there, with a note", async () => {
  const text = `A ::= (([ab]* 'a'${" [ab]".repeat(5)} 'c'${" [ab]".repeat(5)} 'a' [ab]*) - 'c') 'x'?`;
  const { code, notes } = await generate({ ...from(text), format: "cjs" });
  const module = evaluate(code);
  expect(Object.keys(module).sort().join()).toBe("ValidationError,asA,assertA,explainA,isA,scanA");
  expect(["abbbbbcbbbbba", "bbbbbbcbbbbba"].map(module.isA)).toEqual([true, false]);
  expect(notes).toEqual([expect.stringMatching(/g.ebnf:1:1: A .* 20,000 terms in its regex/)]);
  expect(await problemsOf(generate({ ...from(text), only: ["ARegex"] }))).toEqual([
    "g.ebnf:1:1: A exceeds the limit of 20,000 terms in its regex",
  ]);
});

test("a table of more than 255 columns works", async () => {
  const word = String.fromCodePoint(...Array.from({ length: 300 }, (_, n) => 0x1ff00 + 2 * n));
  const { scanA } = await moduleOf(`A ::= '${word}'`, { only: ["scanA"] });
  expect([word, `${word.slice(0, -2)}\u{1ff00}`].map((text) => scanA(text))).toEqual([600, -1]);
});

test("nesting of exactly 200 works", async () => {
  const { isA } = await moduleOf(`A ::= ${"('a' ".repeat(200)}${")?".repeat(200)}`);
  expect([200, 201].map((length) => isA("a".repeat(length)))).toEqual([true, false]);
});

test("exactly 10,000 states compile, and one more does not", async () => {
  const literal = (length) => from(`A ::= '${"a".repeat(length)}'`);
  expect((await list(literal(9999))).productions).toEqual([{ name: "A", kind: "string" }]);
  expect(await problemsOf(generate(literal(10_000)))).toEqual([
    "g.ebnf:1:1: A exceeds the limit of 10,000 states",
  ]);
});

test("long chains of rules and of marks use no stack", async () => {
  const chain = `${lines(12_000, (n) => `R${n} ::= R${n + 1}`)}\nR12001 ::= 'a'${"+".repeat(100_000)}`;
  const { isR1 } = await moduleOf(chain, { only: ["R1"] });
  expect(["", "aaa"].map(isR1)).toEqual([false, true]);
});

const slugsAndDigits = (count) => `
  A      ::= slugs:Slug+ '!' first:Digits second:[0-9] [0-9]* [maxLength: 64]
  Slug   ::= [a-z]+ ++ '-' [maxLength: 40]
  Digits ::= [0-9]+ [minLength: ${count}] [maxLength: ${count}]`;

test.each([
  [
    "one split cannot be proved",
    `A    ::= head:[a-z]* tail:Tail
     Tail ::= [a-z]+ [minLength: 400] [maxLength: 400]`,
  ],
  // The split needs the maximum of 41, so the regex also has to keep Slug's lower maximum.
  ["its regex would take exponential time, even on a short text", slugsAndDigits(41)],
])("parseP is left out with a note if %s", async (_, text) => {
  const { code, notes } = await generate({ ...from(text), only: ["A"] });
  expect(["isA(", "parseA("].map((name) => code.includes(name))).toEqual([true, false]);
  expect(notes).toContainEqual(expect.stringContaining("left out parseA"));
});

test("a maximum that has no bearing on the split does not cost a rule its parseP", async () => {
  const either = await moduleOf(
    `A     ::= short:Short ':' | Long
     Short ::= [a-z]+ [maxLength: 5]
     Long  ::= [a-z:]+ [minLength: 7] [maxLength: 100000]`,
    { only: ["parseA"] },
  );
  expect(["abcde:", "abcdef:"].map((text) => either.parseA(text).short)).toEqual([
    "abcde",
    undefined,
  ]);
  expect(() => either.parseA("a".repeat(100_001))).toThrow("at most");

  const { parseA } = await moduleOf(slugsAndDigits(2), { only: ["parseA"] });
  expect(parseA("a-b!1234")).toEqual({ slugs: "a-b", first: "12", second: "3" });
  expect(() => parseA(`a${"-a".repeat(20)}!123`)).toThrow("Slug");
});
