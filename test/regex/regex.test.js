import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isUnambiguous } from "../../dist/regex/safety/ambiguity.js";
import { setOfRanges } from "../../dist/automata/language.js";
import { uFlag } from "../../dist/regex/write/dialect.js";
import { writeForModule } from "../../dist/regex/javascript.js";
import { sourceOf } from "../../dist/regex/write/source.js";
import { characters, choice, repeat, sequence } from "../../dist/regex/tree.js";
import * as xml from "../../dist/entries/xml-1.0-5e.js";
import { allTexts, loopsArbitrary, spellAbnf } from "../support/abnf.js";
import { workRepeater } from "../support/backtracker.js";
import { from, moduleOf, pattern } from "../support/generator.js";
import { accepts, alphabet, expressionArbitrary, spell } from "../support/naive.js";
import { root, shared } from "../support/paths.js";

const small = (name) => ({ files: [`${root}test/conformance/small/${name}`] });
const ietf = { edition: "ietf" };
const patternOf = async (grammar, production, target = "js") =>
  (await pattern({ ...grammar, production, target })).pattern;

const letters = ["a", "b", "c"];
const words = allTexts(letters, 5);
const loops = fc.sample(loopsArbitrary(letters), { seed: 23, numRuns: 200 });

describe("safety", () => {
  test.each([
    ["a*a*", true],
    ["(?:a|[ab])", true],
    ["(?:a?b?){2}", true],
    ["(?:a+b?)+", true],
    ["a{0,3}a", false],
    ["(?:ab*)+", false],
  ])("whether the backtracker does any work twice on %s is %s", (source, repeats) => {
    expect(words.some(workRepeater(source))).toBe(repeats);
  });

  /** The regex that a rule spells, with nothing mended. */
  function asWritten(node) {
    const set = (min, max) =>
      characters(setOfRanges([{ min: min.codePointAt(0), max: max.codePointAt(0) }]));
    if (node.kind === "class") return set(...node.ranges[0]);
    if (node.kind === "literal") return set(node.value, node.value);
    if (node.kind === "count") return repeat(asWritten(node.item), node.min, node.max);
    return (node.kind === "choice" ? choice : sequence)([node.left, node.right].map(asWritten));
  }

  test("the proof agrees with a plain backtracker", () => {
    const longer = fc.sample(
      fc.array(fc.constantFrom(...letters), { minLength: 6, maxLength: 9 }),
      {
        seed: 3,
        numRuns: 60,
      },
    );
    const counts = { proven: 0, refuted: 0, unconfirmed: 0 };
    for (const node of loops.filter((one) => spellAbnf(one).split("40").length <= 2)) {
      const regex = asWritten(node);
      const source = sourceOf(writeForModule(regex, uFlag));
      const repeats = [...words, ...longer].some(workRepeater(source));
      const isProven = isUnambiguous(regex, () => {});
      expect(isProven && repeats, source).toBe(false);
      counts[isProven ? "proven" : repeats ? "refuted" : "unconfirmed"]++;
    }
    expect(Math.min(counts.proven, counts.refuted)).toBeGreaterThan(40);
    // The text that shows an ambiguity can be longer than those above.
    expect(counts.unconfirmed).toBeLessThan(counts.refuted / 10);
  });

  test("the pattern of random ABNF has its language under u and v, and repeats no work", async () => {
    let matches = 0;
    for (const node of loops) {
      const rule = `A = ${spellAbnf(node)}`;
      const source = await patternOf(from(rule), "A").catch((error) => {
        if (!error.message.includes("exceeds the limit")) throw error;
      });
      if (source === undefined) continue;
      const [u, v] = ["u", "v"].map((flag) => new RegExp(source, flag));
      for (const chars of words) {
        const [text, valid] = [chars.join(""), accepts(node, chars)];
        if (u.test(text) !== valid || v.test(text) !== valid) expect.fail(`${rule} on "${text}"`);
        if (valid) matches++;
      }
      expect(words.some(workRepeater(source)), rule).toBe(false);
    }
    expect(matches).toBeGreaterThan(5000);
  });

  test("so has that of random EBNF, with its differences and negated classes", async () => {
    const texts = fc.sample(fc.array(fc.constantFrom(...alphabet, "a", "a"), { maxLength: 8 }), {
      seed: 6,
      numRuns: 60,
    });
    for (const node of fc.sample(expressionArbitrary, { seed: 7, numRuns: 150 })) {
      const source = await patternOf(from(`A ::= ${spell(node)}`), "A");
      for (const flag of ["u", "v"]) {
        const regex = new RegExp(source, flag);
        const wrong = texts.filter((chars) => regex.test(chars.join("")) !== accepts(node, chars));
        expect(wrong, `${spell(node)} under ${flag}`).toEqual([]);
      }
      expect(texts.some(workRepeater(source)), spell(node)).toBe(false);
    }
  });

  test.each([
    ["rfc9110.xml", "media-type", `a/b${" ; ".repeat(30)}\0`],
    ["rfc9110.xml", "Accept", `a/b${" ; q=1 ".repeat(15)}\0`],
    ["toml.abnf", "string", `"""${"\\ \n \n ".repeat(15)}`],
  ])("%s's %s, whose rules backtrack without bound, does not", async (file, production, text) => {
    const source = await patternOf({ files: [shared(`grammars/${file}`)] }, production);
    expect(workRepeater(source)([...text])).toBe(false);
  });
});

