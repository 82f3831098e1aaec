import { parse } from "acorn";
import fc from "fast-check";
import { join } from "node:path";
import { expect, test } from "vitest";
import { brandsIn } from "../support/brands.js";
import { bundle } from "../support/bundle.js";
import { typed } from "../support/command.js";
import { evaluate, from, generate, moduleOf, problemsOf } from "../support/generator.js";
import { accepts, arbitrariesOver, spell } from "../support/naive.js";
import { readText, scratch, writeFiles } from "../support/paths.js";
import { typeErrors } from "../support/type-check.js";

const es5 = { es5: true };
const editions = ["xml-1.0-5e", "xml-1.0-4e", "xml-1.1", "dom", "ietf"];
const exportsOf = async (options) =>
  Object.keys(await moduleOf(options, es5))
    .sort()
    .join(" ");

test.each([
  [{ only: ["NCName"] }, "NCNamePattern NCNameRegex isNCName"],
  [{ only: ["Char"] }, "CharPattern CharRegex"],
  [{ only: ["isQName", "SPattern"] }, "SPattern isQName"],
  [
    { ...from("Char ::= [a-z]\nNCName ::= Char+") },
    "CharPattern CharRegex NCNamePattern NCNameRegex isNCName",
  ],
])("%j exports %s", async (options, names) => {
  expect(await exportsOf(options)).toBe(names);
});

test.each([
  "assertName",
  "explainName",
  "scanName",
  "isChar",
  "toNCName",
  "xmlVersion",
  "ValidationError",
])("asking for %s says what the flag offers", async (name) => {
  await expect(generate({ ...es5, only: [name] })).rejects.toThrow(
    new RegExp(`no ${name} with --es5.* PRegex and PPattern .* isP`),
  );
});

