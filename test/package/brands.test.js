// A production has one type, whatever --only names. Large grammars take seconds each.

import { expect, test } from "vitest";
import { from, generate, list } from "../support/generator.js";
import { shared } from "../support/paths.js";

const typesIn = ({ code }) =>
  new Map(
    Array.from(code.matchAll(/^export type (\w+) =\s+(string & [^]*?\} \});$/gm), (m) => [
      m[1],
      m[2],
    ]),
  );

test.each([
  ["grammars/svg-paths.html", {}],
  ["grammars/sparql-1.1.html", {}],
  ["grammars/shex.html", {}],
  ["grammars/n3.html", {}],
  ["grammars/toml.abnf", { maxDepth: 1 }],
  ["grammars/rfc3339.txt", {}],
  ["grammars/rfc5322.txt", { maxDepth: 2 }],
  ["grammars/rfc9110.xml", { edition: "ietf" }],
  ["specs/xml-1.0-5e.html", {}],
  ["specs/turtle-1.2.bnf", {}],
])("in %s %j, a predicate alone has the type that it has among all", async (path, options) => {
  const grammar = { ...options, files: [shared(path)] };
  const { productions } = await list(grammar);
  const stems = productions
    .filter(({ kind }) => kind === "string")
    .map(({ name }) => name.replace(/(?:^|-+)(.?)/g, (_, first) => first.toUpperCase()));
  const typesOf = async (some) =>
    typesIn(await generate({ ...grammar, only: some.map((stem) => `is${stem}`) }));
  const all = await typesOf(stems);
  for (const stem of stems.filter((_, index) => index % Math.ceil(stems.length / 5) === 0)) {
    expect(all.get(stem)).toContain("#");
    expect((await typesOf([stem])).get(stem), stem).toBe(all.get(stem));
  }
});

test("SVG's Curveto has the brand of drawto_command, asked for or not", async () => {
  const files = [shared("grammars/svg-paths.html")];
  const typeUnder = async (...only) => typesIn(await generate({ files, only })).get("Curveto");
  const alone = await typeUnder("isCurveto");
  expect(alone).toContain('"drawto_command#');
  expect(await typeUnder("isCurveto", "isDrawto_command", "isSvg_path")).toBe(alone);
});

test("explosive rules in front take no brand from a small production", async () => {
  const explosive = Array.from(
    { length: 12 },
    (_, n) => `A${n} ::= [ab]* 'a'${" [ab]".repeat(30)}`,
  );
  const grammar = from(
    `${explosive.join("\n")}\nWide ::= [ab]* 'a'${" [ab]".repeat(9)} | 'xy'\nXy ::= 'xy'`,
  );
  expect(typesIn(await generate({ ...grammar, only: ["isXy"] })).get("Xy")).toContain('"Wide#');
});
