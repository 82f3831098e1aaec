// How patterns are written. test/package/patterns.test.js runs them in each real engine.

import { expect, test } from "vitest";
import { commandHelp } from "../../dist/cli/help.js";
import { targets } from "../../dist/emit/targets/targets.js";
import { cli, from, moduleOf, onXml, pattern, problemsOf } from "../support/generator.js";
import { readText, root } from "../support/paths.js";

const patternOf = (expression, target) =>
  pattern({ ...from(`A ::= ${expression}`), production: "A", target });

test.each([
  ["js", "[0-9] [0-9] [0-9] ('.' [a-f] [a-f]? [a-f]?)?", String.raw`^[0-9]{3}(?:\.[a-f]{1,3})?$`],
  ["js", "'-'? [0-9]+", "^-?[0-9]+$"],
  ["js", "[^/]", String.raw`^[^\/\u{D800}-\u{DFFF}]$`],
  ["js-no-flags", "#x1F600+", String.raw`^(?:\uD83D\uDE00)+$`],
  ["js-no-flags", "#xD83D", String.raw`^[\uD83D](?![\uDC00-\uDFFF])$`],
  ["python", "[[+#x2D#x10000]", String.raw`^[+\-\[\U00010000]\Z`],
  ["pcre", "'/' [/é] | #xD800", String.raw`^\/[\/\xE9]\z`],
  ["java", "[&a#x10000]", String.raw`^[\&a\x{10000}]\z`],
  ["java", "[a-z]+ (',' [a-z]+)*", String.raw`^[a-z]+(?:,[a-z]+)*+\z`],
  ["js-no-flags", "[a#x1F600]*", String.raw`^a*(?:\uD83D\uDE00a*)*$`],
  ["go", "'a' - 'a'", String.raw`^[^\s\S]$`],
  ["dotnet", "''", String.raw`^\z`],
  ["xsd", `('^$' [<"é] | #x1)+ #x9`, String.raw`(\^[$][&quot;&lt;&#xE9;])+\t`],
  ["xsd", "''", ""],
  ["xsd", "[A-Za-z]{1,64}", "[A-Za-z]{1,64}"],
  ["xsd", "[a-z] ([-a-z]{0,61} [a-z])?", String.raw`[a-z](([\-a-z][\-a-z]{0,60})?[a-z])?`],
  ["xsd", "'x' ('d' ('ef')* | 'a' ('bc')*) 'y'", "x(d(ef)*()|a(bc)*())y"],
  ["json-schema", "'.' #x10000", String.raw`"^\\.\uD800\uDC00(?![\\s\\S])"`],
  ["postgres", `'f' #xE9 "e'" [#x0-#x9#x10000]`, String.raw`^f\u00E9e\u0027[\u0001-\t\U00010000]$`],
  ["php", "'/'", String.raw`^\/\z`],
  ["ruby", "[#{é]", String.raw`\A[\#{\u00E9]\z`],
  ["rust", "'/' #x10000", String.raw`\A/\x{10000}\z`],
  [
    "openapi",
    "[a#xA#xD#x85#x2028#x2029]*",
    String.raw`{"type":"string","pattern":"^[\\n\\ra\\x85\u2028-\u2029]*$"}`,
  ],
  [
    "openapi",
    "#x10000",
    String.raw`{"type":"string","pattern":"^${"\u{10000}"}$","not":{"type":"string","pattern":"[\\n\\r\\x85\u2028-\u2029]"}}`,
  ],
])("for %s, %s is %s", async (target, expression, source) => {
  expect((await patternOf(expression, target)).pattern).toBe(source);
});

test("the last code point is matched where the one before it is not", async () => {
  const expression = "[#x0-#x10FFFF] - [#x10FFF0-#x10FFFE]";
  const { ARegex } = await moduleOf(`A ::= ${expression}`);
  for (const regex of [ARegex, new RegExp((await patternOf(expression, "js")).pattern, "u")]) {
    expect(["\u{10FFFE}", "\u{10FFFF}"].map((char) => regex.test(char))).toEqual([false, true]);
  }
});

test("the command prints one line, and what the caller has to add as a note", () => {
  expect(cli(["pattern", "EncName", "--for", "pcre"])).toMatchObject({
    status: 0,
    stdout: "^[A-Za-z][\\-.0-9A-Z_a-z]*\\z\n",
    stderr: expect.stringMatching(/^note: add the u modifier/),
  });
});

