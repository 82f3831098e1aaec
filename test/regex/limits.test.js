// The regexes and patterns of rules with limits and exclusions. test/package runs them in each engine.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { from, generate, list, moduleOf, pattern } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";

const rules = from(String.raw`${addresses}
Slug    ::= [a-z0-9]+ ++ '-' [maxLength: 63]
OldSlug ::= ([a-z0-9]+ ++ '-') - \p{Any}{64,}
Counted ::= [a-z0-9] ([a-z0-9-]{0,61} [a-z0-9])?
Tenant  ::= Counted - ('admin' | 'api' | 'new')
Socket  ::= Host ':' [0-9]+
Few     ::= [ab]+ ++ '-' [maxLength: 3]
Lines   ::= [^;]+ ++ ';' [maxLength: 300]`);
const module = await moduleOf(rules);
const a = (count) => "a".repeat(count);
const label = "[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?";
const patternOf = async (production, target) =>
  (await pattern({ ...rules, production, target })).pattern;
const errorOf = (promise) => promise.then(() => expect.fail("no error")).catch(String);

test.each([
  ["Label", `^${label}$`],
  ["Slug", "^(?=.{1,63}$)[a-z0-9]+(?:-[a-z0-9]+)*$"],
  ["OldSlug", "^(?=.{1,63}$)[a-z0-9]+(?:-[a-z0-9]+)*$"],
  ["Tenant", `^(?!(?:admin|api|new)$)${label}$`],
  ["Host", `^(?=.{1,253}$)${label}(?:\\.${label})*$`],
  ["Socket", `^(?=[^:]{1,253}:)${label}(?:\\.${label})*:[0-9]+$`],
])("%sRegex is at most twice as long as an expert's, and agrees with it", (name, source) => {
  const [ours, experts] = [module[`${name}Regex`], new RegExp(source)];
  expect(ours.source.length).toBeLessThanOrEqual(2 * source.length);
  const hosts = [253, 254].map((length) => `${a(63)}.${a(63)}.${a(63)}.${a(length - 192)}`);
  const texts = ["api", "apis", "a-", "a\n", a(63), a(64), `${a(61)}-a`, `${a(62)}-a`, ...hosts];
  for (const text of texts.flatMap((one) => [one, `${one}:1`]))
    expect(ours.test(text), text).toBe(experts.test(text));
});

