// Generated files that a formatter, or a person, has changed.

import { format } from "prettier";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { differsOnlyInFormatting } from "../../dist/files/write/formatting.js";
import { typed } from "../support/command.js";
import { generate, onXml } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";
import { seeded } from "../support/random.js";

const run = (line, cwd) => typed(line.split(" "), { cwd });
const rules = `Id ::= kind:Kind '-' NCName [maxLength: 64]
Kind ::= 'order' | "it's"
Packed ::= [a-z]{70} '!'
`;
const unusual = {
  semi: false,
  singleQuote: true,
  useTabs: true,
  printWidth: 50,
  trailingComma: "none",
  arrowParens: "avoid",
  quoteProps: "consistent",
  bracketSpacing: false,
  endOfLine: "crlf",
};

describe.each([
  [{}, ["a.ts"]],
  [unusual, ["a.ts"]],
  [unusual, ["a.cjs", "a.d.cts"]],
])("after Prettier with %j, %j", (options, names) => {
  const command = `generate g.ebnf --import xml-1.0-5e -o ${names[0]}`;

  test("is current and left alone, until a rule changes", async () => {
    const cwd = scratch({ "g.ebnf": rules });
    await run(command, cwd);
    const contents = () => names.map((name) => readText(cwd, name));
    const ours = contents();
    for (const filepath of names)
      writeFiles(cwd, {
        [filepath]: await format(readText(cwd, filepath), { ...options, filepath }),
      });
    const formatted = contents();
    expect(formatted[0]).not.toBe(ours[0]);

    for (const line of ["update --check", `${command} --check`, "update", command])
      expect(await run(line, cwd), line).toMatchObject({ status: 0, stderr: "" });
    expect(contents()).toEqual(formatted);

    // The same language, so only the quoted rule in a comment changes.
    writeFiles(cwd, { "g.ebnf": rules.replace("Kind '-'", "Kind [-]") });
    expect((await run("update --check", cwd)).status).toBe(1);
    expect(await run("update", cwd)).toMatchObject({ status: 0, stderr: "" });
    expect(contents()[0]).toContain("Kind [-]");
  });
});

test.each([
  ["x = 0x41;", "x = 65", true],
  ['x = { "a": "b" };', "x = {a: 'b',}", true],
  ["x = (a) => (b);", "x = a => b", true],
  ["/** a b */ x;", "/**\n * a\n * b\n */\nx;", true],
  ["/** a b */ x;", "/** ab */ x;", false],
  ["/* a */ x; y;", "x; /* a */ y;", false],
  ["x;", "x; // mine", false],
  ["x = (a + b) * c;", "x = a + b * c;", false],
  ["x = (a?.b).c;", "x = a?.b.c;", false],
  ["for (; a; );", "for (;; a);", false],
  ["x = -a;", "x = +a;", false],
  ["x = a++;", "x = a--;", false],
  ["const x = 1;", "let x = 1;", false],
  ["x = [a, b];", "x = [a b];", false],
  ["x = [a, b];", "x = [a, , b];", false],
  ['x = "a";', "x = a;", false],
  ["x = `a b`;", "x = `a  b`;", false],
  ["x = /a/u;", "x = /a/;", false],
  ["type A = readonly b[];", "type A = b[];", false],
  ["function f() { return a; }", "function f() { return\na; }", false],
])("%j and %j are alike: %s", (ours, stored, isAlike) => {
  expect(differsOnlyInFormatting(stored, ours)).toBe(isAlike);
});

test("each edit of one token in a formatted file makes it stale", async () => {
  const { code } = await generate({ ...onXml(rules), only: ["Kind"] });
  const formatted = await format(code, { parser: "typescript" });
  const file = ts.createSourceFile("a.ts", formatted, ts.ScriptTarget.Latest, true);
  const leavesOf = (node) => (ts.isToken(node) ? node : node.getChildren().flatMap(leavesOf));
  // To drop or to add one of these can be mere formatting.
  const tokens = leavesOf(file).filter((token) => !/^[,;|]?$/.test(token.getText()));
  const { pick } = seeded(53);
  expect(differsOnlyInFormatting(formatted, code)).toBe(true);
  for (let count = 0; count < 60; count++) {
    const token = pick(tokens);
    const other = pick(tokens.filter(({ kind }) => kind === token.kind)).getText();
    const replacement = other === token.getText() ? "" : other;
    const edited = formatted.slice(0, token.getStart()) + replacement + formatted.slice(token.end);
    expect(differsOnlyInFormatting(edited, code), `${token.getText()} at ${token.pos}`).toBe(false);
  }
});
