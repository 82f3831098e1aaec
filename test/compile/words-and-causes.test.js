// Messages that name words, limits on the length and exclusions.

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { canComplete } from "../support/derivatives.js";
import { check, from, generate, moduleOf, onXml } from "../support/generator.js";
import { accepts, spell } from "../support/naive.js";

const rules = onXml(String.raw`
    Id      ::= ('order' | 'invoice') '-' NCName
    Size    ::= 'auto'i | [0-9]+
    Ref     ::= 'this' | NCName
    Color   ::= 'blue' | [0-9a-f]{6}
    Country ::= 'AD' | 'AE' | 'AF' | 'AG' | 'AI' | 'AL' | 'AM' | 'AO' | 'AQ' | 'BA'
    Verb    ::= 'writing' | 'reading'
    Cased   ::= 'Ab!' | 'ab!'
    Kelvin  ::= 'kg'i | \p{Lu} '1'
    Accent  ::= 'été' | '😀😀'
    Step    ::= ('descendant' | 'descendant-or-self' | NCName '!') '::'
    Order   ::= '<' | '<=' | '<>'
    Right   ::= Verb (',' Right)?
    Left    ::= Left ',' Verb | Verb
    Short   ::= NCName - Char{65,}
    Tag     ::= [a-z]{1,8} | '*'
    Dashed  ::= ([a-z]+ ++ '-') - Char{64,}
    Label   ::= [a-z] ([-a-z]{0,61} [a-z])?
    Host    ::= Label ++ '.'
    Slug    ::= [a-z]+ - ('new' | 'edit')
    Path    ::= Slug ++ '/'
    User    ::= ([a-z] [a-z0-9]+) - 'admin'
    Safe    ::= NCName - ('xml'i Char*) - Char{65,}
    Tidy    ::= [-a-z]+ - (Char* '--' Char*) - (Char* '-')
    Suffix  ::= Verb '-' (NCName - Char{4,})
    Few     ::= ('aa' | 'ab' | 'abb') - 'abb'
    Brief   ::= [a-z]{1,3} - 'new'
    Huge    ::= [a-z]+ - Char{5001,}
    More    ::= More ',' 'more' | 'first'
    Inner   ::= ([a-z]+ - ('x' Char*)) ++ '.'
    Parts   ::= ([a-z]+ - Char{4,}) ++ '.'
    Both    ::= [a-z]+ - 'bc' - (('ac' | 'bc') Char*)
    Word    ::= \p{L}+`);
const module = await moduleOf(rules);
const letters = (count) => "a".repeat(count);
const detailOf = ({ message }) =>
  message.replace(/^.*? is not a valid \w+: /, "").replace(/found .*? index \d+, /, "");

test.each([
  ["Id", "bill-1", 0, 'expected "order" or "invoice"'],
  ["Id", "ordr-1", 3, 'expected the rest of "order"'],
  ["Id", "order", 5, 'expected "-"'],
  ["Size", "x", 0, 'expected "auto" or 0-9'],
  ["Size", "AUx", 2, 'expected the rest of "auto"'],
  ["Ref", "1", 0, 'expected NameStartChar other than ":"'],
  ["Color", "x", 0, 'expected "blue", or 0-9 or a-f'],
  ["Country", "xx", 0, 'expected one of 10 values such as "AD", "AE" or "AF"'],
  ["Country", "Bx", 1, 'expected the rest of "BA"'],
  ["Verb", "writin", 6, 'expected the rest of "writing"'],
  ["Verb", "readinx", 6, 'expected the rest of "reading"'],
  ["Cased", "ab", 2, 'expected the rest of "ab!"'],
  ["Kelvin", "\u212Ax", 1, 'expected "1"'],
  ["Accent", "😀", 2, 'expected the rest of "😀😀"'],
  ["Step", "ab!:", 4, 'expected the rest of "::"'],
  ["Order", "<<", 1, 'expected the rest of "<=" or "<>", or the end'],
  ["Right", "reading,", 8, 'expected "writing" or "reading"'],
  ["Left", "reading,writing,r", 17, 'expected the rest of "reading"'],
  ["Short", letters(65), 64, "it may have at most 64 characters"],
  ["Short", "\u{10000}".repeat(65), 128, "it may have at most 64 characters"],
  ["Tag", letters(9), 8, "it may have at most 8 characters"],
  ["Tag", "*a", 1, "expected the end"],
  ["Dashed", `${letters(62)}-a`, 62, "it may have at most 63 characters"],
  ["Dashed", `${letters(62)}-`, 62, "expected a-z or the end"],
  ["Label", letters(64), 63, "it may have at most 63 characters"],
  ["Host", `a.${letters(64)}.a`, 65, 'expected "." or the end'],
  ["Slug", "new", 3, "the rule excludes it"],
  ["Slug", "new1", 3, "expected a-z"],
  ["Path", "a/edit/b", 6, "it has a part that the rule for Slug excludes"],
  // After these two, the automaton is in the same state.
  ["User", "admin", 5, "the rule excludes it"],
  ["User", "b", 1, "expected 0-9 or a-z"],
  ["Safe", "XMLfoo", 2, 'it may not start with "xml"'],
  ["Safe", letters(65), 64, "it may have at most 64 characters"],
  ["Tidy", "a--b", 2, 'it may not contain "--"'],
  ["Tidy", "a-", 2, 'it may not end with "-"'],
  ["Suffix", "reading-abcd", 11, "it may have at most 11 characters"],
  ["Brief", "new", 2, "the rule excludes it"],
  ["Brief", "newer", 2, "the rule excludes it"],
  ["Brief", "abcd!", 3, "it may have at most 3 characters"],
  ["Huge", letters(5001), 5000, "it may have at most 5000 characters"],
  ["More", "first,", 6, 'expected "more"'],
  ["Inner", "a.xy", 2, 'a part of it may not start with "x"'],
  ["Parts", "a.abcd", 5, "a part of it may not have 4 or more characters"],
  // Without the second exclusion, the first still rules this out.
  ["Both", "bc", 1, 'expected d-z, "a", "b" or the end'],
  ["Few", "abb", 2, "the rule excludes it"],
  ["Word", "1", 0, String.raw`expected \p{L}`],
])("case %#: %s", (production, text, index, detail) => {
  const explanation = module[`explain${production}`](text);
  expect([explanation.index, detailOf(explanation)]).toEqual([index, detail]);
  expect(() => module[`assert${production}`](text)).toThrow(explanation.message);
});