test("a regex that is short without a look-ahead has none", () => {
  expect([module.LabelRegex, module.FewRegex].filter((one) => /\(\?[=!]/.test(one))).toEqual([]);
});

test.each([false, true])("a limit counts line ends and code points, es5: %s", async (es5) => {
  const { LinesRegex } = await moduleOf(rules, { es5, only: ["LinesRegex"] });
  const texts = ["\n", "\u2028", "😀"].flatMap((char) => [char.repeat(300), char.repeat(301)]);
  expect(texts.map((text) => LinesRegex.test(text))).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("fast-check makes samples from a regex, unless it looks ahead", () => {
  const samples = fc.sample(fc.stringMatching(module.LabelRegex), { seed: 1 });
  expect(samples.filter((text) => !module.isLabel(text))).toEqual([]);
  expect(() => fc.stringMatching(module.HostRegex)).toThrow("Lookahead");
});

describe("PPattern", () => {
  test("has a count where that is enough, and never looks ahead", () => {
    expect(module.LabelPattern).toContain("{0,61}");
    const sources = Object.keys(module).filter((name) => name.endsWith("Pattern"));
    expect(sources).toContain("OldSlugPattern");
    expect(sources.filter((name) => /\(\?[=!]/.test(module[name]))).toEqual([]);
  });

  test("is not offered if a maxLength would make it long", async () => {
    const exports = (await list(rules)).exports.get("Slug");
    expect(exports.filter((name) => /Regex|Pattern/.test(name))).toEqual(["SlugRegex"]);
    expect(await errorOf(generate({ ...rules, only: ["SlugPattern"] }))).toContain("maxLength");
  });

  test("gets a note on its size if a released spelling makes it long", async () => {
    const { notes } = await generate({ ...rules, only: ["OldSlugPattern"], strict: true });
    expect(notes).toEqual([expect.stringMatching(/OldSlugPattern takes 32 KB.*maxLength: 63/s)]);
  });
});

describe("pattern", () => {
  test.each(["pcre", "java", "python", "dotnet", "postgres", "json-schema", "js-no-flags"])(
    "--for %s looks ahead for a host name",
    async (target) => expect((await patternOf("Host", target)).length).toBeLessThan(200),
  );

  test.each(["go", "rust", "xsd"])("--for %s counts, or says what to check", async (target) => {
    expect(await patternOf("Label", target)).toMatch(/{0,6[01]}/);
    expect(await errorOf(patternOf("Host", target))).toMatch(/253/);
  });

  test.each(["json-schema", "openapi"])(
    "--for %s has no note on a stack that a limit protects",
    async (target) => {
      expect((await pattern({ ...rules, production: "Host", target })).notes.join()).not.toContain(
        "stack",
      );
    },
  );

  test("--for openapi suggests json-schema only where that works", async () => {
    expect(await errorOf(patternOf("Email", "openapi"))).toContain("--for json-schema");
    const grammar = from(`A ::= 'x' (([ab]* 'a' [ab]{5} 'c' [ab]{5} 'a' [ab]*) - 'c')`);
    const errors = await Promise.all(
      ["json-schema", "openapi"].map((target) =>
        errorOf(pattern({ ...grammar, production: "A", target })),
      ),
    );
    expect(errors).toEqual([
      expect.stringContaining("exceeds"),
      expect.not.stringContaining("json-schema"),
    ]);
  });

  test("--for openapi states the limits", async () => {
    const [user, slug] = await Promise.all(
      ["User", "Slug"].map(async (name) => JSON.parse(await patternOf(name, "openapi"))),
    );
    expect(user).toMatchObject({ type: "string", minLength: 3, maxLength: 64 });
    expect([slug.maxLength, slug.pattern.length < 80]).toEqual([63, true]);
  });

  const printed = (rule, target) => pattern({ ...from(`A ::= ${rule}`), production: "A", target });

  test("--for openapi keeps a subtraction in the pattern, since some tools ignore not", async () => {
    const rule = "([a-z] [a-z0-9]*) - ('admin' | 'root') [maxLength: 32]";
    const { pattern: json, notes } = await printed(rule, "openapi");
    const schema = JSON.parse(json);
    const accepted = ["admin", "root", "admins", "a"].filter((text) =>
      RegExp(schema.pattern).test(text),
    );
    expect([accepted, schema.maxLength]).toEqual([["admins", "a"], 32]);
    expect(notes.join()).not.toContain("orval");
  });

  test("--for openapi puts a subtraction that is too long under not, with a note", async () => {
    const words = Array.from({ length: 300 }, (_, n) => `'w${(n * 7919).toString(36)}'`);
    const { pattern: json, notes } = await printed(`[a-z0-9]+ - (${words.join(" | ")})`, "openapi");
    const schema = JSON.parse(json);
    expect([schema.pattern, RegExp(schema.not.pattern).test("w0")]).toEqual(["^[0-9a-z]+$", true]);
    expect(notes.join()).toMatch(/under "not".*orval/);
  });

  test.each(["pcre", "json-schema"])(
    "--for %s looks ahead where a count is too large",
    async (target) => {
      const base64 = "([A-Za-z0-9+/]{4})* ([A-Za-z0-9+/]{2} '==' | [A-Za-z0-9+/]{3} '=')?";
      const { pattern: source, notes } = await printed(`${base64} [maxLength: 4096]`, target);
      expect(source).toContain("{4097})");
      expect(notes.join()).not.toContain("compiled bytes");
    },
  );

  test.each(["pcre", "ruby", "postgres", "json-schema"])(
    "--for %s names a count that is too high",
    async (target) =>
      expect(await errorOf(printed("[a-z]+ [maxLength: 1000000000]", target))).toContain(
        "a count of 1,000,000,000",
      ),
  );

  test("--for xsd does not promise that xs:maxLength counts code points", async () => {
    const error = await errorOf(patternOf("Host", "xsd"));
    expect(error).toMatch(/xs:maxLength.*JDK/);
    expect(error).not.toContain("in code points");
  });
});

test("a minimum that a repeated word does not divide is rounded up", async () => {
  const { ARegex } = await moduleOf("A ::= 'ab'+ [minLength: 3] [maxLength: 9]");
  expect([1, 2, 4, 5].map((count) => ARegex.test("ab".repeat(count)))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
