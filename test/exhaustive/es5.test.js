// --es5 on every code point, in the first and in a later position.

import { describe, expect, test } from "vitest";
import { mismatches } from "../support/code-points.js";
import { moduleOf } from "../support/generator.js";
import { oracles } from "./oracles.js";

describe.each(Object.keys(oracles))("%s with --es5", async (edition) => {
  const module = await moduleOf({ edition }, { es5: true });
  const classes = oracles[edition];

  test.each([
    [
      "",
      {
        Name: "NameStartChar",
        NCName: "NCNameStartChar",
        QName: "NCNameStartChar",
        Nmtoken: "NameChar",
      },
    ],
    ["a", { Name: "NameChar", NCName: "NCNameChar", QName: "NCNameChar", Nmtoken: "NameChar" }],
    ["a:", { QName: "NCNameStartChar" }],
  ])("each name is right on every code point after %j", (before, expected) => {
    for (const [name, takes] of Object.entries(expected))
      expect(mismatches(classes[takes], module[`is${name}`], before), name).toEqual([]);
  });

  test("each class is right on every code point", () => {
    for (const [name, flags] of Object.entries(classes)) {
      const regex = module[`${name}Regex`];
      expect(
        mismatches(flags, (char) => regex.test(char)),
        name,
      ).toEqual([]);
    }
  });
});
