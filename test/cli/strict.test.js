import { expect, test } from "vitest";
import { typed } from "../support/command.js";
import { check, diff, from, generate, list, pattern, problemsOf } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const strictly = (text) => ({ ...from(text), strict: true });
const typo = "Key ::= [a-z]+\nPair ::= Key '=' Kye";
const doubtful = "Key ::= [a-z]+\nPair ::= Key '\\n'";

test.each([
  ["generate", (grammar) => generate(grammar)],
  ["list", (grammar) => list(grammar)],
  ["diff", ({ strict, ...side }) => diff({ old: from("Pair ::= 'a'"), new: side, strict })],
])("%s skips a typo and a warning, unless it is strict", async (_, run) => {
  for (const [text, problem] of [
    [typo, /^g.ebnf:2:18: Pair needs Kye, which is not defined; did you mean Key\?/],
    [doubtful, /^g.ebnf:2:15: a backslash is an ordinary character/],
  ]) {
    await expect(run(from(text))).resolves.toBeDefined();
    expect(await problemsOf(run(strictly(text)))).toEqual([expect.stringMatching(problem)]);
  }
});

test.each([
  ["generate", (grammar, name) => generate({ ...grammar, only: [name] })],
  ["check", (grammar, production) => check({ ...grammar, production, names: [] })],
  ["pattern", (grammar, production) => pattern({ ...grammar, production, target: "js" })],
  ["diff", (grammar, name) => diff({ old: grammar, new: grammar, only: [name], strict: true })],
])("%s is only strict about the rules that it needs", async (_, run) => {
  for (const text of [typo, doubtful])
    await expect(run(strictly(text), "Key")).resolves.toBeDefined();
  expect(await problemsOf(run(strictly(doubtful), "Pair"))).toHaveLength(1);
});

test.each([
  ["a recursive production", "A ::= 'a'\nB ::= '(' B? ')'", /B is recursive/],
  ["missing space between tokens", "A ::= 'order' 'by'", /no space between tokens/],
])("%s is an error too", async (_, text, problem) => {
  expect(await problemsOf(generate(strictly(text)))).toEqual([expect.stringMatching(problem)]);
});

test.each([
  ["a rule that is skipped", "<pre>A ::= 'a'</pre><p>B ::= 'b'</p>", /skipped/],
  [
    "a missing regex",
    `A ::= 'x' (([ab]* 'a'${" [ab]".repeat(5)} 'c'${" [ab]".repeat(5)} 'a' [ab]*) - 'c')`,
    /regex/,
  ],
])("%s stays a note", async (_, text, note) => {
  expect((await generate(strictly(text))).notes).toEqual([expect.stringMatching(note)]);
});

test("the header records the flag, so update is strict too and writes nothing", async () => {
  const cwd = scratch({ "g.ebnf": typo.replace("Kye", "Key") });
  await typed(["generate", "g.ebnf", "--strict", "-o", "strict.ts"], { cwd });
  await typed(["generate", "g.ebnf", "-o", "lax.ts"], { cwd });
  const before = readText(cwd, "strict.ts");
  writeFiles(cwd, { "g.ebnf": typo });
  expect((await typed(["update", "strict.ts"], { cwd })).status).toBe(2);
  expect(readText(cwd, "strict.ts")).toBe(before);
  expect((await typed(["update", "lax.ts", "--strict"], { cwd })).status).toBe(2);
  expect(await typed(["update", "lax.ts"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("lax.ts no longer exports Pair, isPair"),
  });
});
