// A look-ahead is only exact in some places. These rules put one where it would be wrong.

import { expect, test } from "vitest";
import { stepCounter } from "../support/backtracker.js";
import { from, generate, moduleOf } from "../support/generator.js";

const known = `about blob chrome data dav dns file ftp geo git http https imap irc ldap mailto news
  sftp ssh tel urn xmpp`.split(/\s+/);
const rules = String.raw`
Scheme  ::= [a-z]+ ('+' [a-z]+)* ':' [maxLength: 32]
Rel     ::= path:([a-z+:/]+ - (Scheme \p{Any}*))
Known   ::= (${known.map((scheme) => `'${scheme}'`).join(" | ")}) ':'
Unknown ::= ([a-z]+ ':') - Known
Link    ::= all:([a-z:/@.]+ - (Unknown \p{Any}*))`;
const [module, es5] = [await moduleOf(rules), await moduleOf(rules, { es5: true })];

function parses(name, text) {
  try {
    return Boolean(module[`parse${name}`](text));
  } catch (error) {
    if (error.code === "ERR_XML_VALIDATION") return false;
    throw error;
  }
}

test.each([
  ["Rel", `http:${"b".repeat(40)}`, false],
  ["Rel", `${"a".repeat(31)}:b`, false],
  ["Rel", `${"a".repeat(32)}:b`, true],
  ["Rel", "a/b:c", true],
  ["Link", "http://a", true],
  ["Link", "httpx://a", false],
  ["Link", "a/b", true],
])("what is subtracted may go on after its open end: %s on %s", (name, text, isValid) => {
  const predicates = [module, es5].map((one) => one[`is${name}`](text));
  const answers = [...predicates, module[`${name}Regex`].test(text), parses(name, text)];
  expect(answers).toEqual(answers.map(() => isValid));
});

const slug = "Slug ::= [a-z0-9]+ ++ '-' [maxLength: 63]";

test.each(["Slug '-' [0-9]+", "Slug '!'? '-' [0-9]+"])(
  "a rule that its own characters can follow gets no look-ahead: %s",
  async (rule) => {
    const { ARegex } = await moduleOf(`A ::= ${rule}\n${slug}`, { only: ["ARegex"] });
    expect([63, 64].map((length) => ARegex.test(`${"a".repeat(length)}-1`))).toEqual([true, false]);
  },
);

test("a look-ahead takes a maximum of any size", async () => {
  const { ARegex } = await moduleOf("A ::= [a-z]+ ++ '-' [maxLength: 100000]");
  expect([100_000, 100_001].map((length) => ARegex.test("a".repeat(length)))).toEqual([
    true,
    false,
  ]);
});

test("a long regex gets the note that a long pattern gets", async () => {
  const grammar = from(`A ::= Slug '-' [0-9]+\n${slug}`);
  const { notes } = await generate({ ...grammar, only: ["ARegex"], strict: true });
  expect(notes).toEqual([expect.stringMatching(/ARegex takes \d\d KB/)]);
});

/** The regexes that a module runs or exports for `A`. */
async function regexesOf(rules) {
  const { code } = await generate({ ...from(rules), only: ["A"] });
  return Array.from(code.matchAll(/const A\w*Regex\b[^=]*= \/(.*)\/u;/g), (match) => match[1]);
}

test.each([
  [
    "a look-ahead that reads far is not tried at each index",
    "A ::= [a-z]* B | 'y'\nB ::= 'x' [0-9] [a-z]* ('-' [a-z]+)* [maxLength: 100000]",
    (length) => "a".repeat(length),
  ],
  [
    "a loop that can match in many ways is not taken as it stands, even under a limit",
    "A ::= all:(first:'x' (B | [a-z] [a-z])+) '!' [maxLength: 60]\nB ::= [a-z]+ - 'ab'",
    (length) => `x${"a".repeat(length / 8)}`,
  ],
  [
    "parts that can match in many ways are not taken as they stand, even under a limit",
    `A ::= ${"[a-z]* all:''".replace("all", "p0")} ${[1, 2, 3, 4, 5, 6].map((n) => `[a-z]* p${n}:''`).join(" ")} '!' [maxLength: 60]`,
    (length) => "a".repeat(length / 8),
  ],
])("%s", async (_, rules, textOf) => {
  for (const source of await regexesOf(rules)) {
    const [short, long] = [100, 200].map((length) => stepCounter(source)(textOf(length)));
    expect(long, source).toBeLessThan(3 * short + 100);
  }
});
