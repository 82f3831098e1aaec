// What people write because it works in a regex.

import { expect, onTestFinished, test, vi } from "vitest";
import * as atErrors from "../../dist/parse/ebnf/habits/at-errors.js";
import { habitsInClasses } from "../../dist/parse/ebnf/habits/in-classes.js";
import { habitsInLiterals } from "../../dist/parse/ebnf/habits/in-literals.js";
import * as inOperators from "../../dist/parse/ebnf/habits/in-operators.js";
import { check, differences, from, generate, moduleOf, problemsOf } from "../support/generator.js";

const { raw } = String;
const grammarOf = (rule) => from(`A ::= ${rule}`);
const imports = ["xml-1.0-5e"];

const tables = { habitsInClasses, habitsInLiterals, ...inOperators, ...atErrors };

test.each(Object.values(tables).flat())(
  "the example $example gets its own entry's $severity",
  async (habit) => {
    const explain = vi.spyOn(habit, "explain");
    onTestFinished(() => explain.mockRestore());
    const { example, severity } = habit;
    const said = {
      note: async (grammar) => (await generate({ ...grammar, strict: true })).notes,
      warning: (grammar) =>
        generate(grammar).then(() => problemsOf(generate({ ...grammar, strict: true }))),
      error: (grammar) => problemsOf(generate(grammar)),
    };
    const [first] = await said[severity](grammarOf(example));
    expect(first).toContain(explain.mock.results[0].value);
  },
);

test.each([
  [raw`[a-z0-9\.]+`, "write #x5C", "[a-z0-9#x5C.]+"],
  [raw`[^\/]+`, "escapes nothing", "[^#x5C/]+"],
  [raw`[a-z\']`, "escapes nothing", "[a-z#x5C']"],
  [raw`[\p{Zs}\.]`, "escapes nothing", raw`[\p{Zs}#x5C.]`],
  [raw`[a-z]+ '\.' [a-z]+`, "escapes nothing", "[a-z]+ #x5C '.' [a-z]+"],
  ["[a-z]+?", "no lazy repetition, so A+? means A*", "[a-z]*"],
  ["[a-z]{2,4}?", "no lazy repetition", "([a-z]{2,4})?"],
  ["[a-z]?+", "no possessive repetition", "[a-z]*"],
  ["'[a-z]+'", "no regex", "'[' 'a-z]+'"],
  [raw`'\d+'`, "no regex", raw`'\' 'd+'`],
  ["'draft|paid'", "no regex", "'draft|' '' 'paid'"],
  ["[0-9]{3}-[0-9]{4}", "write '-'", "[0-9]{3} - [0-9]{4}"],
])(
  "%s passes --strict with a note, which another spelling silences",
  async (rule, note, silent) => {
    const notesOn = async (text) => (await generate({ ...grammarOf(text), strict: true })).notes;
    expect(await notesOn(rule)).toEqual([expect.stringContaining(note)]);
    expect(await notesOn(silent)).toEqual([]);
    const [one, other] = [await moduleOf(`A ::= ${rule}`), await moduleOf(`A ::= ${silent}`)];
    expect(one.APattern).toBe(other.APattern);
  },
);

test.each([
  ["[a-zA-Z/.-_]+", 'from "." to "_"; for a hyphen, put it last', "[a-zA-Z/#x2E-#x5F]+"],
  ["[,-_]", "#x2C-#x5F", "[#x2C-#x5F]"],
  ["[0-9+-.]", "put it last", "[0-9#x2B-#x2E]"],
  ["[0-9 -/]", "put it last", "[0-9#x20-#x2F]"],
  ["[a-zA-Z0-9._-~]", "put it last", "[A-Z0-9.#x5F-#x7E]"],
  ["[_-a-z]", "put it last", "[#x5F-#x61z-]"],
  ["[0-59]", "not a range of numbers", "[90-5]"],
  ["[0-23]", "not a range of numbers", "[30-2]"],
  ["[*0-59,]", "not a range of numbers", "[*90-5,]"],
  ["[.-_]", "put it last", "[#x2E-#x5F]"],
  ["[a-z0-9+-_]", "put it last", "[a-z#x2B-#x5F]"],
])(
  "%s is an error in a grammar file, and keeps its reading in a document",
  async (rule, advice, meant) => {
    expect(await problemsOf(generate(grammarOf(rule)))).toEqual([expect.stringContaining(advice)]);
    expect((await generate(grammarOf(meant))).notes).toEqual([]);
    const page = { files: [{ name: "spec.html", text: `<pre>A ::= ${rule}</pre>` }], strict: true };
    expect((await generate(page)).notes).toEqual([expect.stringContaining(advice)]);
    expect(await differences(page, grammarOf(meant))).toEqual([]);
  },
);

