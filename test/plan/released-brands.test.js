// A vendored module and a newer one must agree on their types, so brands never change. The expected
// values are those of the first release that had each type. Add to the file, and never regenerate it.

import { expect, test } from "vitest";
import { brandsIn } from "../support/brands.js";
import { from, generate } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { readText, root, shared } from "../support/paths.js";

const released = JSON.parse(readText(root, "test/plan/released-brands.json"));

async function expectBrands(grammar, expected) {
  const only = Object.keys(expected).map((type) => `is${type}`);
  expect(brandsIn((await generate({ ...grammar, only })).code)).toEqual(expected);
}

test.each(["xml-1.0-5e", "xml-1.0-4e", "xml-1.1", "dom", "ietf"])(
  "every type of %s has its released brands",
  (edition) => expectBrands({ edition }, released[edition]),
);

test("every type of SVG's path grammar has its released brands", () =>
  expectBrands({ files: [shared("grammars/svg-paths.html")] }, released["svg-paths.html"]));

test("every type with a limit has its released brands", () =>
  expectBrands(
    from(`${addresses}Hosts ::= Host ("," Hosts)?\nOwn ::= Host - "localhost"`),
    released.limits,
  ));

// These are on either side of `cheapSteps`, so they fail if steps come to be counted differently.
test.each([
  [745, /^Small#f1e221c2 Mid#\w{8}$/],
  [746, /^Small#f1e221c2$/],
])("a type has its released brands beside a rule of %i optional letters", async (count, brands) => {
  const grammar = from(`Small ::= 'bb'\nMid ::= ${"'b'? ".repeat(count)}`);
  expect(brandsIn((await generate({ ...grammar, only: ["isSmall"] })).code).Small).toMatch(brands);
});
