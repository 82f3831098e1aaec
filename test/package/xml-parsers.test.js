// What the helpers write under their default options, as expat, the JDK and libxml2 read it.

import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { readText, root, scratch } from "../support/paths.js";
import { python, requireEngine } from "./pattern-engines.js";
import { run } from "./project.js";

const program = (name) => JSON.stringify(join(root, "test/package/engines", name));
const parsers = {
  expat: { needs: "python3", command: `${python} ${program("read_events.py")} expat` },
  JDK: { needs: "javac", command: `java ${program("ReadEvents.java")}` },
  libxml2: { needs: "python3", command: `${python} ${program("read_events.py")} libxml2` },
};
const xml = createRequire(join(inject("project"), "a.js"))("xml-name-gen");

/** Each case is `{ markup, events }`: a document, and what a parser has to find in it. */
function expectReadBack(cases, context) {
  const cwd = scratch(Object.fromEntries(cases.map(({ markup }, n) => [`${n}.xml`, markup])));
  const expected = cases.flatMap(({ events }) => events);
  for (const [name, parser] of Object.entries(parsers)) {
    requireEngine(parser, context);
    run(`${parser.command} ${cases.map((_, n) => `${n}.xml`).join(" ")} > events`, cwd);
    const found = readText(cwd, "events").split("\0");
    const at = expected.findIndex((event, index) => event !== found[index]);
    expect([found[at], found.length], name).toEqual([expected[at], expected.length]);
  }
}

function chunksOf(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) =>
    items.slice(n * size, (n + 1) * size),
  );
}

const chars = Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint));
const first = chars.map((char) => `${char}a`);
const later = chunksOf(chars, 64).map((some) => `a${some.join("a")}`);
const all = ["xmlns", ...first, ...later];
/** A prefix would have to be declared, and these helpers keep a declaration. */
const unprefixed = all.slice(1).map((text) => text.replace(":", ""));
const wellFormed = all.map((text) => text.toWellFormed());

describe("names, with every code point as the first and as a later character", () => {
  test.for([
    ["toNCName", () => all.map((text) => xml.toNCName(text))],
    ["toName", () => unprefixed.map((text) => xml.toName(text))],
    ["toQName", () => unprefixed.map((text) => xml.toQName(text))],
    ["toNmtoken", () => unprefixed.map((text) => `a${xml.toNmtoken(text)}`)],
    ["uniqueNCNames", () => xml.uniqueNCNames(all)],
    ["hexCodec", () => all.map(xml.hexCodec().encode)],
    ["replacementCodec", () => all.map(xml.replacementCodec().encode)],
    ["base64Codec", () => wellFormed.map(xml.base64Codec().encode)],
    ["alwaysBase64Codec", () => wellFormed.map(xml.alwaysBase64Codec().encode)],
  ])("%s", ([, namesOf], context) => {
    const cases = chunksOf([...new Set(namesOf())], 20_000).map((names) => ({
      markup: `<all>${names.map((name) => `<${name} ${name}="1"/>`).join("")}</all>`,
      events: [
        "element all",
        ...names.flatMap((name) => [`element ${name}`, `attribute ${name}=1`]),
      ],
    }));
    expectReadBack(cases, context);
  });
});

const literals = chunksOf(
  chars.filter((char) => xml.isChar(char) && !"\r-\"'".includes(char)),
  20_000,
).map((some) => some.join(""));

test("a comment is read back, with spaces between its hyphens", (context) => {
  const samples = [...allTexts([..."-a>! "], 4).map((some) => some.join("")), ...literals];
  const spaced = (text) =>
    [...text].map((char, n, list) => (char + (list[n + 1] ?? "-") === "--" ? "- " : char)).join("");
  const markup = `<all>${samples.map((text) => xml.toComment(text)).join("")}</all>`;
  const events = ["element all", ...samples.map((text) => `comment ${spaced(text)}`)];
  expectReadBack([{ markup, events }], context);
});

test("a system id is read back, and only a double quote beside a single one is escaped", (context) => {
  const short = allTexts([..."\"'&<%a"], 3).map((some) => `${some.join("")}.dtd`);
  // The JDK refuses a character above U+FFFF here, although XML allows it.
  const belowAstral = [...literals.join("").replace(/[^\0-\uFFFF]/gu, "")];
  // libxml2 refuses an id of over 50,000 bytes.
  const long = chunksOf(belowAstral, 10_000).map((some) => some.join(""));
  const cases = [...short, ...long].map((id) => ({
    markup: `<!DOCTYPE a SYSTEM ${xml.toSystemLiteral(id)}><a/>`,
    events: [`system ${id.includes("'") ? id.replaceAll('"', "%22") : id}`, "element a"],
  }));
  expectReadBack(cases, context);
});
