// Named parts, and `parseP`.

import { describe, expect, test } from "vitest";
import { brandsIn } from "../support/brands.js";
import {
  evaluate,
  from,
  generate,
  list,
  moduleOf,
  onXml,
  problemsOf,
} from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { typeErrors } from "../support/type-check.js";

const text = `${addresses}
Env     ::= 'dev' | 'prod'
Deploy  ::= env:Env '/' service:NCName ('@' version:Version)?
Version ::= major:[0-9]+ '.' minor:[0-9]+
Either  ::= id:Env '!' | '#' id:Version
Odd     ::= class:[a-z]+ '.' constructor:[a-z]* ('.' toString:[a-z])?
Nested  ::= all:(first:[a-z] [a-z]*)
Letter  ::= letter:[a-z]
Mail    ::= user:User '@' host:Host [maxLength: 254]
Dashed  ::= left:Host '--.' right:[0-9]+
Repo    ::= (owner:[a-z]+ - 'admin') '/' name:[a-z]+
Padded  ::= ' '* value:[a-z]* ' '*
Loose   ::= name:([a-z]+ [a-z]*) '=' [0-9]* [0-9]*`;
const rules = onXml(text);
const module = await moduleOf(rules);

test.each([
  ["Deploy", "prod/api@1.20", { env: "prod", service: "api", version: "1.20" }],
  ["Deploy", "dev/\u{10000}", { env: "dev", service: "\u{10000}", version: undefined }],
  ["Version", "1.20", { major: "1", minor: "20" }],
  ["Either", "dev!", { id: "dev" }],
  ["Either", "#1.2", { id: "1.2" }],
  ["Odd", "a.", { class: "a", constructor: "", toString: undefined }],
  ["Nested", "abc", { all: "abc", first: "a" }],
  ["Letter", "a", { letter: "a" }],
  ["Mail", "ann@example.org", { user: "ann", host: "example.org" }],
  ["Dashed", "a--b--.1", { left: "a--b", right: "1" }],
  ["Repo", "admins/x", { owner: "admins", name: "x" }],
  ["Padded", "  ", { value: "" }],
  ["Loose", "abc=12", { name: "abc" }],
])("parse%s(%j) gives its parts in the rule's order", (production, value, parts) => {
  const result = module[`parse${production}`](value);
  expect(Object.entries(result)).toStrictEqual(Object.entries(parts));
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test.each([
  ["Deploy", "test/api"],
  ["Deploy", "prod/api\n"],
  ["Deploy", ["prod/api"]],
  ["Letter", "ab"],
  ["Mail", "an@example.org"],
  ["Dashed", `${"a.".repeat(127)}a--.1`],
  ["Repo", "admin/x"],
])("parse%s(%j) throws what assert throws", (production, value) => {
  const expected = { ...module[`explain${production}`]?.(value), code: "ERR_XML_VALIDATION" };
  expect(() => module[`parse${production}`](value)).toThrow(expect.objectContaining(expected));
});

test.each([
  ["name:[a-z-]+ '-' tag:[a-z-]+", /can split "[a-z-]+".*name: .*tag: .*name: .*tag: /s],
  ["a:'x'? b:'x'?", /can split "x"/],
  ["a:'x' | b:'x'", /can split "x"/],
  ["(a:'x'*)?", /can split ""/],
  ["(item:[a-z] ',')+", /1:8: item is inside a repetition.*name the whole list/],
  ["item:[a-z] ++ ','", /item is inside a repetition/],
  ["[a-z]+ - word:'new'", /1:16: word is on the right of a -/],
  ["a:'x' a:'y'", /1:13: a could be set twice/],
  ["a:('x' a:'y')", /a could be set twice/],
  ["a: 'x'", /no space/],
])("%s is an error", async (rule, message) => {
  expect(await problemsOf(generate(from(`A ::= ${rule}`)))).toEqual([
    expect.stringMatching(message),
  ]);
});

test("the parts have the types of their productions", async () => {
  const usage = `
    import { type Env, type NCName, parseDeploy, parseEither, parseVersion, type Version } from "./rules.js";
    const { env, service, version } = parseDeploy("prod/api@1.20");
    export const typed: [Env, NCName, Version | undefined] = [env, service, version];
    export const literal: "dev" | "prod" = env;
    // @ts-expect-error: it may be missing
    export const needed: Version = version;
    export const either: Env | Version = parseEither("dev!").id;
    // @ts-expect-error: it may be a Version
    export const one: Env = parseEither("dev!").id;
    // @ts-expect-error: the parts of a Version are not those of a Deploy
    export const inner = parseDeploy("").major;
    export const minor: string = parseVersion(version).minor;`;
  const only = ["parseDeploy", "parseEither", "parseVersion"];
  const files = {
    "rules.ts": (await generate({ ...rules, only })).code,
    "all.ts": (await generate(rules)).code,
    "usage.ts": usage,
  };
  expect(typeErrors(files)).toEqual([]);
});

test.each(["[A-Z0-9]+", "[A-Z0-9]+ ++ '-'"])(
  "a large maximum on %s, which has no bearing on the split, does not cost the parser",
  async (body) => {
    const { parseId } = await moduleOf(`
      Country ::= [A-Z]+ [minLength: 2] [maxLength: 2]
      Body    ::= ${body} [maxLength: 65535]
      Id      ::= country:Country body:Body`);
    expect(parseId("DEAB12")).toEqual({ country: "DE", body: "AB12" });
    expect(parseId("A".repeat(65537)).body).toHaveLength(65535);
    expect(() => parseId("A".repeat(65538))).toThrow("at most 65535");
  },
);

test("names change no brand, regex or pattern", async () => {
  const unnamed = onXml(text.replace(/\b(?!m..Length)[a-z]\w*:(?=\S)/g, ""));
  const [one, other] = await Promise.all([rules, unnamed].map((grammar) => generate(grammar)));
  expect(brandsIn(one.code)).toMatchObject(brandsIn(other.code));
  const plain = Object.entries(await moduleOf(unnamed));
  for (const [name, value] of plain.filter(([name]) => /(Regex|Pattern)$/.test(name)))
    expect(String(module[name]), name).toBe(String(value));
  expect(plain.filter(([name]) => name.startsWith("parse"))).toEqual([]);
});

describe("parseP", () => {
  test("is in the list, in CommonJS and in the declarations", async () => {
    const { exports } = await list(rules);
    expect(["Deploy", "Env"].map((name) => exports.get(name).includes(`parse${name}`))).toEqual([
      true,
      false,
    ]);
    const { code, declarations } = await generate({
      ...rules,
      only: ["parseVersion"],
      format: "cjs",
    });
    expect(evaluate(code).parseVersion("1.2")).toEqual({ major: "1", minor: "2" });
    expect(declarations).toMatch(/parseVersion\(value: unknown\): {\s+major: string;/);
  });

  test("is not offered with --es5", async () => {
    expect(await moduleOf(rules, { es5: true })).not.toHaveProperty("parseVersion");
    await expect(generate({ ...rules, es5: true, only: ["parseVersion"] })).rejects.toThrow(
      "--es5",
    );
  });

  test("splits what an RFC defines", async () => {
    const grammar = { ...from("Link ::= scheme:scheme ':' rest:hier-part"), imports: ["ietf"] };
    const { parseLink } = await moduleOf(grammar);
    expect(parseLink("https://[::1]:80/a")).toEqual({ scheme: "https", rest: "//[::1]:80/a" });
  });

  test("of a user's own QName takes the place of the helper", async () => {
    const own = from("QName ::= (ns:NCName ':')? local:NCName");
    const { parseQName } = await moduleOf({ ...own, edition: "xml-1.0-5e" });
    expect(parseQName("a:b")).toEqual({ ns: "a", local: "b" });
  });
});

test("a published document has no named parts", async () => {
  const files = [{ name: "spec.html", text: "<pre>A ::= xs:string\nstring ::= 'a'</pre>" }];
  expect((await list({ files })).productions[0].reason).toContain('unexpected ":"');
});
