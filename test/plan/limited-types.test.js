import { expect, test } from "vitest";
import { brandsIn } from "../support/brands.js";
import { from, generate, onXml } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { typeErrors } from "../support/type-check.js";

const rules = `${addresses}
Address ::= '[' [0-9a-f:]+ ']'
Target  ::= Host | Address
Lower   ::= [a-z]+
Id      ::= NCName [maxLength: 64]
ShortId ::= Id [maxLength: 8]`;
const codeOf = async (grammar, only) => (await generate({ ...grammar, only })).code;

test("a type with a limit can be passed as the one without, and as a choice that lists it", async () => {
  const claims = [
    ["Id", "xml.NCName", true],
    ["Id", "xml.Name", true],
    ["ShortId", "own.Id", true],
    ["Host", "own.Target", true],
    ["Address", "own.Target", true],
    ["Label", "own.Host", true],
    ["User", "own.Lower", true],
    ["Host", "one.Host", true],
    ["Lower", "own.User", false],
    ["Lower", "own.Label", false],
    ["User", "own.Label", false],
    ["Id", "own.ShortId", false],
    ["Target", "own.Host", false],
    ["Host", "wider.Host", false],
  ];
  const files = {
    "xml.ts": await codeOf({}, ["isNCName", "isName"]),
    "own.ts": await codeOf(onXml(rules)),
    "one.ts": await codeOf(onXml(rules), ["isHost"]),
    "wider.ts": await codeOf(onXml(rules.replace("253", "255")), ["isHost"]),
  };
  const usage = [
    ...Object.keys(files).map((name) => name.replace(/(.*)\.ts/, 'import * as $1 from "./$1.js";')),
    ...claims.map(
      ([inner, outer, holds], n) =>
        `export const claim${n}: own.${inner} extends ${outer} ? true : false = ${holds};`,
    ),
  ];
  expect(typeErrors({ ...files, "usage.ts": usage.join("\n") })).toEqual([]);
});

test("a brand depends on the limits, and not on how the rest is spelled", async () => {
  const brandOf = async (rule) => brandsIn(await codeOf(from(`A ::= ${rule}`))).A;
  const [first, same, ...others] = await Promise.all(
    [
      "[a-z]+ [maxLength: 5]",
      "[a-z] [a-z]* [maxLength: 5]",
      "[a-z]+ [maxLength: 6]",
      "[a-z]+ [minLength: 2] [maxLength: 5]",
      "[a-z]+",
    ].map(brandOf),
  );
  expect(same).toBe(first);
  expect(new Set([first, ...others]).size).toBe(4);
});
