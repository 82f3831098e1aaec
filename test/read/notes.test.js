import { expect, test } from "vitest";
import { differences, from, generate, list } from "../support/generator.js";

test.each([
  [String.raw`[^\n]`, 9, "write #xA", "[^#x5Cn]"],
  [String.raw`"\u0020"`, 8, "write #x20", "#x5C 'u0020'"],
  [String.raw`[\x41]`, 8, "write #x41", "#x5C | [x41]"],
  [String.raw`'\\'`, 8, "is 2 characters", "#x5C #x5C"],
  [String.raw`[\+\*]`, 8, "is 2 characters", "#x5C | [+*]"],
  ["[#00B7]", 8, "write #x00B7", "#x23 | [0B7]"],
  ["[U+0041]", 8, "write #x0041", "[0U+14]"],
  ["'#x20'", 8, "drop the quotes", "#x23 'x20'"],
  ["[ ^a]", 8, "does not negate", "#x20 | '^' | 'a'"],
  ["[ B ]", 7, "an optional part", "#x20 | 'B'"],
])("%s keeps its meaning, and gets a note", async (term, column, advice, meaning) => {
  const { notes } = await list(from(`A ::= ${term}`));
  expect(notes).toEqual([expect.stringMatching(`^g.ebnf:1:${column}: .*${advice}`)]);
  expect(await differences(`A ::= ${term}`, `A ::= ${meaning}`)).toEqual([]);
});

test("what the W3C writes gets none", async () => {
  const text = String.raw`A ::= '\u' '\' [tbnrf\"'] [^'\] [#@$] '&#x' [nrt\|.] [^\#x2D]`;
  expect((await list(from(text))).notes).toEqual([]);
});

test("a module gets the notes of the rules that it uses, and one of a kind for each", async () => {
  const grammar = from(String.raw`A ::= B 'a'  B ::= [\n] [\t]  C ::= [\r]`);
  expect((await generate({ ...grammar, only: ["A"] })).notes).toEqual([
    expect.stringMatching(/^g.ebnf:1:21: /),
  ]);
});

test("a Char that narrows negated classes to less than ASCII gets a note", async () => {
  expect((await list(from("A ::= [^a]\nChar ::= [^.]"))).notes).toEqual([
    expect.stringMatching(/^g.ebnf:2:1: .* this Char lacks "\."$/),
  ]);
});

const table = (name, body) => `<table><tr><td>${name}<td>::=<td>${body}</table>`;
const [above, below] = ["Take ::= 'TAKE' NUM\nAny ::= Take | 'ALL'\nOne ::= NUM", "NUM ::= [0-9]+"];

test.each([
  `${above}\n@terminals\n${below}`,
  `${above}\n<?TOKENS?>\n${below}`,
  `<pre>${above}</pre><p>Productions for terminals:</p>${table("NUM", "[0-9]+")}`,
])("rules that join tokens say that they allow no space between them", async (text) => {
  const { code, notes } = await generate(from(text));
  expect(notes).toEqual([
    expect.stringMatching(/no space between tokens is allowed in Take, Any$/),
  ]);
  const documented = code.matchAll(/\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport function is(\w+)/g);
  const warned = [...documented].filter(([, doc]) => doc.includes("no space between tokens"));
  expect(warned.map(([, , name]) => name)).toEqual(["Take", "Any"]);
  expect((await generate({ ...from(text), only: ["NUM"] })).notes).toEqual([]);
});
