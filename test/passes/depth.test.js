import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { typed } from "../support/command.js";
import {
  check,
  from,
  generate,
  list,
  moduleOf,
  pattern,
  problemsOf,
} from "../support/generator.js";
import { spell } from "../support/naive.js";
import { readText, scratch } from "../support/paths.js";

const nest = "Nest ::= '(' Nest? ')'";
const upTo = (maxDepth, text) => ({ ...from(text), maxDepth });

/** Where a match can end in which no rule stands more than `most` deep in itself. */
function ends(node, chars, at, depths, most) {
  const inner = (part, from = at) => ends(part, chars, from, depths, most);
  switch (node.kind) {
    case "literal":
      return chars[at] === node.value ? [at + 1] : [];
    case "rule": {
      const { name, body } = node.rule;
      const depth = depths[name] ?? 0;
      return depth === most ? [] : ends(body, chars, at, { ...depths, [name]: depth + 1 }, most);
    }
    case "sequence":
      return [...new Set(inner(node.left).flatMap((next) => inner(node.right, next)))];
    case "choice":
      return [...new Set([...inner(node.left), ...inner(node.right)])];
    case "?":
      return [...new Set([at, ...inner(node.item)])];
    default: {
      const reached = new Set([at]);
      for (const from of reached) for (const end of inner(node.item, from)) reached.add(end);
      return [...reached];
    }
  }
}

/** Rules that all refer to each other, each after a character, so that the matcher above ends. */
function grammarArbitrary(count) {
  const rules = Array.from({ length: count }, (_, n) => ({ name: `R${n}` }));
  const literal = fc.constantFrom("a", "b", "c").map((value) => ({ kind: "literal", value }));
  const call = (rule) =>
    literal.map((left) => ({ kind: "sequence", left, right: { kind: "rule", rule } }));
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      literal,
      fc.constantFrom(...rules).chain(call),
      fc.record({ kind: fc.constantFrom("?", "*"), item: tie("any") }),
      fc.record({
        kind: fc.constantFrom("sequence", "choice"),
        left: tie("any"),
        right: tie("any"),
      }),
    ),
  }));
  const bodies = rules.map((_, n) => fc.tuple(literal, call(rules[(n + 1) % count]), any, literal));
  return fc.tuple(...bodies).map((all) => {
    all.forEach(([way, next, other, last], n) => {
      const middle = {
        kind: "sequence",
        left: { kind: "choice", left: next, right: other },
        right: last,
      };
      rules[n].body = { kind: "choice", left: way, right: middle };
    });
    return rules;
  });
}

test("random grammars take just the texts that a recursive matcher takes within the depth", async () => {
  const texts = allTexts(["a", "b", "c"], 6);
  const counts = { taken: 0, tooDeep: 0 };
  for (let seed = 0; seed < 45; seed++) {
    const [rules] = fc.sample(grammarArbitrary(1 + (seed % 3)), { seed, numRuns: 1 });
    const maxDepth = 1 + (seed % 2);
    const text = rules.map(({ name, body }) => `${name} ::= ${spell(body)}`).join("\n");
    const names = texts.map((chars) => chars.join(""));
    const { findings } = await check({ ...upTo(maxDepth, text), production: "R0", names });
    const refused = new Set(findings.map((finding) => finding.text));
    for (const chars of texts) {
      const matches = (most) =>
        ends({ kind: "rule", rule: rules[0] }, chars, 0, {}, most).includes(chars.length);
      const valid = matches(maxDepth);
      if (refused.has(chars.join("")) === valid)
        expect.fail(`${text}\nat ${maxDepth} on ${chars.join("")}`);
      if (valid) counts.taken++;
      else if (matches(Infinity)) counts.tooDeep++;
    }
  }
  expect(Math.min(counts.taken, counts.tooDeep)).toBeGreaterThan(50);
});

test("each limited export states its limit", async () => {
  const { code } = await generate(upTo(2, `${nest}\nTwo ::= Nest Nest\nBit ::= [01]`));
  const docs = code.match(/\/\*\*(?:(?!\*\/)[^])*\*\/\nexport \w+ \w+/g);
  const limited = docs.filter((doc) => doc.includes("more than 2 deep"));
  expect(limited).toEqual(docs.filter((doc) => /(?:Nest|Two)\w*$/.test(doc)));
  expect(limited).toHaveLength(16);
});

