import { expect, test } from "vitest";
import { differences, from, generate, list, problemsOf } from "../support/generator.js";

const mistakes = [
  [String.raw`[^\n]`, 9, "write #xA"],
  [String.raw`[\x41]`, 8, "write #x41"],
  [String.raw`[\\\t]`, 10, "write #x9"],
  [String.raw`[\+\*]`, 8, "is 2 characters"],
  ["[#00B7]", 8, "write #x00B7"],
  ["[U+0041]", 8, "write #x0041"],
  ["'#x20'", 8, "drop the quotes"],
  ["[ ^a]", 8, "does not negate"],
  ["['0'-'9']", 7, "the quotes are members"],
  ['["-"]', 7, "the quotes are members"],
  ["[See elsewhere]", 7, "a class of their letters"],
  ["[a-c|x-z]", 7, "no separators"],
  ["[letter]", 7, 'has "t" \\(U\\+0074\\) twice'],
  ["[a|b|c]", 7, 'has "\\|" \\(U\\+007C\\) twice'],
  ['"U+0020"', 8, "is 6 characters; .* #x0020"],
  ["'0x09'", 8, "#x09"],
  ["'0' - '9'", 11, "is no range"],
  ["[ B ]", 7, "an optional part"],
  ["[A-z]+", 8, "write \\[A-Za-z\\]"],
  ["[Other]", 7, "not the production Other"],
  ['Other++"."', 12, "for a list write A \\+\\+ B, and for a repetition A\\+ B"],
  ["Other **Other", 13, "for a list write A \\*\\* B"],
];

test.each(mistakes)("%s is an error in a grammar file", async (term, column, advice) => {
  const grammar = from(`A ::= ${term}\nOther ::= 'o'`);
  expect(await problemsOf(generate(grammar))).toEqual([
    expect.stringMatching(`^g.ebnf:1:${column}: .*${advice}`),
  ]);
  const { productions } = await list({ ...grammar, keepGoing: true });
  expect(productions.map(({ kind }) => kind)).toEqual(["unreadable", "class"]);
});

test("in a published document such a rule is unreadable, until a file overrides it", async () => {
  const page = "<pre>Id ::= [A-z]+\nPair ::= Id '=' Id\nBit ::= [01]</pre>";
  const kinds = async (...texts) =>
    (await list(from(...texts))).productions.map(({ kind }) => kind);
  expect(await kinds(page)).toEqual(["unreadable", "unreadable", "class"]);
  expect(await kinds(page, "Id ::= [A-Za-z]+")).toEqual(["string", "string", "class"]);
});

test("a published document's number that lacks its x is read as a code point", async () => {
  const page = "<pre>A ::= [#00B7] | [#0300-#036F]</pre>";
  expect(await differences(page, "A ::= [#xB7#x300-#x36F]")).toEqual([]);
  expect((await list(from(page))).notes).toEqual([expect.stringMatching(/read as #x00B7$/)]);
});

test("a code point in the quotes of ABNF is an error", async () => {
  expect(await problemsOf(list(from('a = "%x20" / "b"')))).toEqual([
    expect.stringContaining("write %x20 without quotes"),
  ]);
});

test.each([
  [String.raw`"\u0020"`, 8, "write #x20", "#x5C 'u0020'"],
  [String.raw`'\\'`, 8, "is 2 characters", "#x5C #x5C"],
  [String.raw`[^\"\\]`, 11, "is 2 characters", "[^#x22#x5C]"],
  [String.raw`[\\n]`, 8, "is 2 characters", "[#x5Cn]"],
  ["[._.]", 7, "twice", "[._]"],
  ["[ab] [ab]* - 'ab'", 18, "\\(A B\\) - C .* A \\(B - C\\)", "[ab] ([ab]* - 'ab')"],
  ["[ab]+ - 'a' 'b'", 13, "A - \\(B C\\)", "([ab]+ - 'a') 'b'"],
  ["'!' - '~'", 11, "is no range", "'!'"],
])("%s keeps its meaning, and gets a note", async (term, column, advice, meaning) => {
  const { notes } = await list(from(`A ::= ${term}`));
  expect(notes).toEqual([expect.stringMatching(`^g.ebnf:1:${column}: .*${advice}`)]);
  expect(await differences(`A ::= ${term}`, `A ::= ${meaning}`)).toEqual([]);
});

test("what the W3C writes gets none", async () => {
  const text = String.raw`A ::= '\u' '\' [tbnrf\"'] [^'\] [#@$] '&#x' [nrt\|.] [^\#x2D]`;
  expect((await list(from(text))).notes).toEqual([]);
});

test("a class of one letter that is a production's name gets one, and any other word does not", async () => {
  expect((await list(from("s ::= [+-]\nA ::= [s] [wxyz]"))).notes).toEqual([
    expect.stringMatching(/^g.ebnf:2:7: .* not the production s;/),
  ]);
});

test("brackets before a rule that are no label get one", async () => {
  expect((await list(from("A ::= 'a'\n[new] B ::= 'b'"))).notes).toEqual([
    expect.stringMatching(/^g.ebnf:2:1: this is read as a class of A/),
  ]);
});

test("a file gets ten notes at most, and the last counts the rest", async () => {
  const { notes } = await list(
    from(Array.from({ length: 97 }, (_, n) => `R${n} ::= '\\n'`).join("\n")),
  );
  expect([notes.length, notes[9]]).toEqual([
    10,
    expect.stringMatching(/^g.ebnf: and 88 more notes/),
  ]);
});

test("a module gets the notes of the rules that it uses, and one of a kind for each", async () => {
  const grammar = from(String.raw`A ::= B 'a'  B ::= '\n' '\t'  C ::= '\r' `);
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
  `${above}\n\nA.2 Terminal Symbols\n\n${below}`,
  `${above}\n/* Lexical rules */\n${below}`,
  `\`\`\`\n${above}\n\`\`\`\n## Terminals\n\`\`\`\n${below}\n\`\`\``,
  `<pre>${above}</pre><h4><a id=t></a>A.2.1 Terminal Symbols</h4>${table("NUM", "[0-9]+")}`,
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

test.each([
  ["'order' 'by'", true],
  ["'import' Id", true],
  ["Id ('asc' | 'desc')?", true],
  ["Word Id", true],
  ["'import' ' '+ Id", false],
  ["'import' Space? Id", false],
  ["'xmlns:' Id", false],
  ["'id' [0-9]+", false],
  ["'0x' Id", false],
  ["Id '.' Id", false],
])("with no mark for the terminals, %s gets the note on space: %s", async (body, isNoted) => {
  const text = `A ::= ${body}\nId ::= [a-z]+\nWord ::= 'let'\nSpace ::= ' '`;
  expect((await generate(from(text))).notes).toEqual(
    isNoted ? [expect.stringMatching(/^g.ebnf:1:1: a keyword runs straight .* allowed in A$/)] : [],
  );
  expect((await generate(from(`@terminals\n${text}`))).notes).toEqual([]);
});

test("a terminal that a document also quotes further up is still a terminal", async () => {
  const number = table("NUM", "[1-9] [0-9]*");
  const text = `${number}${table("Take", "'#' NUM")}<h3>Terminal Symbols</h3>${number}`;
  expect((await generate({ ...from(text), only: ["NUM"] })).notes).toEqual([]);
});