test.each([
  [rules, "Id", "ordr-1", 'expected the rest of "order"'],
  [rules, "Safe", "xmlfoo", 'it may not start with "xml"'],
  [{}, "PITarget", "xml", "the rule excludes it"],
  [from('day = "Mon" / "Tue"'), "day", "tux", 'expected the rest of "Tue"'],
  [from('bool = %x74.72.75.65 / %s"no"'), "bool", "T", 'expected "true" or "no"'],
  [from("tag = 1*8ALPHA"), "tag", letters(9), "it may have at most 8 characters"],
])("check gives the same messages, for ABNF too: %#", async (grammar, production, text, detail) => {
  const { findings } = await check({ ...grammar, production, names: [text] });
  expect(detailOf(findings[0])).toBe(detail);
});

test.each([
  ["'order' | 'invoice'", "invoices", "unexpected-character"],
  ["'invoice' | [a-z]{1,3}", "invoices", "unexpected-character"],
  ["[0-9]+ '.' [0-9]+ '.' [0-9]+", "1.0", "unexpected-end"],
  ["[0-9]{1,3} '.' [0-9]{1,3}", "1.", "unexpected-end"],
  ["'blue' | [0-9a-f]{6}", "ab", "unexpected-end"],
  ["B '@' [a-z]+\nB ::= [a-z]+ [minLength: 3]", "abc@", "unexpected-end"],
  ["[a-z]{3,20}", "ab", "too-short"],
  ["[a-z]{3,20}", letters(21), "too-long"],
  ["'ORD-' [0-9]{6}", "ORD-1", "too-short"],
  ["[a-z]+ '.' [a-z]+ [minLength: 10]", "ab", "too-short"],
])(
  "a length is only blamed if the grammar states a number: %j on %s",
  async (rule, text, reason) => {
    const { explainA } = await moduleOf(`A ::= ${rule}`, { only: ["explainA"] });
    expect(explainA(text).reason).toBe(reason);
  },
);

/** The message of a module, which has to be that of `check` too. */
async function messageOf(grammar, text) {
  const { explainA } = await moduleOf(grammar, { only: ["explainA"] });
  const { findings } = await check({ ...grammar, production: "A", names: [text] });
  expect(findings[0].message).toBe(explainA(text).message);
  return findings[0].message;
}

test.each(["((()))", "(", "x"])(
  "under --max-depth, the message on %s names the depth",
  async (text) => {
    const message = await messageOf({ ...from("A ::= '(' A? ')'"), maxDepth: 2 }, text);
    expect(message).toMatch(/expected .* \(nesting is only checked to a depth of 2\)$/);
  },
);

test.each([
  ["abcd/x", "its P and its N may have at most 3 characters"],
  ["a/abcd", "its N may have at most 3 characters"],
])("with the same maximum on two alternatives, %s blames the right ones", async (text, detail) => {
  const rules = "A ::= (P '/')? N\nP ::= [a-z]+ [maxLength: 3]\nN ::= [a-z]+ [maxLength: 3]";
  expect(detailOf({ message: await messageOf(from(rules), text) })).toBe(detail);
});

test("a long text needs no stack", () => {
  const text = `${"reading,".repeat(300_000)}wr`;
  expect(detailOf(module.explainRight(text))).toBe('expected the rest of "writing"');
});