test("what compiles without the flag comes out the same", async () => {
  const text = `${nest}\nPair ::= '()'\nList ::= Pair (',' List)?`;
  const [without, limited] = await Promise.all(
    [undefined, 1].map((maxDepth) => generate({ ...upTo(maxDepth, text), only: ["Pair", "List"] })),
  );
  expect(limited.code.replace(" --max-depth 1", "")).toBe(without.code);
});

test("recursion on the right of a - stays recursive", async () => {
  const text = `${nest}\nLeft ::= Nest - '()'\nRight ::= [()]* - Nest\nOwn ::= 'a' | ('(' [a()]* ')') - Own\nLoop ::= 'a' Loop`;
  const { productions } = await list(upTo(2, text));
  expect(productions.map(({ kind }) => kind).join()).toBe(
    "string,string,recursive,recursive,recursive",
  );
  expect(productions[2].reason).toMatch(/right of a -$/);
  const { isLeft } = await moduleOf(upTo(2, text), { only: ["isLeft"] });
  expect(["()", "(())", "((()))"].map((one) => isLeft(one))).toEqual([false, true, false]);
});

describe("a grammar that really nests", () => {
  const json = `value = "1" / "[" [ value *( "," value ) ] "]" / "{" [ member *( "," member ) ] "}"\nmember = "a:" value\nother = 1*DIGIT`;

  test("works at a small depth", async () => {
    const { isValue } = await moduleOf(upTo(3, json), { only: ["isValue"] });
    expect(["[{a:1},[],1]", "[[[1]]]", "[1}"].map((one) => isValue(one))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([30, 1e9])("is refused at %i by a limit that names the flag", async (depth) => {
    expect(await problemsOf(generate({ ...upTo(depth, json), only: ["isValue"] }))).toEqual([
      expect.stringMatching(/exceeds the limit of .* at --max-depth \d+$/),
    ]);
  });
});

test.each(["0", "-1", "1.5", "two", "", "1e3"])("--max-depth=%s is refused", async (value) => {
  expect(await typed(["check", "a", `--max-depth=${value}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--max-depth takes a whole number from 1"),
  });
});

test.each([0, 1.5, NaN, "2"])("so is the option %j", async (maxDepth) => {
  await expect(list(upTo(maxDepth, nest))).rejects.toThrow("whole number from 1");
});

test("every command takes both flags, and update repeats them", async () => {
  const cwd = scratch({ "g.abnf": 'a = "(" [ a ] b ")"\nb = %xC3 %xA9' });
  const flags = ["--max-depth", "2", "--utf8", "--strict"];
  for (const command of [
    "generate g.abnf -o a.ts",
    "list g.abnf",
    "diff g.abnf g.abnf",
    "check --grammar g.abnf --production a (\xE9)",
    "pattern a --grammar g.abnf --for python",
  ]) {
    expect(await typed([...command.split(" "), ...flags], { cwd }), command).toMatchObject({
      status: 0,
    });
  }
  expect(readText(cwd, "a.ts")).toContain("g.abnf --strict --max-depth 2 --utf8 --out a.ts");
  expect((await typed(["update", "--check"], { cwd })).stdout).toBe("a.ts is current\n");
});

test.each(["*", "+"])("the regex of a list with %s grows in step with the depth", async (count) => {
  const grammar = upTo(40, `List ::= '(' (List | [a-z])${count} ')'`);
  const { pattern: source } = await pattern({ ...grammar, production: "List", target: "js" });
  expect(source.length).toBeLessThan(40 * 150);
  const nested = (depth) => `${"(a".repeat(depth)}${")".repeat(depth)}`;
  const texts = [nested(1), nested(40), nested(41), "(a(b)c)", "(a", "()"];
  const expected = [true, true, false, true, false, count === "*"];
  expect(texts.map((text) => new RegExp(source, "u").test(text))).toEqual(expected);
});
