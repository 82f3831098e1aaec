import { expect, test } from "vitest";
import { differences, from, generate, list, problemsOf } from "../support/generator.js";

const fence = (info, ...lines) => ["```" + info, ...lines, "```", ""].join("\n");
const named = (name, text) => ({ files: [{ name, text }] });
const rules = ["A ::= B", "  | 'b'", "B ::= 'a'"];
const indented = (by) => rules.map((line) => by + line).join("\n");

test.each([
  ["a pre block", `<h1>T</h1><pre class="grammar">${rules.join("\n")}</pre>`],
  [
    "two blocks with links",
    "<pre><dfn>A</dfn> ::= <a>B</a> | 'b'</pre><pre><code>B ::= 'a'</code></pre>",
  ],
  ["a block with br and entities", "<pre>A ::= B | &apos;b&apos;<br>B ::= 'a'</pre>"],
  ["a block in a layout table", `<table><tr><td>Menu<td><pre>${rules.join("\n")}</pre></table>`],
  [
    "Bikeshed's xmp",
    "<pre class=metadata>\nTitle: T\n</pre>\n<xmp>A ::= <B> | 'b'\n<B> ::= 'a'</xmp>",
  ],
  [
    "a fence in ReSpec source",
    `<section>\n      \`\`\`ebnf\n${indented("      ")}\n      \`\`\`\n</section>`,
  ],
  ["a fence", `# T\n\nSay x ::= y.\n\n${fence("ebnf", ...rules)}`],
  ["a fence of tildes with no language", `~~~\n${rules.join("\n")}\n~~~`],
  ["a fence in a list", `1. Rules:\n\n   \`\`\`\n${indented("   ")}\n   \`\`\``],
  ["a fence in a quotation", `> \`\`\`\n${indented("> ")}\n> \`\`\``],
  ["an indented block", `A rule is \`x ::= y\`:\n\n${indented("    ")}\n\nThat (or less) is all.`],
  ["a pre block in Markdown", `# T\n\n<pre>\n${rules.join("\n")}\n</pre>`],
])("reads %s", async (_, text) => {
  expect(await differences(text, "A ::= [ab]\nB ::= 'a'")).toEqual([]);
  expect((await list(from(text))).notes).toEqual([]);
});

test.each([
  ["a Makefile", fence("make", "CC ::= gcc")],
  ["JavaScript", fence("js", "const rule = `", "C ::= 'c'`;")],
  ["code with no language", fence("", "const rule = \"C ::= 'c'\";")],
  ["ASN.1", fence("", "C ::= SEQUENCE { id INTEGER }")],
  ["an illustration of the notation", fence("", "symbol ::= expression")],
  ["a marked pre block", '<pre><code class="language-haskell">C ::= D</code></pre>'],
  ["prose", "C ::= D is how a rule looks."],
  ["prose in a list", "- One\n\n    C ::= D is how a rule looks."],
])("%s holds no rules", async (_, other) => {
  const { productions, notes } = await list(from(`${fence("ebnf", "A ::= 'a'")}\n${other}\n`));
  expect([productions, notes]).toEqual([[{ name: "A", kind: "class" }], []]);
});

test.each([
  ["a paragraph", "<p>It is <code>C ::= 'c'</code>, and\nD ::= A A</p>", "2:18: 2 rules are"],
  ["a list of terms", "<dl><dt><dfn>C</dfn>&nbsp;::= Dark | Pale</dt></dl>", "2:27: 1 rule is"],
  ["a block in an unknown language", fence("wbnf", "C ::= 'c'"), "3:3: 1 rule is"],
  ["a grammar that is coloured as C", fence("c", "C ::= 'c' | 'd'"), "3:3: 1 rule is"],
  [
    "a block that starts with something else",
    "<pre>{\nC ::= 'c'\nD ::= C</pre>",
    "3:3: 2 rules are",
  ],
  ["a table with a heading cell", "<table><tr><td>Hue<td>C ::= 'c'</table>", "2:25: 1 rule is"],
])(
  "rules in %s are counted in one note, and in the error if there is no other",
  async (_, other, note) => {
    expect((await list(from(`<pre>A ::= 'a'</pre>\n${other}`))).notes[0]).toContain(
      `g.ebnf:${note} skipped`,
    );
    const [place, count] = note.split(": ");
    expect(await problemsOf(list(from(`<h1>T</h1>\n${other}`)))).toEqual([
      expect.stringContaining(`g.ebnf:${place}: no productions found; ${count} skipped`),
    ]);
  },
);

test("rules in comments and scripts, and copies of one that is read, are not counted", async () => {
  const text = "<pre>A ::= 'a'</pre><!-- B ::= 'b' --><script>C ::= 'c'</script><p>A ::= 'a'</p>";
  expect((await list(from(text))).notes).toEqual([]);
});

test.each([
  ['<div data-include="licence.html"></div><pre>tag = letter , { letter } ;</pre>'],
  ["Settings\n========\n\nPut this in your file::\n\n    colour = shade / 2"],
])("with no evidence, the error for %j blames no include and no notation", async (text) => {
  expect(await problemsOf(list(from(text)))).toEqual([
    expect.stringMatching(/^g.ebnf:\d+:\d+: (?!.*(?:includes|looks like))/),
  ]);
});

test.each([
  ["g.md", "# T\n\n> ```\n> A ::= 'a' [z-a]\n> ```", "4:14"],
  ["g.md", "Rules:\n\n\tA ::= 'a' [z-a]", "3:13"],
  ["g.html", "<p>T\n<pre>A ::= '&lt;' <b>[z-a]</b></pre>", "2:23"],
])("a place in %s points into the file", async (name, text, place) => {
  expect(await problemsOf(generate(named(name, text)))).toEqual([
    expect.stringContaining(`${name}:${place}: A cannot be read: the range z-a`),
  ]);
});

test("an indented grammar file is still the user's own", async () => {
  const text = "# Use `x`\nMy rules.\n\n    A ::= 'a'\n    B ::= 'b\n";
  expect(await problemsOf(list(from(text)))).toEqual(["g.ebnf:5:11: this literal is never closed"]);
});

test("rules at the margin of a .md file are read as text", async () => {
  const text = "# Rules\n\nA ::= B | 'b'\n\n    B ::= 'a'";
  expect(await differences(named("g.md", text), "A ::= [ab]\nB ::= 'a'")).toEqual([]);
});

test("a block yields to a table, with a note", async () => {
  const text = "<pre>A ::= 'x'</pre><table><tr><td>A<td>::=<td>'a'</table>";
  expect(await differences(text, "A ::= 'a'")).toEqual([]);
  expect((await list(from(text))).notes).toEqual([expect.stringMatching(/^g.ebnf:1:6: .* table/)]);
});

test.each([
  '<p>T</p>\n<div data-include="intro.html"></div><pre data-include="turtle.bnf"></pre>',
  "<h1>T</h1>\n<pre class=include-code>\npath: turtle.bnf\n</pre>",
])("a document that includes its grammar names that file", async (text) => {
  expect(await problemsOf(list(from(text)))).toEqual([
    expect.stringMatching(/^g.ebnf:2:\d+: .* includes turtle.bnf, so give that file/),
  ]);
});
