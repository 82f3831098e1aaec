import { expect, test } from "vitest";
import { from, generate, list, moduleOf, onXml, problemsOf } from "../support/generator.js";

const { raw } = String;

test.each([
  [onXml(raw`T ::= \p{ASCII}+ - Char{65,}`), "1:20", "U+0000"],
  [from("T ::= [a-z0-9]+ - Char{65,}\nChar ::= [a-z]"), "1:19", "U+0030"],
  [onXml("T ::= '<' ([a#x1B]+ - 'a' - Char{65,}) '>'"), "1:29", "U+001B"],
  [onXml("T ::= [a#x1B]+ - ('a' | Char{65,})"), "1:25", "U+001B"],
  [onXml("T ::= [a#x1B]+ - (Char{64} Char+)"), "1:19", "U+001B"],
  [onXml("T ::= [a#x1B]+ - Long\nLong ::= Char{65,}"), "2:10", "U+001B"],
])("a limit that other characters get past is refused: %j", async (grammar, place, char) => {
  const [problem, ...others] = await problemsOf(generate(grammar));
  expect([problem, others]).toEqual([expect.stringContaining(`${place}: this does not limit`), []]);
  expect(problem).toContain(char);
  expect(problem).toContain("[maxLength: 64]");
  expect((await list({ ...grammar, keepGoing: true })).productions[0].kind).toBe("unreadable");
});

test.each([
  ["NCName - Char{4,}", "abc", "abcd"],
  [raw`\p{ASCII}+ - \p{Any}{4,}`, "ab\x1B", "abc\x1B"],
  ["([a-z]+ | #x1B) - Char{4,}", "\x1B", "abcd"],
  [raw`\p{ASCII}+ - Char+`, "abcd\x1B", "abcd"],
])("%s keeps its meaning", async (rule, valid, invalid) => {
  const { isT } = await moduleOf(onXml(`T ::= ${rule}`), { strict: true });
  expect([valid, invalid].map(isT)).toEqual([true, false]);
});
