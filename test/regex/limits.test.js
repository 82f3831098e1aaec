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

  test("--for openapi states the limits, and what is subtracted", async () => {
    const [user, slug, tenant] = await Promise.all(
      ["User", "Slug", "Tenant"].map(async (name) => JSON.parse(await patternOf(name, "openapi"))),
    );
    expect(user).toMatchObject({ type: "string", minLength: 3, maxLength: 64 });
    expect([slug.maxLength, slug.pattern.length < 80]).toEqual([63, true]);
    expect(JSON.stringify(tenant.not)).toContain("admin");
  });
});
