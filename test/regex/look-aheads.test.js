// A look-ahead is only exact in some places. These rules put one where it would be wrong.

import { expect, test } from "vitest";
import { moduleOf } from "../support/generator.js";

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
