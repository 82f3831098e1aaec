import { expect, test } from "vitest";
import { identifierOf, roles, singleRoles } from "../../dist/plan/roles.js";
import { evaluate, from, generate } from "../support/generator.js";
import { readText, root } from "../support/paths.js";
import { typeErrors } from "../support/type-check.js";

const committed = (edition) => readText(root, `generated/${edition}.ts`);

test("a brand is assignable to another exactly where its language lies inside that one's", () => {
  // Read off the productions. PITarget lacks "xml", which QName and NCName have.
  const inside = {
    Name: "Names Nmtoken Nmtokens",
    Names: "Nmtokens",
    Nmtoken: "Nmtokens",
    Nmtokens: "",
    NCName: "QName Name Names Nmtoken Nmtokens",
    QName: "Name Names Nmtoken Nmtokens",
    NSAttName: "QName PITarget Name Names Nmtoken Nmtokens",
    PITarget: "Name Names Nmtoken Nmtokens",
    EncName: "NCName QName Name Names Nmtoken Nmtokens",
    S: "",
  };
  const names = Object.keys(inside);
  const claims = names.flatMap((sub) =>
    names.map((sup) => {
      const holds = sub === sup || inside[sub].split(" ").includes(sup);
      return `export const ${sub}_${sup}: xml.${sub} extends xml.${sup} ? true : false = ${holds};`;
    }),
  );
  const usage = `
    import * as xml from "./xml.js";
    import * as old from "./old.js";
    ${claims.join("\n")}
    export function narrows(value: unknown, texts: string[]): xml.Name[] {
      // @ts-expect-error: a plain string is no Name
      const unchecked: xml.Name = "a";
      // @ts-expect-error: a Fifth Edition name need not be one of the Fourth
      const crossed: old.NCName = xml.toNCName("a");
      xml.assertQName(value);
      const plain: string = value;
      const repaired: xml.NCName = xml.toNCName(plain, { replacement: crossed });
      return [value, unchecked, repaired, xml.parseQName("a").localName, ...texts.filter(xml.isNCName)];
    }
    export const inferred = [xml.hexCodec(), xml.explainName("")];`;
  const files = {
    "xml.ts": committed("xml-1.0-5e"),
    "old.ts": committed("xml-1.0-4e"),
    "usage.ts": usage,
  };
  expect(typeErrors(files)).toEqual([]);
});

test("a production has the same type in every module, and a user's declarations can name it", async () => {
  const code = async (options) => (await generate(options)).code;
  const own = from("Id ::= NCName | '#'\nLower ::= [a-z]+\nText ::= [a-z ]+");
  const files = {
    "whole.ts": committed("xml-1.0-5e"),
    "one.ts": await code({ only: ["isNCName"] }),
    "other.ts": await code({ only: ["isQName", "isCData", "isPrefix"] }),
    "mixed.ts": await code({ ...own, edition: "xml-1.0-5e" }),
    "lower.ts": await code({ ...own, edition: "xml-1.0-5e", only: ["isLower"] }),
    "old.ts": await code({ edition: "xml-1.0-4e", only: ["isNCName"] }),
  };
  const claims = [
    ["one.NCName", "whole.NCName", true],
    ["whole.NCName", "one.NCName", true],
    ["one.NCName", "other.QName", true],
    ["one.NCName", "other.Prefix", true],
    ["one.NCName", "other.CData", true],
    ["one.NCName", "mixed.NCName", true],
    ["one.NCName", "mixed.Id", true],
    ["lower.Lower", "mixed.Text", true],
    ["mixed.Lower", "lower.Lower", true],
    ["lower.Lower", "one.NCName", true],
    ["other.QName", "one.NCName", false],
    ["other.CData", "one.NCName", false],
    ["mixed.Id", "one.NCName", false],
    ["other.QName", "mixed.Id", false],
    ["one.NCName", "old.NCName", false],
    ["old.NCName", "one.NCName", false],
  ];
  const usage = [
    ...Object.keys(files).map(
      (name) => `import * as ${name.slice(0, -3)} from "./${name.slice(0, -3)}.js";`,
    ),
    ...claims.map(
      ([a, b, holds], n) => `export const c${n}: [${a}] extends [${b}] ? true : false = ${holds};`,
    ),
    'export const pick = (x: "a" | "b") => (other.isQName(x) ? x : undefined);',
  ];
  expect(typeErrors({ ...files, "usage.ts": usage.join("\n") })).toEqual([]);
});