const instead = "--for json-schema has fewer engines to suit, and may take it";
const wideWords = Array.from({ length: 600 }, (_, n) => `#x${(0x100 + n).toString(16)}`).join(" ");
const nestedLoops = (depth) =>
  depth === 0
    ? ""
    : `(#x${(0x100 + depth).toString(16)} ${nestedLoops(depth - 1)} #x${(0x200 + depth).toString(16)})*`;

test.each([
  ["pcre", "[a-c] [d-f] ".repeat(1000), "65,535 compiled bytes in PCRE2"],
  ["postgres", `${wideWords} ${"[#x100-#x2000] ".repeat(1000)}`, "400,000 arcs in PostgreSQL"],
  ["xsd", nestedLoops(60), "50 nested groups in libxml2"],
  ["openapi", nestedLoops(70), `61 nested groups in Rust's regex crate; ${instead}`],
  ["openapi", "[a-c] [d-f] ".repeat(1000), `65,535 compiled bytes in PCRE2; ${instead}`],
  [
    "openapi",
    "#xD800",
    `what PHP, Go and Rust can read, as its pattern names a surrogate; ${instead}`,
  ],
])("a pattern that is too large for %s is refused", async (target, expression, limit) => {
  expect(await problemsOf(patternOf(expression, target))).toEqual([
    `g.ebnf:1:1: A exceeds the limit of ${limit}`,
  ]);
});

test.each([
  ["rust", nestedLoops(70), "61 nested groups"],
  ["json-schema", "[a-c] [d-f] ".repeat(1000), "in PCRE2"],
  ["json-schema", "'a' (',' 'b'+)*", "the stack in Java and PHP"],
  ["openapi", "'a' (',' 'b'+)*", "the stack in Java and PHP"],
  ["json-schema", "'a'", "Go and Rust refuse"],
])("%s gives a note where only some will have trouble", async (target, expression, note) => {
  expect((await patternOf(expression, target)).notes).toContainEqual(expect.stringContaining(note));
});

// The highest counts are those that the regex crate 1.13 compiles on 64 bits, to within 0.5%.
test.each([
  ["[^<]", 8177],
  ["NameChar", 4113],
  ["\\p{Script=Han}", 2880],
  ["\\p{L}", 241],
  ["\\p{Nd}", 2001],
])("rust notes that %s is too large from a little below %i times", async (term, highest) => {
  const notesOn = async (count) =>
    (await pattern({ ...onXml(`A ::= ${term}{1,${count}}`), production: "A", target: "rust" }))
      .notes;
  expect(await notesOn(highest)).toEqual([expect.stringContaining("compiled bytes in Rust")]);
  expect(await notesOn(Math.floor(0.85 * highest))).toEqual([]);
});

test.each(Object.keys(targets))("%s takes IRI", async (target) => {
  const { notes } = await pattern({ edition: "ietf", production: "IRI", target });
  expect(notes.filter((note) => /the limit of (?!the stack)/.test(note))).toEqual([]);
});

test.each(Object.entries(targets))("the help and the manual have %s", (name, { usage }) => {
  const rows = readText(root, "docs/patterns.md").split("\n");
  expect(rows.find((row) => row.startsWith(`| \`${name}\``))).toContain(`\`${usage}\``);
  expect(commandHelp.get("pattern")).toContain(`\n  ${name} `);
});

test.each(["+,-", "-./", "-", "^_", "-^", "]\\/", ",-."])(
  "a regex literal for the punctuation %s holds just those",
  async (signs) => {
    const members = Array.from(signs, (sign) => `#x${sign.charCodeAt(0).toString(16)}`);
    const { ARegex } = await moduleOf(`A ::= (${members.join(" | ")})+`, { only: ["ARegex"] });
    const ascii = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit));
    expect(ascii.filter((char) => ARegex.test(char))).toEqual([...signs].sort());
  },
);

// Without emit/targets/separator.ts, this pattern takes 26 KB.
test("the openapi pattern for IRI is under 10 KB", async () => {
  const schema = await pattern({ edition: "ietf", production: "IRI", target: "openapi" });
  expect(schema.pattern.length).toBeLessThan(10_000);
});