describe("length", () => {
  test.each([
    ["domain", 150, small("cookie.abnf")],
    ["bag", 350, small("long-list.abnf")],
    ["URI", 3500, ietf],
    ["IRI", 9000, ietf],
    ["Language-Tag", 1300, ietf],
    ["IPv6address", 2400, ietf],
  ])("%s has at most %i characters", async (production, most, grammar) => {
    expect((await patternOf(grammar, production)).length).toBeLessThanOrEqual(most);
  });

  test.each([
    ['1*3%x61-7A 2*9( "-" 1*DIGIT )', "^[a-z]{1,3}(?:-[0-9]+){2,9}$"],
    ['3DIGIT "." 3DIGIT / 1*( DIGIT / "." )', "^[.0-9]+$"],
    ['*( %x61-7A / "%" 2DIGIT )', "^[a-z]*(?:%[0-9]{2}[a-z]*)*$"],
    ['*( ["-"] %x61-7A )', "^[a-z]*(?:-[a-z]+)*$"],
  ])("%s is %s", async (elements, source) => {
    expect(await patternOf(from(`A = ${elements}`), "A")).toBe(source);
  });

  test("a language about how strings end keeps a small regex where its rule cannot be followed", async () => {
    const { APattern, ARegex } = await moduleOf(`A ::= ([ab]* 'a'${" [ab]".repeat(5)}) - 'c'`);
    expect(APattern.length).toBeLessThan(50);
    const texts = ["bbabbbbb", "bbbabbbb", "abbbb"];
    expect(texts.map((text) => ARegex.test(text))).toEqual([true, false, false]);
  });
});

test.each(["u", "v"])("a negated class in a loop is right under %s", async (flag) => {
  const grammar = small("negated-in-loop.ebnf");
  const { AttrsPattern } = await moduleOf(grammar);
  for (const source of [await patternOf(grammar, "Attrs"), `^${AttrsPattern}+$`]) {
    const regex = new RegExp(source, flag);
    expect([' a="x"', ' a="""'].map((text) => regex.test(text))).toEqual([true, false]);
  }
  const { APattern, BPattern } = await moduleOf("A ::= [^b]\nB ::= 'a' - 'a'");
  for (const source of [APattern, BPattern]) {
    expect(new RegExp(`^(?:a${source})+$`, flag).test("ab")).toBe(false);
  }
});

test.each(["Name", "Names", "Nmtoken", "Nmtokens", "NCName", "QName", "EncName", "S"])(
  "without anchors, %sPattern finds the longest match",
  (name) => {
    const regex = new RegExp(xml[`${name}Pattern`], "uy");
    for (const text of allTexts(["a", "1", ":", " ", "!"], 5).map((chars) => chars.join(""))) {
      regex.lastIndex = 0;
      if ((regex.exec(text)?.[0].length ?? -1) !== xml[`scan${name}`](text)) expect.fail(text);
    }
  },
);