test("every helper alone, and productions of each shape alone, pass tsc at its strictest", async () => {
  const helpers = [...readText(root, "generator/toolkit/index.ts").matchAll(/\{ (.*) \}/g)].flatMap(
    ([, names]) => names.split(", "),
  );
  expect(helpers).toContain("hexCodec");
  const files = { "dom.ts": committed("dom") };
  for (const name of [
    ...helpers.filter((name) => name !== "validateAndExtract"),
    // Each row of the table of roles alone, so that a need which a row lacks or overstates shows.
    ...singleRoles
      .filter((role) => role !== "values" && role !== "parse")
      .flatMap((role) =>
        ["Char", "QName", "Comment"]
          .filter((stem) => roles[role].exportedBy.includes(stem === "Char" ? "class" : "string"))
          .map((stem) => identifierOf(stem, role)),
      ),
    "CData",
    "Char",
    "S",
    "Names",
    "DefaultAttName",
    "UnprefixedName,NCName",
  ]) {
    files[`only ${name}.ts`] = (await generate({ edition: "xml-1.1", only: name.split(",") })).code;
  }
  expect(typeErrors(files)).toEqual([]);
});

test("no literal and no production's name can break a module", async () => {
  const names =
    "String Error RegExp Object Map Set Int32Array Omit Table Alphabet Runs Brand Automaton Explanation Codec ValidationError NonNullable WordGroup";
  const text = [
    "NCName ::= [a-z_]+",
    "Awkward ::= '*/' | '`${x}' '\\' | \"'\" '\"' | '\u2028é' | '</script>' #x0 '1' | '// @ts-x' | [*/]",
    "Nothing ::= 'a' - 'a'",
    "NothingSet ::= ''",
    "Stars ::= '*' '/' [*/\"]*",
    ...names.split(" ").map((name) => `${name} ::= '${name}'`),
  ].join("\n");
  const { code } = await generate(from(text));
  const commonJs = await generate({ ...from(text), format: "cjs" });
  const usage = `
    import { isRegExp, type RegExp, type Error, ErrorRegex, ValidationError } from "./module.js";
    export const typed = (value: unknown): RegExp | Error | ValidationError | boolean =>
      isRegExp(value) ? value : ErrorRegex.test("");`;
  const files = { "module.ts": code, "usage.ts": usage, "other.d.ts": commonJs.declarations };
  expect(typeErrors(files)).toEqual([]);
  expect(code + commonJs.code + commonJs.declarations).toMatch(/^[\n -~]*$/);

  const module = evaluate(commonJs.code);
  for (const literal of ["*/", "`${x}\\", "'\"", "\u2028é", "</script>\x001"]) {
    expect([module.isAwkward(literal), module.AwkwardRegex.test(literal)]).toEqual([true, true]);
  }
  expect(() => module.assertError("x")).toThrow(module.ValidationError);
  expect([module.isNothing("a"), module.isNothingSet(""), module.isStars('*/**//""*')]).toEqual([
    false,
    true,
    true,
  ]);
});

test("under --max-depth, a type has the brands of all that contain it, asked for or not", async () => {
  const text = `Nest ::= '(' Nest? ')'
    Many ::= (Nest | 'x')+
    Left ::= Left ',' Nest | Nest
    Most ::= ([^x] | Nest)* - 'y'
    Other ::= 'x' Nest`;
  const { code } = await generate({ ...from(text), maxDepth: 2, only: ["isNest"] });
  expect(code.match(/\w+(?=#[\da-f]{8})/g)).toEqual(["Nest", "Many", "Left", "Most"]);
});
