// What has been released keeps working. Add to these lists, and never take from them.
// test/emit/exports.test.js pins the exports of the XML editions.

import { join } from "node:path";
import { expect, test } from "vitest";
import * as generator from "../../dist/index.js";
import { typed } from "../support/command.js";
import { from } from "../support/generator.js";
import { readText, root, scratch } from "../support/paths.js";

const words = (text) => text.split(" ");
const holding = (text) => expect.arrayContaining(words(text));
const manifest = JSON.parse(readText(root, "package.json"));

test("entries", () => {
  expect(Object.keys(manifest.exports)).toEqual(
    holding(
      ". ./xml-1.0-5e ./xml-1.0-4e ./xml-1.1 ./dom ./ietf ./xml-name-validator ./generator ./package.json",
    ),
  );
  expect(manifest.bin).toHaveProperty("xml-name-gen");
});

const ofString = (name) =>
  `is${name} assert${name} as${name} explain${name} scan${name} ${name}Pattern ${name}Regex`;
const domNames = words(
  "ElementLocalName AttributeLocalName NamespacePrefix DoctypeName CustomElementName",
);
const ietfNames = words("URI URIReference IRI IRIReference LanguageTag");

test.each([
  [
    "./generator",
    "audit check diff generate list pattern update FileError GrammarError UsageError",
  ],
  ["./xml-name-validator", "name qname default"],
  ["./dom", `${domNames.map(ofString).join(" ")} ValidationError validateAndExtract`],
  ["./ietf", `${ietfNames.map(ofString).join(" ")} ValidationError`],
])("exports of %s", async (entry, names) => {
  const module = await import(join(root, manifest.exports[entry].import.default));
  expect(Object.keys(module).sort()).toEqual(words(names).sort());
});

test.each([
  ["index", "GrammarOptions GenerateOptions GenerateResult ListResult DiffOptions DiffResult"],
  ["index", "CheckOptions CheckResult UpdateOptions UpdateResult PatternOptions PatternResult"],
  ["index", "AuditOptions AuditResult"],
  ["entries/xml-1.0-5e", "Name Names Nmtoken Nmtokens NCName QName NSAttName PITarget EncName S"],
  ["entries/xml-1.0-5e", "Explanation RepairOptions Codec"],
])("types of %s", (file, names) => {
  const statements = readText(root, `dist/${file}.d.ts`).match(
    /^export (?:type )?(?:\{[^}]*|\w+)/gm,
  );
  const exported = statements.join(" ").match(/\w+/g);
  expect(exported).toEqual(holding(names));
});

test.each([
  [
    "generate",
    "--edition --only --out --format --check --force --watch --es5 --keep-going --strict --import",
  ],
  ["update", "--check --watch --strict --edition"],
  ["list", "--edition --json --keep-going --strict --import"],
  ["diff", "--only --json --keep-going --strict --import"],
  ["check", "--production --edition --grammar --file --json --keep-going --strict --import"],
  ["audit", "--regex --module --export --edition --import --grammar --json"],
  ["pattern", "--for --edition --grammar --keep-going --strict --import"],
])("flags of %s", async (command, flags) => {
  // The error for an unknown flag lists those that the command takes.
  expect((await typed([command, "--unknown"])).stderr.match(/--[\w-]+/g)).toEqual(holding(flags));
});

test.each([
  ["list a", "name kind"],
  ["diff a b", "production change onlyOld onlyNew addedRanges removedRanges"],
  ["check 0", "line text production index codePoint message suggestion"],
])("JSON fields of %s", async (command, fields) => {
  const cwd = scratch({ a: "A ::= 'a'", b: "A ::= 'b'" });
  const [first] = JSON.parse((await typed([...words(command), "--json"], { cwd })).stdout);
  expect(Object.keys(first)).toEqual(holding(fields));
});

test.each([
  ["generate", { only: ["S"] }, "code declarations files command notes"],
  ["list", {}, "productions exports helpers notes"],
  ["audit", { production: "Char", validator: /a/ }, "differences texts exhaustive notes"],
  ["diff", { old: {}, new: {} }, "changes notes"],
  ["check", { names: [] }, "findings notes"],
  ["pattern", { production: "S", target: "js" }, "pattern notes"],
  ["update", { paths: [`${root}generated/dom.ts`], check: true }, "files notes"],
])("fields of what %s resolves to", async (name, options, fields) => {
  expect(Object.keys(await generator[name](options))).toEqual(holding(fields));
});

test("fields of a problem", async () => {
  const { problems } = await generator.list(from("A ::= [z-a]")).catch((error) => error);
  expect(Object.keys(problems[0])).toEqual(holding("file line column message excerpt"));
});

test("the classes of error can be made and told apart", () => {
  const place = { source: { name: "g", text: "A" }, offset: 0 };
  const { FileError, GrammarError, UsageError } = generator;
  expect(new UsageError("a", { cause: 1 })).toMatchObject({
    name: "UsageError",
    message: "a",
    cause: 1,
  });
  expect(new FileError("p", "a")).toMatchObject({ name: "FileError", message: "p: a", path: "p" });
  expect(new GrammarError([{ place, message: "a" }])).toMatchObject({
    name: "GrammarError",
    message: "g:1:1: a\n  A\n  ^",
    problems: [{ file: "g", line: 1, column: 1, message: "a", excerpt: "  A\n  ^" }],
  });
});
