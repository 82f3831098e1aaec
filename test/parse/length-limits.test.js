// The notation `[minLength: N]` and `[maxLength: N]`, and what is said about its near misses.

import { expect, test } from "vitest";
import { differences, from, generate, moduleOf, problemsOf } from "../support/generator.js";

const any = String.raw`\p{Any}`;

test.each([
  ["[a-z]+ [maxLength: 3]", "[a-z]{1,3}"],
  ["[a-z]+[maxLength:3]", "[a-z]{1,3}"],
  ["[a-z]+ [ maxLength:  3 ]", "[a-z]{1,3}"],
  ["[a-z]+ [maxLength: 3] [minLength: 2]", "[a-z]{2,3}"],
  ["[a-z]+\n  [minLength: 2] /* why */\n  [maxLength: 2]", "[a-z]{2}"],
  ["[a-z]+ [minLength: 2]", "[a-z]{2,}"],
  ["[a-z]* [maxLength: 0]", "''"],
  ["[a-z]+ | [0-9]+ [maxLength: 2]", "[a-z]{1,2} | [0-9]{1,2}"],
  ["[a-z]+ - 'ab' [maxLength: 2]", "[a-z]{1,2} - 'ab'"],
  ["[a-z]+ [WFC: Short] [maxLength: 3] [VC: Known]", "[a-z]{1,3}"],
  [`[a-z]+ ++ '.' [maxLength: 20]`, `([a-z]+ ++ '.') - ${any}{21,}`],
])("%j has the strings of %s", async (limited, plain) => {
  expect(await differences(`A ::= ${limited}`, `A ::= ${plain}`)).toEqual([]);
});

test.each([
  ["[a-z]+ [maxLength: 3] '!'", "1:14", "a limit stands at the end of a rule"],
  ["[a-z]+ [maxLength: 3] | '!'", "1:14", "a limit stands at the end of a rule"],
  ["([a-z]+ [maxLength: 3])", "1:15", "a limit stands at the end of a rule"],
  ["[a-z]+ [maxLength: 3]?", "1:14", "a limit stands at the end of a rule"],
  ["[a-z]+ [maxLength: 3] [maxLength: 4]", "1:29", "has a maxLength already"],
  ["[a-z]+ [minLength: 5] [maxLength: 4]", "1:29", "write [minLength: 4] [maxLength: 5]"],
  ["[a-z]+ [maxLength: 1000000001]", "1:14", "up to 1,000,000,000"],
  ["[a-z]+ [maxlength: 5]", "1:14", "write [maxLength: 5]"],
  ["[a-z]+ [maxLength=5]", "1:14", "write [maxLength: 5]"],
  ["[a-z]+ [maxLength 5]", "1:14", "write [maxLength: 5]"],
  ["[a-z]+ [max_length: 5]", "1:14", "write [maxLength: 5]"],
  ["[a-z]+ [max: 5]", "1:14", "write [maxLength: 5]"],
  ["[a-z]+ [min: 5]", "1:14", "write [minLength: 5]"],
  ["[a-z]+ [maxLength: 1,000]", "1:14", "write [maxLength: 1000]"],
  ["[a-z]+ [maxLength: ]", "1:14", "write [maxLength: N]"],
  ["[a-z]+ [length: 3-20]", "1:14", "write [minLength: 3] [maxLength: 20]"],
  ["[a-z]+ [length: 8]", "1:14", "write [minLength: 8] [maxLength: 8]"],
  ["'a' A? [maxLength: 5]", "1:", "refers to itself"],
  ["'a' B? [maxLength: 5]\nB ::= 'b' A", "1:", "refers to itself"],
])("%j is an error at %s", async (rule, place, message) => {
  const [first] = await problemsOf(generate(from(`A ::= ${rule}`)));
  expect(first).toContain(`g.ebnf:${place}`);
  expect(first).toContain(message);
});

test.each(["[max]", "[a-z:0-9]", "[min:]", "[len5]"])("%s is still a class", async (set) => {
  expect((await moduleOf(`A ::= 'x' ${set}`)).isA(`x${set[1]}`)).toBe(true);
});