test.each(["[1-31]", "[18-65]", "[0-59]"])(
  "the advice on %s has no numbers of its own",
  async (rule) => {
    const [problem] = await problemsOf(generate(grammarOf(rule)));
    expect(problem.slice(problem.indexOf("a class matches"))).toMatch(/^\D+$/);
  },
);

test.each([
  [raw`[\u{10000}-\u{10FFFF}]`, "write #x10000"],
  [raw`[\x7f-\xff]`, "write #x7f"],
  ["[a-z]+ [maxBytes: 63]", "counts code points"],
  ["[a-z]+ [maxOctets: 63]", "counts code points"],
  ["[a-z]+ [maxLength: 63 bytes]", "counts code points"],
  ["trace-id:[0-9]+", "only such letters, digits and _"],
  ["'a' _id:[0-9]+", "starts with an ASCII letter"],
  ["größe:[0-9]+", "starts with an ASCII letter"],
  ["a.b:'x'", "only such letters, digits and _"],
  ["[A-z]+", "write [A-Za-z]"],
  ["[0-z]", "write [0-9A-Za-z]"],
  [raw`[\pL]`, raw`write \p{L}`],
  [raw`[\i]`, "NameStartChar"],
  [raw`[\d.]`, "write [0-9]"],
  ["[:digit:]", "write [0-9]"],
  ["[1-12]", "not a range of numbers"],
  ["[0-255]", "not a range of numbers"],
  ["[10-20]", "not a range of numbers"],
])("%s is an error", async (rule, remedy) => {
  const problems = await problemsOf(generate(grammarOf(rule)));
  expect(problems).toEqual([expect.stringContaining(remedy)]);
});

test.each([
  ...["[ -~]", "[!#-~]", "[a-z._-]", "[!-/:-@[-`{-~]", "[!#-'*+/-9=?A-Z^-~-]", "[--/]", "[+-]"],
  ...[raw`'\' [tbnrf]`, raw`[tbnrf\"']`, raw`["\/bfnrt]`, raw`[^.\?*+()|#x5B#x5D]`, raw`[^"\]`],
  ...[
    "('a'+)?",
    "[0-46-9]",
    "[1-35-79]",
    "[!-~]",
    "[13-9]",
    "[02-9]",
    "'<![CDATA['",
    "'||'",
    "[a-z]*-('ab' [a-z]*)",
  ],
])("%s gets no note", async (rule) => {
  expect((await generate(grammarOf(rule))).notes).toEqual([]);
});

test.each([
  [raw`\d+`, "write [0-9]"],
  [raw`'a' \s`, "write [#x20#x9#xA#xD]"],
  [raw`'a' \. 'b'`, "write '.'"],
  ["(?:'a')", "plain parentheses"],
  ["(?<name>'a')", "plain parentheses"],
  ["(?i)'a'", "'text'i"],
  ["(?!'a') [a-z]+", "A - B"],
  ["!Keyword [a-z]+", "A - B"],
  ["^[a-z]+$", "always matches the whole text"],
  ["[a-z]+$", "always matches the whole text"],
  ["/[a-z]+/", "always matches the whole text"],
  ["'a' / 'b'", "separated by |"],
  ["'a' .*", raw`Char or \p{Any}, and for a dot write '.'`],
  ["'a'..'z'", "[a-z]"],
  ["[[:alpha:]]", raw`[A-Za-z] or \p{L}`],
  ["[[:alnum:]_]+", "[A-Za-z0-9]"],
  ["[a-z-[aeiou]]", "[a-z] - [aeiou]"],
  ["[a-z&&[^aeiou]]", "[a-z] - [aeiou]"],
  ["[ [ prefix ] ':' ] reference", "( ... )?"],
  [raw`[a-z\]]`, "#x5D"],
  ["[a-Z]", "[A-Za-z]"],
  ["[a-z_-.]", "put it last"],
  ["[18-65]", "not a range of numbers"],
])("%s is refused with the remedy, and no word of REx", async (rule, remedy) => {
  const [first] = await problemsOf(generate(grammarOf(rule)));
  expect(first).toContain(remedy);
  expect(first).not.toContain("REx");
});

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;

