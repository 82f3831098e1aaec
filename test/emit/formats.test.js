// Every format says the same, whatever characters the grammar has.

import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { formats } from "../../dist/emit/emit.js";
import { typed } from "../support/command.js";
import { from, generate } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

/** Any character that a literal can hold. Some of these have a quote or LF as their low byte. */
const anyChar = fc.oneof(
  fc.constantFrom(...'\u0422\u040A\u0127\u015C\xDF\x7F\x85\u2028"\\*/`'),
  fc
    .tuple(fc.nat(16), fc.integer({ min: 0xa1, max: 0xd7ff }))
    .map(([plane, offset]) => String.fromCodePoint(plane * 0x10000 + offset)),
);
const word = fc.string({ unit: anyChar, minLength: 1, maxLength: 4 });
const lists = [
  ["да", "нет", "groß"],
  ...fc.sample(fc.uniqueArray(word, { minLength: 2, maxLength: 4 }), { seed: 57, numRuns: 12 }),
];
const grammar = lists
  .map((words, n) => `R${n} ::= ${words.map((one) => `'${one}'`).join(" | ")}`)
  .join("\n");

/** The strings in the type of each tuple of words, as the compiler sees them. */
function tuplesIn(path) {
  const program = ts.createProgram([path], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .filter(({ name }) => name.endsWith("Values"))
    .map((symbol) => checker.getTypeOfSymbol(symbol))
    .map((type) => lists[0].concat(0).flatMap((_, n) => type.getProperty(`${n}`) ?? []))
    .map((elements) => elements.map((one) => checker.getTypeOfSymbol(one).value));
}

test.each(formats)(
  "a fresh .%s file is ASCII, is current, and declares the words",
  async (format) => {
    const cwd = scratch({ "g.ebnf": grammar });
    const { stdout } = await typed(["generate", "g.ebnf", "-o", `a.${format}`], { cwd });
    const written = stdout.match(/(?<=wrote ).*/g);
    for (const name of written) expect(readText(cwd, name)).toMatch(/^[\n -~]*$/);
    expect((await typed(["update", "--check"], { cwd })).status).toBe(0);
    expect(tuplesIn(`${cwd}/${written.at(-1)}`)).toEqual(lists);
  },
);

test("declarations that come back from generate are ASCII too", async () => {
  const { declarations } = await generate({ ...from(grammar), only: ["asR0"], format: "mjs" });
  expect(declarations).toMatch(/^[\n -~]*$/);
});

test("a comment above the header keeps its characters when the file is written again", async () => {
  const cwd = scratch({ "g.ebnf": "A ::= 'да' | 'нет'" });
  await typed(["generate", "g.ebnf", "-o", "a.ts"], { cwd });
  writeFiles(cwd, { "a.ts": `// © Иван 😀\n${readText(cwd, "a.ts")}`, "g.ebnf": "A ::= 'да'" });
  expect((await typed(["update"], { cwd })).stdout).toBe("wrote a.ts\n");
  expect(readText(cwd, "a.ts")).toMatch(/^\/\/ © Иван 😀\n\/\/ Generated/);
});
