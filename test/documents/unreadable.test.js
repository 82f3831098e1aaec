import { expect, test } from "vitest";
import { typed } from "../support/command.js";
import { diff, from, generate, list, problemsOf } from "../support/generator.js";
import { scratch } from "../support/paths.js";

const kinds = async (options) =>
  (await list(options)).productions.map(({ name, kind }) => `${name} ${kind}`).join(", ");
const going = (...texts) => ({ ...from(...texts), keepGoing: true });

test.each([
  ["an open literal", `B ::= "cat | "dog"`],
  ["an open group", "B ::= ('b'"],
  ["an open comment", "B ::= 'b' /* note"],
  ["nothing", "B ::="],
  ["a reversed range", "B ::= [z-a]"],
  ["a wrong operator", "B := 'b'"],
  ["REx's shortest match", "B? ::= 'b'"],
  ["rules in a comment after the fault", "B ::= $\n/*\nX ::= 'x'\nY ::= 'y'\n*/ 'Z ::= z'"],
  ["a second definition", "B ::= 'b'\nB ::= 'c'\nB ::= 'b'"],
])("a rule with %s stops only what needs it", async (_, rule) => {
  const text = `A ::= 'a'\n${rule}\nC ::= A\nD ::= B`;
  const expected = "A class, B unreadable, C class, D unreadable";
  expect(await kinds(going(text))).toBe(expected);
  expect(await kinds(from(`<pre>${text}</pre>`))).toBe(expected);
  expect(await problemsOf(generate({ ...from(text), only: ["A"] }))).not.toEqual([]);
});

test("every syntax error of a grammar file is reported in one run", async () => {
  expect(await problemsOf(list(from("A ::= 'a\nB ::= (\nC ::= 'c')")))).toHaveLength(3);
});

test("text that is in no rule gets a note", async () => {
  const { productions, notes } = await list(going("A ::= 'a'\nA << 'b'\nB ::= 'b'"));
  expect(productions.map(({ kind }) => kind)).toEqual(["class", "class"]);
  expect(notes).toEqual([expect.stringMatching(/^g.ebnf:2:3: left out.*REx/)]);
});

test("an unreadable rule hides an earlier file's, and is not compared", async () => {
  const options = going("A ::= 'a'", "A ::= $");
  expect(await kinds(options)).toBe("A unreadable");
  expect((await diff({ old: from("A ::= 'a'"), new: options })).changes).toEqual([
    { production: "A", change: "not-compared" },
  ]);
});

test("a negated class needs an unreadable Char", async () => {
  expect(await kinds(going("Char ::= $\nA ::= [^a]\nB ::= [a]"))).toBe(
    "Char unreadable, A unreadable, B class",
  );
});

test.each([
  [["list", "g"]],
  [["generate", "g"]],
  [["diff", "g", "g"]],
  [["check", "--grammar", "g", "--production", "A", "a"]],
])("%j takes --keep-going", async (args) => {
  const cwd = scratch({ g: "A ::= 'a'\nB ::= $" });
  expect((await typed(args, { cwd })).status).toBe(2);
  expect((await typed([...args, "--keep-going"], { cwd })).status).toBe(0);
});