test.each([
  [1, conflict("A ::= 'a'", "A ::= 'b'")],
  [2, `B ::= A\n${conflict("A ::= 'a'", "A ::= 'b'")}`],
  [2, `B ::= 'c'\n${conflict("  | 'a'", "  | 'b'")}`.replaceAll("\n", "\r\n")],
  [1, conflict('a = "a"', 'a = "b"')],
  [2, `b = a\n${conflict('a = "a"', 'a = "b"')}`],
  [4, `# Title\n\n\`\`\`ebnf\n${conflict("A ::= 'a'", "A ::= 'b'")}\`\`\`\n`],
])("a merge conflict at line %i is reported as one", async (line, text) => {
  expect(await problemsOf(generate(from(text)))).toEqual([
    `g.ebnf:${line}:1: this file has a merge conflict; resolve it first`,
  ]);
});

test("a merge conflict in a comment only gets a note", async () => {
  const { notes } = await generate(from(`A ::= 'a'\n/*\n${conflict("x", "y")}*/`));
  expect(notes).toEqual([expect.stringContaining("merge conflict")]);
});

test.each([
  [
    "Prefx ::= 'ord' | 'inv'\nId ::= Prefix '-' [0-9]+",
    [/^g.ebnf:2:8: Prefix is imported .* Prefx/],
  ],
  ["prefix ::= 'ord'\nId ::= Prefix '-'", [/unused prefix/]],
  ["NCNames ::= NCName (' ' NCName)*\nId ::= NCName '!'", []],
  ["Prefx ::= 'ord'\nId ::= Prefix '-' Prefx", []],
])("an unused rule that is spelled like an imported one is named: %j", async (text, notes) => {
  const result = await generate({ ...from(text), imports, only: ["isId"], strict: true });
  expect(result.notes).toEqual(notes.map((note) => expect.stringMatching(note)));
});

test.each([
  ["Letter+ NCName", ["xml-1.0-4e"]],
  ["Letter+ S", ["xml-1.0-5e", "xml-1.0-4e"]],
  ["Letter+ NCName IRI", ["xml-1.0-4e", "ietf"]],
])("the imports that are advised for %s work", async (rule, advised) => {
  const [problem] = await problemsOf(generate({ ...grammarOf(rule), imports }));
  expect(/--import ([\w.,-]+\w)/.exec(problem)[1]).toBe(advised.join());
  await generate({ ...grammarOf(rule), imports: advised });
});

test("no import is advised if each would make a name ambiguous", async () => {
  const grammar = { ...grammarOf("Letter RestrictedChar NCName"), imports: ["xml-1.1"] };
  expect(await problemsOf(generate(grammar))).toEqual([
    expect.stringMatching(/^(?!.*--import).*copy the rule/),
  ]);
});

test("a request that means an imported Name, and not the name of an ABNF file, gets a note", async () => {
  const grammar = { ...from("name = 1*ALPHA"), imports };
  const note = expect.stringMatching(/Name that is imported from xml-1.0-5e, and not this name/);
  expect((await generate({ ...grammar, only: ["Name"] })).notes).toEqual([note]);
  expect((await check({ ...grammar, names: [], production: "Name" })).notes).toEqual([note]);
  expect((await generate({ ...grammar, only: ["isName"] })).notes).toEqual([]);
});

test.each(["[a-z] | 'ab'", "'(' Char ')' | 'a'"])(
  "beside Char ::= %s, a negated class takes the imported Char",
  async (rule) => {
    const { isA } = await moduleOf(`Char ::= ${rule}\nA ::= [^a]`, { imports, only: ["isA"] });
    expect(["\x01", "a", "B"].map(isA)).toEqual([false, false, true]);
  },
);
