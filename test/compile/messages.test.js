// What a message says was expected. The right sets are read off the productions.

import { expect, test } from "vitest";
import { check, from, onXml } from "../support/generator.js";

const ietf = { edition: "ietf" };

async function expected(grammar, production, text) {
  const { findings } = await check({ ...grammar, production, names: [text] });
  return findings[0].message.replace(/^.*?at index \d+, expected /, "");
}

test.each([
  [ietf, "URI", "example.com/foo", '0-9, A-Z, a-z, "+", "-", "." or ":"'],
  [ietf, "IRI", "http://a/b c", "iunreserved, one of ! # $ % & ' ( ) * + , / : ; = ? @ or the end"],
  [ietf, "URI", "http://[::1", '0-9, A-F, a-f, ".", ":" or "]"'],
  [ietf, "Language-Tag", "en_US", 'A-Z, a-z, "-" or the end'],
  [{}, "NCName", "a b", 'NameChar (other than ":") or the end'],
  [{}, "Names", "a!", 'NameChar, " " or the end'],
  [{}, "CharData", "<", 'Char (other than "&" and "<") or the end'],
  [onXml("Clark ::= '{' [^{}]* '}' NCName"), "Clark", "{urn:x", '"}" or Char other than "{"'],
  [onXml("Pair ::= Nmtoken '.' [0-9]"), "Pair", "a", '"." or NameChar'],
  [onXml("Short ::= [^;] [^;]? [^;]? ';'"), "Short", "a", '";" or Char'],
  [{}, "SystemLiteral", '"a', `'"' or Char`],
  [{}, "Comment", "<!--a", '"-->" or Char'],
  [{}, "PITarget", "0", "NameStartChar"],
  [from("Pair ::= Key+ '=' Value+\nKey ::= [a-z]\nValue ::= [a-z]"), "Pair", "a=1", "a-z"],
  [
    { ...from("T ::= ('[' IPv6address ']')? 'x:' [a-zA-Z0-9_]+"), imports: ["ietf"] },
    "T",
    "x:!",
    '0-9, A-Z, a-z or "_"',
  ],
  [onXml("T ::= [0-9] NCName? '=' [^<]+"), "T", "1=<", 'Char other than "<"'],
  [{}, "S", "a", 'tab, LF, CR or " "'],
])("%j: %s on %j", async (grammar, production, text, words) => {
  expect(await expected(grammar, production, text)).toBe(words);
});

test.each([
  ["%x30-3A", '0-9 or ":"'],
  ["%x30-31", '"0" or "1"'],
  ["%x58-62", "X-Z or one of [ \\ ] ^ _ ` a b"],
  ["%x22 / %x5C / %x7F", `'"', "\\" or U+007F`],
  ["%x21-3A / %x3C-7E", 'any visible ASCII character other than ";"'],
  [
    "%x20-21 / %x23-7E / %xA0-FF",
    `any visible ASCII character (other than '"'), " " or U+00A0 to U+00FF`,
  ],
  ["%x1-D7FF / %xE000-10FFFF", "any character other than U+0000"],
  ["%x100 / %x200 / %x300 / %x400 / %x500", "certain characters from U+0100 to U+0500"],
])("the set %s is %s", async (elements, words) => {
  expect(await expected(from(`a = ${elements}`), "a", "\0")).toBe(words);
});
