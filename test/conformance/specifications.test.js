import { describe, expect, test } from "vitest";
import { differences, list, moduleOf } from "../support/generator.js";
import { shared } from "../support/paths.js";

const specs = (...names) => ({ files: names.map((name) => shared(`specs/${name}`)) });
const namesIn = async (grammar) => (await list(grammar)).productions.map(({ name }) => name);
const changed = (changes) =>
  changes.filter(({ change }) => change === "changed").map((c) => c.production);

describe("the published documents", () => {
  test.each([
    ["xml-1.0-5e", ["xml-1.0-5e.html", "namespaces-1.0-3e.html"]],
    ["xml-1.0-5e", ["xml-1.0-5e-pasted.txt", "namespaces-1.0-3e-pasted.txt"]],
    // Namespaces 1.1 is not at hand. It spells NCName differently, for the same language.
    ["xml-1.1", ["xml-1.1-2e.html", "namespaces-1.0-3e.html"]],
  ])("every production of %s has the language that it has in %j", async (edition, files) => {
    expect(await differences({ edition }, specs(...files), await namesIn({ edition }))).toEqual([]);
  });

  test("4e is the Second Edition, but for Names and Nmtokens and the derived NameStartChar", async () => {
    const edition = "xml-1.0-4e";
    const published = specs("xml-1.0-2e.html", "namespaces-1.0-3e.html");
    expect(await differences(published, { edition }, await namesIn({ edition }))).toMatchObject([
      { production: "Names", change: "changed" },
      { production: "Nmtokens", change: "changed" },
      { production: "NameStartChar", change: "added" },
    ]);
  });

  test("the xmlspec source of Namespaces 1999 has 4e's names", async () => {
    const published = specs("xml-1.0-2e.html", "namespaces-1.0-1e.xml");
    const names = ["NCName", "NCNameChar", "QName", "NSAttName"];
    expect(await differences(published, { edition: "xml-1.0-4e" }, names)).toEqual([]);
  });

  test("a document and its pasted text agree on every production", async () => {
    const pages = specs("xml-1.0-5e.html", "namespaces-1.0-3e.html");
    const pasted = specs("xml-1.0-5e-pasted.txt", "namespaces-1.0-3e-pasted.txt");
    expect(await namesIn(pasted)).toEqual(await namesIn(pages));
    expect(changed(await differences(pages, pasted))).toEqual([]);
  });

  test.each([
    ["xml-1.0-5e.html", 85],
    ["namespaces-1.0-3e.html", 21],
    ["names-and-tokens.txt", 6],
  ])("%s has %i productions", async (file, count) => {
    expect(await namesIn(specs(file))).toHaveLength(count);
  });

  test("a whole specification becomes a module", async () => {
    const xml = await moduleOf(specs("xml-1.0-2e.html"));
    expect(["<!-- a - b -->", "<!-- a -- b -->"].map(xml.isComment)).toEqual([true, false]);
    expect(['<a b="&lt;">', '<a b="<">'].map((tag) => xml.STagRegex.test(tag))).toEqual([
      true,
      false,
    ]);
    expect(xml).not.toHaveProperty("isElement");
  });

  test("Turtle's names work", async () => {
    const turtle = await moduleOf(specs("turtle-1.2.bnf"), { only: ["PN_LOCAL", "String"] });
    expect(["a.b", "a.", "1%20\\~", "%2"].map(turtle.isPN_LOCAL)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(turtle.scanString('"""a"b""" .')).toBe(9);
  });
});