test("a production whose regex is too large is left out with a note, unless it is asked for", async () => {
  const grammar = {
    ...es5,
    ...from(
      `A ::= (([ab]* 'a'${" [ab]".repeat(5)} 'c'${" [ab]".repeat(5)} 'a' [ab]*) - 'c') 'x'?\nB ::= 'b'`,
    ),
  };
  expect((await generate(grammar)).notes).toEqual([expect.stringMatching(/^left out A \(/)]);
  for (const options of [{ only: ["isA"] }, { only: ["A"] }, { strict: true }])
    expect(await problemsOf(generate({ ...grammar, ...options }))).toEqual([
      expect.stringContaining("terms in its regex"),
    ]);
});

test("a grammar in which no production has a regex is an error, and not an empty module", async () => {
  const rule = `A ::= (([ab]* 'a'${" [ab]".repeat(5)} 'c'${" [ab]".repeat(5)} 'a' [ab]*) - 'c') 'x'?`;
  expect(await problemsOf(generate({ ...es5, ...from(rule) }))).toEqual([
    expect.stringContaining("terms in its regex"),
  ]);
});

test.each(editions)("%s is ES5 as CommonJS, and no regex has a flag", async (edition) => {
  const { code, declarations } = await generate({ ...es5, edition, format: "cjs" });
  expect(() => parse(code, { ecmaVersion: 5 })).not.toThrow();
  const regexes = Object.values(evaluate(code)).filter((value) => value instanceof RegExp);
  expect(new Set(regexes.map(({ flags }) => flags))).toEqual(new Set([""]));
  const typeScript = (await generate({ ...es5, edition })).code;
  expect(typeErrors({ "a.ts": typeScript, "b.d.ts": declarations })).toEqual([]);
  expect(brandsIn(typeScript)).toEqual(brandsIn((await generate({ edition })).code));
});

test("a long class is written once, and isNCName is short", async () => {
  const { code } = await generate({
    ...es5,
    only: ["NCName", "QName", "NCNameStartChar", "NCNameChar"],
  });
  expect([code.match(/uFDF0-/g).length, code.match(/uDB7F/g).length]).toEqual([2, 1]);
  const single = await generate({ ...es5, only: ["isNCName"], format: "cjs" });
  expect(single.code.trimEnd().split("\n").length).toBeLessThanOrEqual(50);
  expect(single.code).toContain("may run out of stack");
});

test("a bundle keeps only the regexes that it uses", async () => {
  const out = join(scratch(), "names.mjs");
  await generate({ ...es5, out });
  expect(bundle("isNCName", out).match(/RegExp\(/g)).toHaveLength(1);
  expect(bundle("isS", out)).not.toContain("uD800");
});

test.each([
  [["a", "\u{10000}", "\u{103FF}", "\u{10400}", "\u{10FFFF}", "\uFFFF"], 1],
  [["a", "\uD800", "\uDBFF", "\uDC00", "\uDFFF", "\u{10000}"], 2],
  [["\uD7FF", "\uD800", "\uDC00", "\uE000", "\u{10000}", "\u{10FC00}"], 3],
])(
  "random grammars over %j agree with a naive matcher, alone and repeated",
  async (chars, seed) => {
    const nodes = fc.sample(arbitrariesOver(chars).expressionArbitrary, { seed, numRuns: 100 });
    const grammar = from(nodes.map((node, n) => `R${n} ::= ${spell(node)}`).join("\n"));
    const { code, notes } = await generate({ ...grammar, ...es5, format: "cjs" });
    parse(code, { ecmaVersion: 5 });
    const module = evaluate(code);
    // Counts inside lists can make a regex too large, and then a note says so.
    const tooLarge = notes.flatMap((note) => /^left out (R\d+) .* terms/.exec(note)?.[1] ?? []);
    expect(tooLarge.length).toBeLessThan(2);
    const lists = fc.sample(fc.array(fc.constantFrom(...chars), { maxLength: 5 }), {
      seed,
      numRuns: 150,
    });
    const texts = [...new Set([...chars, ...lists.map((list) => list.join(""))])];
    let matches = 0;
    nodes.forEach((node, n) => {
      if (tooLarge.includes(`R${n}`)) return;
      const regex = module[`R${n}Regex`];
      const twice = new RegExp(`^${module[`R${n}Pattern`]}{2}$`);
      const is = module[`isR${n}`] ?? ((text) => regex.test(text));
      for (const text of texts) {
        // Spread again, because two surrogates may have made a pair.
        const valid = accepts(node, [...text]);
        const doubled = accepts({ kind: "sequence", left: node, right: node }, [...text]);
        if (valid) matches++;
        if (
          [is(text), regex.test(text), twice.test(text)].join() !== [valid, valid, doubled].join()
        )
          expect.fail(`${spell(node)} on ${JSON.stringify(text)}`);
      }
    });
    expect(matches).toBeGreaterThan(300);
  },
);

test.each([
  ["xml-1.0-5e", "NCName", "", "\u4E00", ""],
  ["xml-1.0-4e", "QName", "a:", "\u4E00", ""],
  ["xml-1.0-5e", "Names", "a", " \u4E00", ""],
  ["xml-1.0-5e", "Nmtokens", "a", " \u4E00", ""],
  ["xml-1.0-5e", "Comment", "<!--", "-\u4E00", "-->"],
  ["xml-1.0-5e", "CData", "", "]]\u4E00", ""],
  ["xml-1.0-5e", "AttValue", '"', "&\u4E00;", '"'],
  ["dom", "CustomElementName", "a", "-\u4E00", ""],
  ["ietf", "IRI", "http://a", "/\u4E00", ""],
])("%s's %s takes a million characters", async (edition, name, start, piece, end) => {
  const is = (await moduleOf({ edition }, { ...es5, only: [`is${name}`] }))[`is${name}`];
  const text = start + piece.repeat(1e6 / piece.length) + end;
  expect([is(text), is(`${text}\0`), is(7)]).toEqual([true, false, false]);
});

test("the flag works with --import, --check and update", async () => {
  const cwd = scratch({ "g.ebnf": "Id ::= '#' NCName" });
  const command = "generate g.ebnf --import xml-1.0-5e --es5 -o a.cjs".split(" ");
  await typed(command, { cwd });
  expect((await typed([...command, "--check"], { cwd })).status).toBe(0);
  writeFiles(cwd, { "g.ebnf": "Id ::= '@' NCName" });
  expect((await typed(["update", "--check"], { cwd })).status).toBe(1);
  expect(await typed(["update"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  parse(readText(cwd, "a.cjs"), { ecmaVersion: 5 });
  expect(evaluate(readText(cwd, "a.cjs")).isId("@\u{10000}")).toBe(true);
});
