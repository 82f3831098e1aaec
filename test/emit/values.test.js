// asP and PValues.

import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { fifth } from "../support/editions.js";
import { from, generate, list, moduleOf, onXml } from "../support/generator.js";
import { scratch } from "../support/paths.js";
import { typeErrors } from "../support/type-check.js";

const statuses = onXml("Status ::= 'draft' | 'paid' | 'cancelled'\nId ::= Status '-' NCName");

test("asP returns its argument, or throws what assertP throws", () => {
  expect(fifth.asNCName("a")).toBe("a");
  for (const value of ["a:b", 7, undefined]) {
    const { message, index } = fifth.explainNCName(value);
    expect(() => fifth.asNCName(value)).toThrow(
      expect.objectContaining({ name: "ValidationError", message, index }),
    );
  }
});

test.each([
  ["P ::= 'b' | 'a' | 'b'", ["b", "a"]],
  ["P ::= 'A' | 'B'", ["A", "B"]],
  ["P ::= '' | ('é' | '\"\\')", ["", "é", '"\\']],
  ["P ::= Q | 'x' | R\nQ ::= 'q1' | 'q2'\nR ::= 'r'", ["q1", "q2", "x", "r"]],
  ["P ::= Q\nQ ::= 'q1' | 'q2'", ["q1", "q2"]],
  ['P = %s"a" / %s"b"\nP =/ %s"c"', ["a", "b", "c"]],
  ['P = "+" / "-"', ["+", "-"]],
  ["P ::= 'only'", undefined],
  ["P ::= 'aa'i | 'bb'", undefined],
  ["P ::= 'a' 'b' | 'c'", undefined],
  ["P ::= 'aa' | [bc]", undefined],
  ["P ::= ('aa' | 'bb')?", undefined],
  ["P ::= ('aa' | 'bb' | 'cc') - 'aa'", undefined],
  ['P = "a" / "b"', undefined],
])("the values of %j are %j", async (text, values) => {
  expect((await moduleOf(text)).PValues).toEqual(values);
});

describe("a production keeps a name that a new export would have", () => {
  const clash = from("Open ::= 'a' | 'bb'\nOpenValues ::= Open ++ ','");

  test("in the module, with a note", async () => {
    const { code, notes } = await generate(clash);
    expect(notes).toEqual([expect.stringContaining("are not exported as OpenValues")]);
    const usage = `import { asOpen, asOpenValues, type OpenValues } from "./a.js";
      export const both: ["a" | "bb", OpenValues] = [asOpen("a"), asOpenValues("a,bb")];`;
    expect(typeErrors({ "a.ts": code, "usage.ts": usage })).toEqual([]);
    expect(await moduleOf(clash)).not.toHaveProperty("OpenValues");
  });

  test.each([
    [clash, "OpenValues", "isOpenValues"],
    [from('open = %s"a" / %s"bb"\nopenvalues = 1*open'), "OpenValues", "isOpenvalues"],
    [from('set = "a" "b"\nasset = 1*set'), "asSet", "isAsset"],
  ])("in --only: %#", async (grammar, name, exported) => {
    expect(await moduleOf(grammar, { only: [name] })).toHaveProperty(exported);
  });
});

test("list and --only have both, and --es5 has neither", async () => {
  const { exports } = await list(statuses);
  expect(exports.get("Status")).toEqual(expect.arrayContaining(["asStatus", "StatusValues"]));
  expect(exports.get("Id")).not.toContain("IdValues");
  expect(await moduleOf(statuses, { only: ["StatusValues"] })).toEqual({
    StatusValues: ["draft", "paid", "cancelled"],
  });
  await expect(generate({ ...statuses, only: ["IdValues"] })).rejects.toThrow(
    "there is no IdValues, as Id is not a choice of two or more case-sensitive literals",
  );
  expect(Object.keys(await moduleOf(statuses, { es5: true })).join()).not.toMatch(/\bas|Values/);
  for (const name of ["asStatus", "StatusValues"])
    await expect(generate({ ...statuses, es5: true, only: [name] })).rejects.toThrow("with --es5");
});

test("the compiler checks the words, in TypeScript and through declarations", async () => {
  const usage = (path) => `import { asStatus } from "${path}";
    export function rank(text: string): number {
      const status = asStatus(text);
      // @ts-expect-error
      if (status === "payed") return -1;
      switch (status) {
        case "draft": return 0;
        case "paid": return 1;
        case "cancelled": return 2;
        default: return status satisfies never;
      }
    }`;
  const only = ["asStatus"];
  const files = {
    "whole.ts": (await generate(statuses)).code,
    "alone.ts": (await generate({ ...statuses, only })).code,
    "list.ts": (await generate({ ...statuses, only: ["StatusValues"] })).code,
    "declared.d.mts": (await generate({ ...statuses, format: "mjs" })).declarations,
    "declared-alone.d.cts": (await generate({ ...statuses, only, format: "cjs" })).declarations,
    "xml.ts": (await generate({ only: ["NCName"] })).code,
    "other.ts": `import { asStatus, explainStatus } from "./whole.js";
      import type { NCName } from "./xml.js";
      export const name: NCName = asStatus("paid");
      export const why = explainStatus(7);`,
  };
  ["./whole.js", "./alone.js", "./declared.mjs", "./declared-alone.cjs"].forEach((path, n) => {
    files[`usage${n}.ts`] = usage(path);
  });
  expect(typeErrors(files)).toEqual([]);
});

test("both tree-shake", async () => {
  const out = `${scratch({})}/a.mjs`;
  await generate({ ...statuses, out });
  expect(bundle("StatusValues", out)).toMatch(/^var \w+=\["draft","paid","cancelled"\];export/);
  expect(bundle("IdPattern", out)).not.toMatch(/"paid"|ValidationError/);
});