describe("a module has only the code for the messages that it can give", () => {
  test.each([
    ["explainId", ["expectWords"]],
    ["explainSlug", ["exclusionOf"]],
    ["explainRef", []],
    ["explainQName", []],
  ])("%s has %j", async (name, kinds) => {
    const { code } = await generate({ ...rules, only: [name] });
    expect(["expectWords", "exclusionOf"].filter((one) => code.includes(one))).toEqual(kinds);
  });

  // That is 10% more than without reason, rule and limit.
  test("a bundle of explainNCName is at most 1,950 bytes gzipped", () => {
    expect(gzipSync(bundle("explainNCName")).length).toBeLessThanOrEqual(1950);
  });
});

test("a packed table does not come with a list of its rows", async () => {
  const grammar = from("Long ::= ([a-z]+ ++ ('-' | '.' [0-9])) - \\p{Any}{256,}");
  expect((await generate(grammar)).code).not.toMatch(/\b(1\d\d, ){10}/);
  const { explainLong } = await moduleOf(grammar);
  const texts = ["", "a.", `${letters(200)}-`, `${letters(255)}!`];
  expect(texts.map((text) => detailOf(explainLong(text)))).toEqual([
    "expected a-z",
    "expected 0-9",
    "expected a-z",
    "it may have at most 255 characters",
  ]);
});

describe("in random rules", () => {
  const chars = ["a", "b", "A", "0"];
  const classOf = (...members) => ({ kind: "class", ranges: members.map((one) => [one, one]) });
  const anyChar = classOf(...chars);
  const word = fc.record({
    kind: fc.constantFrom("literal", "literal", "any case"),
    value: fc.string({ unit: fc.constantFrom(...chars), minLength: 2, maxLength: 4 }),
  });
  const oneClass = fc.subarray(chars, { minLength: 1 }).map((members) => classOf(...members));
  const pair = (kind, left, right) => fc.record({ kind: fc.constant(kind), left, right });
  const count = (item, min, max) => fc.record({ kind: fc.constant("count"), item, min, max });
  const run = count(oneClass, fc.nat(2), fc.constantFrom(2, 3, Infinity));
  const term = fc.oneof(word, pair("choice", word, word), pair("choice", word, run), run);
  const body = fc.oneof(run, pair("sequence", term, term), pair("++", term, oneClass));
  const tooLong = count(
    fc.constant(anyChar),
    fc.integer({ min: 3, max: 5 }),
    fc.constant(Infinity),
  );
  const rule = fc.oneof(body, pair("difference", body, fc.oneof(term, tooLong)));
  const nodes = fc.sample(rule, { seed: 50, numRuns: 60 });
  const textsOf = (length) =>
    length === 0 ? [""] : textsOf(length - 1).flatMap((text) => chars.map((char) => text + char));
  const texts = [0, 1, 2, 3, 4, 5].flatMap(textsOf);

  test("each word can be matched at its place, and each reason is true", async () => {
    const random = await moduleOf(nodes.map((node, n) => `R${n} ::= ${spell(node)}`).join("\n"));
    const seen = { word: 0, rest: 0, short: 0, long: 0, exclusion: 0 };
    nodes.forEach((node, n) => {
      const valid = texts.filter((text) => accepts(node, [...text]));
      const tried = new Set();
      for (const text of texts) {
        const explanation = random[`explainR${n}`]?.(text);
        if (!explanation) continue;
        const { index, reason, rule, limit } = explanation;
        const detail = detailOf(explanation).replace(/^it needs .*?; /, "");
        const before = text.slice(0, index);
        const about = `${spell(node)}: ${explanation.message}`;
        const isUnexpected = reason.startsWith("unexpected");
        expect(rule, about).toBe(isUnexpected ? undefined : `R${n}`);
        if (isUnexpected) expect(reason.endsWith("end"), about).toBe(index === text.length);
        if (reason === "too-short") {
          seen.short++;
          expect(text.length < limit && valid.every((one) => one.length >= limit), about).toBe(
            true,
          );
        }
        if (reason === "too-long") {
          seen.long++;
          expect(text.length > limit && valid.every((one) => one.length <= limit), about).toBe(
            true,
          );
        } else if (reason === "excluded") {
          seen.exclusion++;
          const goesOn =
            index < text.length
              ? canComplete(node.left, [...text.slice(0, index + 1)])
              : accepts(node.left, [...text]);
          expect([node.kind, goesOn], about).toEqual(["difference", true]);
        } else if (!tried.has(before)) {
          tried.add(before);
          for (const part of detail.split(", or ")) {
            const isRest = part.includes("the rest of");
            for (const [, offered] of part.matchAll(/"(\w{2,})"/g)) {
              seen[isRest ? "rest" : "word"]++;
              const typed = isRest ? Array.from(offered, (_, length) => length).slice(1) : [0];
              const fits = (length) =>
                before.toLowerCase().endsWith(offered.slice(0, length).toLowerCase()) &&
                canComplete(node, [...before, ...offered.slice(length)]);
              expect(typed.some(fits), about).toBe(true);
            }
          }
          // Something is always named.
          expect(detail, about).toMatch(/^expected \S/);
        }
      }
    });
    for (const [kind, times] of Object.entries(seen)) expect(times, kind).toBeGreaterThan(30);
  });
});
