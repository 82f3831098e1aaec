// Productions with limits on the length, in a module and in each command.

import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { check, diff, from, generate, moduleOf, onXml, problemsOf } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { scratch } from "../support/paths.js";
import { typeErrors } from "../support/type-check.js";

const module = await moduleOf(`${addresses}
  Socket ::= Host ':' [0-9]+
  Joined ::= Label '-' Label
  Hosts  ::= Host (',' Hosts)?
  Long   ::= [a-z]+ - Label
  Own    ::= Host - 'localhost'
  Emoji  ::= [#x1F600-#x1F64F]+ [minLength: 2] [maxLength: 3]
  Text   ::= [a-z]+ [maxLength: 1000000000]
  Slug   ::= [a-z0-9-]+ [maxLength: 16]
  Uuid   ::= [0-9a-f]{8} ('-' [0-9a-f]{4}){3} '-' [0-9a-f]{12}
  Id     ::= Slug | Uuid`);
const a = (count) => "a".repeat(count);
const hostOf = (length) => `${a(63)}.${a(63)}.${a(63)}.${a(length - 192)}`;

test.each([
  ["Label", a(63), a(64)],
  ["Host", hostOf(253), hostOf(254)],
  ["Host", `b.${a(63)}.c`, `b.${a(64)}.c`],
  ["User", a(3), a(2)],
  ["User", a(64), a(65)],
  ["Email", `abc@${hostOf(250)}`, `abc@${hostOf(251)}`],
  ["Key", `${hostOf(253)}/${a(63)}`, `${hostOf(254)}/a`],
  ["Key", `${a(63)}/${a(63)}`, `a/${a(64)}`],
  ["Socket", `${hostOf(253)}:${"1".repeat(300)}`, `${hostOf(254)}:1`],
  ["Joined", `${a(40)}-${a(22)}-${a(63)}`, `${a(40)}-${a(23)}-${a(63)}`],
  ["Hosts", `${hostOf(253)},${hostOf(253)}`, `a,${hostOf(254)}`],
  ["Long", a(64), a(63)],
  ["Own", "localhosts", "localhost"],
  ["Own", hostOf(253), hostOf(254)],
  ["Emoji", "😀😀😀", "😀😀😀😀"],
  ["Emoji", "😀😀", "😀"],
  ["Text", a(100_000), `${a(100_000)}!`],
  ["Id", "123e4567-e89b-12d3-a456-426614174000", a(17)],
])("case %#: %s holds to its limits", (production, valid, invalid) => {
  const [is, as, scan] = ["is", "as", "scan"].map((role) => module[role + production]);
  expect([is(valid), as(valid), scan(` ${valid} `, 1)]).toEqual([true, valid, valid.length + 1]);
  expect([is(invalid), scan(invalid, 0) === invalid.length]).toEqual([false, false]);
  expect(() => as(invalid)).toThrow(`is not a valid ${production}`);
});

test.each([
  ["Email", `abc@b.${a(64)}`, 69, "too-long", "Label", 63, "its Label may have at most 63 char"],
  ["Email", `${a(65)}@b`, 64, "too-long", "User", 64, "its User may have at most 64"],
  ["Email", `abc@${hostOf(251)}`, 254, "too-long", "Email", 254, "it may have at most 254"],
  ["Email", "ab@c", 2, "too-short", "User", 3, "its User needs at least 3 characters"],
  ["User", "ab", 2, "too-short", "User", 3, "expected a-z"],
  ["Host", hostOf(254), 253, "too-long", "Host", 253, "it may have at most 253"],
  ["Emoji", "😀😀😀😀", 6, "too-long", "Emoji", 3, "it may have at most 3"],
  ["Own", "localhost", 9, "excluded", "Own", undefined, "excludes"],
  ["Id", "123e4567-e89b-12d3-a456-42661417400", 35, "unexpected-end", undefined, undefined, "0-9"],
  ["Host", "a..b", 2, "unexpected-character", undefined, undefined, "expected 0-9 or a-z"],
  ["Host", 1, 0, "not-a-string", undefined, undefined, "found number"],
])("case %#: explain%s gives the reason", (production, text, index, reason, rule, limit, words) => {
  const fields = { index, reason, rule, limit, message: expect.stringContaining(words) };
  expect(module[`explain${production}`](text)).toMatchObject(fields);
  expect(() => module[`assert${production}`](text)).toThrow(expect.objectContaining(fields));
});

test("check gives the reason too", async () => {
  const { findings } = await check({ ...from(addresses), production: "Email", names: ["ab@c"] });
  expect(findings).toMatchObject([{ index: 2, reason: "too-short", rule: "User", limit: 3 }]);
});

describe("a limit costs the same whatever its number", () => {
  test("the five rules have no packed table, and pass tsc", async () => {
    const { code, notes } = await generate({ ...from(addresses), strict: true });
    expect([code.includes("unpack"), notes]).toEqual([false, []]);
    expect(typeErrors({ "addresses.ts": code })).toEqual([]);
  });

  test("a bundle of asEmail is at most 2,800 bytes gzipped", async () => {
    const folder = scratch({ "addresses.ts": (await generate(from(addresses))).code });
    expect(gzipSync(bundle("asEmail", join(folder, "addresses.ts"))).length).toBeLessThanOrEqual(
      2800,
    );
  });

  test("only the number differs between two modules", async () => {
    const [small, large] = await Promise.all(
      [2048, 1_000_000_000].map(async (max) => {
        const rules = from(`Path ::= [a-z]+ ++ '/' [maxLength: ${max}]`);
        return (await generate({ ...rules, only: ["asPath"] })).code;
      }),
    );
    expect(large.length - small.length).toBeLessThan(40);
  });

  test("a module with no limit has no code for limits", async () => {
    expect((await generate(onXml("Id ::= NCName ++ '/'"))).code).not.toContain("withCounters");
  });
});

test("diff shows a host name's limit going from 253 to 255", async () => {
  const sides = { old: from(addresses), new: from(addresses.replace("253", "255")) };
  const { changes } = await diff(sides);
  const changed = changes.filter(({ change }) => change !== "same");
  // An Email is too short to hold such a host.
  expect(changed.map(({ production }) => production)).toEqual(["Host", "Key"]);
  expect([changed[0].onlyOld, changed[0].onlyNew.length]).toEqual([undefined, 254]);
});

test("limits that leave no text get a warning", async () => {
  const { notes } = await generate(from("A ::= [ab] [minLength: 2]"));
  expect(notes).toEqual([expect.stringContaining("A matches no text at all")]);
});

describe("a subtraction of long texts", () => {
  const label = "Label ::= [a-z0-9] ([a-z0-9-]{0,61} [a-z0-9])?";

  test("that is too large says which maxLength to write", async () => {
    const grammar = from(`${label}\nHost ::= (Label ++ '.') - \\p{Any}{254,}`);
    const [problem] = await problemsOf(generate({ ...grammar, only: ["isHost"] }));
    expect(problem).toContain("end Host with [maxLength: 253]");
  });

  test("that gets a packed table says so too, and passes --strict", async () => {
    const { notes } = await generate({ ...onXml("Id ::= NCName - Char{65,}"), strict: true });
    expect(notes).toContainEqual(expect.stringContaining("end Id with [maxLength: 64]"));
  });
});

test("a short text above U+FFFF matches a rule whose table reaches that far", async () => {
  const { isA } = await moduleOf(String.raw`A ::= \p{L}+ [maxLength: 9]`, { only: ["isA"] });
  expect([1, 9, 10].map((count) => isA("\u{10000}".repeat(count)))).toEqual([true, true, false]);
});
