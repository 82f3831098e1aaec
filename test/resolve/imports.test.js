// --import. The rules are those of docs/grammar.md, "Building on an edition".

import { describe, expect, test } from "vitest";
import { loadGrammar } from "../../dist/api/grammar.js";
import { keyOfLanguage } from "../../dist/automata/language.js";
import { compile } from "../../dist/compile/compile.js";
import { brandsOf } from "../../dist/plan/types/analysis.js";
import { brandsIn } from "../support/brands.js";
import { typed } from "../support/command.js";
import {
  check,
  diff,
  differences,
  from,
  generate,
  list,
  moduleOf,
  pattern,
  problemsOf,
} from "../support/generator.js";
import { readText, root, scratch, writeFiles } from "../support/paths.js";
import { seeded } from "../support/random.js";
import { numberedRfc } from "../support/rfc.js";
import { typeErrors } from "../support/type-check.js";

const [fifth, fourth] = ["xml-1.0-5e", "xml-1.0-4e"];
const ids = `Prefix ::= 'ord' | 'inv'
Id     ::= Prefix '-' NCName
Curie  ::= (NCName? ':')? irelative-ref`;
const importing = (imports, ...texts) => ({ ...from(...texts), imports: imports.split(",") });
const run = (line, cwd) => typed(line.split(" "), { cwd });

describe("an import is a closed scope", () => {
  /** The language and the type of each production, by its name in its edition. */
  function factsOf(sources, names) {
    const compilation = compile(sources.grammar, names.values());
    const { languages } = compilation;
    const strings = [...names.values()].filter((key) => languages.get(key).length > 2);
    const brands = brandsOf(strings, compilation, sources);
    return Array.from(names, ([name, key]) => [
      name,
      keyOfLanguage(languages.get(key)),
      brands.get(key),
    ]);
  }

  test.each([fifth, fourth, "xml-1.1", "dom", "ietf"])(
    "whatever names a file defines, each production of %s keeps its language and its type",
    async (edition) => {
      const alone = await loadGrammar({ edition });
      const names = [...alone.written];
      const expected = factsOf(alone, new Map(names.map((name) => [name, name])));
      const random = seeded(39);
      for (let round = 0; round < (edition === "ietf" ? 3 : 12); round++) {
        const defined = [...names, "ALPHA", "DIGIT"].filter(
          () => round === 0 || random.chance(0.3),
        );
        const ebnf = ["Char", ...defined.filter((name) => name !== "Char")].map(
          (name) => `${name} ::= ${random.pick(["[a-c]", "[^a]+", "'x'*", random.pick(names)])}`,
        );
        const abnf = defined.map(
          (name) => `${name} = ${random.pick(["%x61", '1*"b"', "%xC3 %xA9"])}`,
        );
        const texts = random
          .pick([[ebnf], [ebnf, abnf], [abnf, ebnf]])
          .map((rules) => rules.join("\n"));
        const flags = { utf8: random.chance(0.5), maxDepth: random.pick([undefined, 1]) };
        const sources = await loadGrammar({
          ...importing(edition, ...texts),
          ...flags,
          keepGoing: true,
        });
        const keys = new Map(names.map((name) => [name, sources.imports[0].names.get(name)]));
        expect(factsOf(sources, keys), texts.join("\n\n")).toEqual(expected);
      }
    },
  );

  test("a module has the user's Prefix, and a QName that still uses XML's, with no note", async () => {
    const grammar = { ...importing(`${fifth},ietf`, ids), strict: true };
    const only = ["isPrefix", "isQName", "isId", "isCurie"];
    const { isPrefix, isQName, isId, isCurie } = await moduleOf(grammar, { only });
    expect([isPrefix("svg"), isPrefix("ord"), isQName("svg:rect")]).toEqual([false, true, true]);
    expect([isId("ord-a"), isId("svg-a"), isCurie("dc:a/b"), isCurie("a b")]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect((await generate({ ...grammar, only })).notes).toEqual([]);
  });

  test.each([
    ["the imported Char", "", [true, false, true]],
    ["the user's Char", "Char ::= [#x0-#x7F]", [true, true, false]],
    [
      "a Char that is built on an imported negated class",
      "Char ::= [#x0-#x7F] - CharData",
      [false, true, false],
    ],
  ])("a user's negated class is taken from %s", async (_, char, expected) => {
    const only = ["isA", "isCharData"];
    const { isA, isCharData } = await moduleOf(importing(fifth, `A ::= [^b]+\n${char}`), { only });
    expect(["a", "\0", "é"].map((text) => isA(text))).toEqual(expected);
    expect(["a", "\0", "é"].map((text) => isCharData(text))).toEqual([true, false, true]);
  });

  test("=/ on an imported name is an error that points to --edition", async () => {
    expect(await problemsOf(list(importing("ietf", 'a = scheme\nScheme =/ "_"')))).toEqual([
      expect.stringMatching(/^g.ebnf:2:1: =\/ cannot add to scheme.* --edition ietf/),
    ]);
  });
});

describe("a name in the user's file", () => {
  test.each([
    ["an earlier file's", fifth, ["Name ::= 'n'", "A ::= Name"]],
    ["a later file's", fifth, ["A ::= Name", "Name ::= 'n'"]],
    ["an ABNF file's, in any case", "ietf", ["A = host", "Host = %x6E"]],
    ["the user's, where two imports differ", `${fifth},${fourth}`, ["A ::= Name", "Name ::= 'n'"]],
  ])("means %s definition", async (_, imports, texts) => {
    expect(await differences(importing(imports, ...texts), "A ::= 'n'", ["A"])).toEqual([]);
    expect((await generate(importing(imports, ...texts))).notes).toEqual([]);
  });

  test("means that of --edition before that of an import", async () => {
    const grammar = { ...importing(`${fifth},xml-1.1`, "A ::= NCName"), edition: fourth };
    const { isA, toNCName, escapeXml } = await moduleOf(grammar);
    expect([isA("ስም"), toNCName("€"), escapeXml("\x85")]).toEqual([false, "_", "\x85"]);
  });

  test.each([
    [fifth, "A ::= QName S [^<]* | Nmtokens"],
    [fifth, 'a = NCName "=" 1*digit'],
    [fourth, "A ::= Letter Digit+"],
    ["ietf", "A ::= ALPHA URI\nB ::= 'x-' ALPHA+"],
    ["dom", "A ::= [^a] NamespacePrefix"],
  ])("has the language and the type that it has with --edition %s: %s", async (edition, text) => {
    const only = (await list(importing(edition, text))).productions.map(({ name }) => name);
    expect(await differences(importing(edition, text), { ...from(text), edition }, only)).toEqual(
      [],
    );
    const typesOf = async (grammar) => brandsIn((await generate({ ...grammar, only })).code);
    const asSets = (types) =>
      Object.values(types).map((type) => type.split(" | ").map((list) => list.split(" ").sort()));
    expect(asSets(await typesOf(importing(edition, text)))).toEqual(
      asSets(await typesOf({ ...from(text), edition })),
    );
  });

  test("is taken by an RFC as it would be from an edition", async () => {
    const rfc = (text) => ({
      files: [numberedRfc(1, 'exit = "@" port', { text })],
      imports: ["ietf"],
    });
    expect((await generate(rfc("See RFC 3986."))).notes).toEqual([]);
    expect((await generate(rfc("See RFC 5."))).notes).toEqual([
      expect.stringContaining("RFC 5 is cited"),
    ]);
  });
});

describe("two imports that define one name", () => {
  test.each([
    [
      "A ::= 'a' NCName",
      `${fourth},${fifth}`,
      /^g.ebnf:1:11: NCName .* xml-1.0-5e and xml-1.0-4e;/,
    ],
    ["A ::= 'a' [^b]", `xml-1.1,${fifth}`, /^g.ebnf:1:11: Char.* xml-1.0-5e and xml-1.1;/],
    [
      "Char ::= [http://www.w3.org/TR/REC-xml/#NT-Char]",
      `dom,${fifth}`,
      /Char.* xml-1.0-5e and dom;/,
    ],
  ])("are an error for %s if they differ", async (text, imports, problem) => {
    expect(await problemsOf(list(importing(imports, text)))).toEqual([
      expect.stringMatching(problem),
    ]);
  });

  test.each(["isName", "Name", "toNCName"])("are an error for --only %s", async (name) => {
    const grammar = importing(`${fifth},${fourth}`, "A ::= S");
    await expect(generate({ ...grammar, only: [name] })).rejects.toThrow(
      "xml-1.0-5e and xml-1.0-4e",
    );
  });

  test.each(["escapeXml", "explainBinding", "xmlVersion"])(
    "are an error for %s of XML 1.0 and 1.1",
    async (name) => {
      const grammar = importing(`${fifth},xml-1.1`, "A ::= Name");
      await expect(generate({ ...grammar, only: [name] })).rejects.toThrow(
        "xml-1.0-5e and xml-1.1",
      );
    },
  );

  test("give the same bytes in either order if they agree", async () => {
    const codeOf = async (imports) => (await generate(importing(imports, "A ::= Name S"))).code;
    expect(await codeOf(`xml-1.1,${fifth}`)).toBe(await codeOf(`${fifth},xml-1.1,${fifth}`));
  });
});

describe("what a module exports", () => {
  test("is what the user's files define, and list shows the same", async () => {
    const grammar = importing(fifth, "NCName ::= [a-z]+");
    expect(
      Object.keys(await moduleOf(grammar))
        .sort()
        .join(),
    ).toBe(
      "NCNamePattern,NCNameRegex,ValidationError,asNCName,assertNCName,explainNCName,isNCName,scanNCName",
    );
    expect(await list(grammar)).toMatchObject({ productions: [{ name: "NCName" }], helpers: [] });
  });

  test("may include the edition's helpers, which the user's rules never change", async () => {
    const text = "NCName ::= [a-z]+\nQName ::= 'q'\nChar ::= [a-z]\nRestrictedChar ::= [b]";
    const only = ["isNCName", "isQName", "toNCName", "parseQName", "escapeXml", "xmlVersion"];
    const grammar = { ...importing(fifth, text), only };
    const module = await moduleOf(grammar);
    expect([module.isNCName("É"), module.toNCName("É é"), module.escapeXml("Éb")]).toEqual([
      false,
      "É_é",
      "Éb",
    ]);
    expect(module.parseQName("A:B")).toEqual({ prefix: "A", localName: "B" });
    expect(() => module.parseQName("1")).toThrow("is not a valid QName:");
    expect(module.xmlVersion).toBe("1.0");
    const usage = `import type { NCName } from "./xml.js"; import { toNCName } from "./own.js";
      export const name: NCName = toNCName("a");`;
    const files = { "own.ts": (await generate(grammar)).code, "usage.ts": usage };
    expect(typeErrors({ ...files, "xml.ts": readText(root, `generated/${fifth}.ts`) })).toEqual([]);
  });

  test("is the user's for an export that an imported name would have too", async () => {
    const { isName } = await moduleOf(importing(fifth, "name ::= 'n'+"), { only: ["isName"] });
    expect([isName("n"), isName("m")]).toEqual([true, false]);
  });

  test("has types that can be passed as those of each edition that contains them", async () => {
    const text = `${ids}\nWord ::= [a-z]+\nSame ::= NCName\nAny ::= [^#x0]*`;
    const claims = [
      ["own.Id", "xml.NCName", true],
      ["own.Prefix", "xml.QName", true],
      ["own.Word", "xml.NCName", true],
      ["own.Word", "ietf.URIReference", true],
      ["own.Word", "own.Curie", true],
      ["own.Same", "xml.NCName", true],
      ["xml.NCName", "own.Same", true],
      ["own.Id", "own.Same", true],
      ["xml.Name", "own.Any", true],
      ["ietf.URI", "own.Any", true],
      ["own.QName", "xml.QName", true],
      ["xml.QName", "own.QName", true],
      ["own.IRI", "ietf.IRI", true],
      ["ietf.IRI", "own.IRI", true],
      ["own.Curie", "xml.NCName", false],
      ["xml.NCName", "own.Id", false],
      ["own.Id", "ietf.URIReference", false],
    ];
    const only = "Id Prefix Word Same Any Curie QName IRI".split(" ").map((name) => `is${name}`);
    const files = {
      "own.ts": (await generate({ ...importing(`${fifth},ietf`, text), only })).code,
      "xml.ts": readText(root, `generated/${fifth}.ts`),
      "ietf.ts": readText(root, "generated/ietf.ts"),
      "usage.ts": [
        ...["own", "xml", "ietf"].map((name) => `import type * as ${name} from "./${name}.js";`),
        ...claims.map(
          ([a, b, holds], n) =>
            `export const c${n}: [${a}] extends [${b}] ? true : false = ${holds};`,
        ),
      ].join("\n"),
    };
    expect(typeErrors(files)).toEqual([]);
  });
});

describe("the commands", () => {
  test("check, pattern and diff reach imported productions", async () => {
    const grammar = importing(fifth, "NCName ::= 'n'\nA ::= EncName");
    const { findings } = await check({ ...grammar, production: "QName", names: ["a:b", "a b"] });
    expect(findings).toMatchObject([{ text: "a b", suggestion: "a_b" }]);
    const target = { production: "QName", target: "js" };
    expect(await pattern({ ...grammar, ...target })).toEqual(await pattern(target));
    const { changes } = await diff({
      old: from("A ::= Name"),
      new: from("A ::= NCName"),
      imports: [fifth],
    });
    expect(changes).toEqual([{ production: "A", change: "changed", onlyOld: ":" }]);
  });

  test.each(["generate", "list", "check a", "pattern Name --for js", `diff ${fifth} ${fourth}`])(
    "%s with no file points to --edition",
    async (line) => {
      expect(await run(`${line} --import ietf`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/--import needs a grammar file.*edition ietf/),
      });
    },
  );

  test("a header records the imports, and update repeats them", async () => {
    const cwd = scratch({ "g.ebnf": "A ::= NCName scheme" });
    await run(`generate g.ebnf --import ietf --import ${fifth} -o a.ts`, cwd);
    expect(readText(cwd, "a.ts")).toContain(`g.ebnf --import "${fifth},ietf" --out a.ts\n`);
    expect(await run("update --check", cwd)).toMatchObject({ status: 0, stderr: "" });
    writeFiles(cwd, { "g.ebnf": "B ::= NCName scheme" });
    await run("update", cwd);
    expect(readText(cwd, "a.ts")).toContain("function isB(");
  });

  test("writing over a file with another import gets a note, whose command shows the change", async () => {
    const cwd = scratch({ "g.ebnf": "A ::= NCName scheme" });
    await run(`generate g.ebnf --import ${fourth},ietf -o a.ts`, cwd);
    const { stderr } = await run(`generate g.ebnf --import ${fifth},ietf -o a.ts`, cwd);
    const [, command] =
      /imported xml-1.0-4e,ietf, and now imports xml-1.0-5e,ietf;.* (diff .*)/.exec(stderr);
    expect((await run(command, cwd)).stdout).toMatch(/^NCName: changed/);
    expect((await run(`generate g.ebnf --import ietf,${fifth} -o a.ts`, cwd)).stderr).toBe("");
  });
});

test.each([
  ["one rule", [], "A ::= NCName irelative-ref", `${fifth},ietf`],
  ["two rules", [], "A ::= NCName\nB ::= IRI", `${fifth},ietf`],
  ["a name that only the Fourth Edition has", [], "A ::= NCName\nB ::= Letter", fourth],
  ["a grammar with an import", ["ietf"], "A ::= NCName IRI", `${fifth},ietf`],
])(
  "for %s, every error recommends all the imports that are needed",
  async (_, imports, text, needed) => {
    const problems = await problemsOf(generate({ ...from(text), imports, strict: true }));
    expect(new Set(problems.map((problem) => /--import (\S+)/.exec(problem)[1]))).toEqual(
      new Set([needed]),
    );
    expect((await generate({ ...importing(needed, text), strict: true })).notes).toEqual([]);
  },
);

test("=/ on a name that nothing defines recommends --edition", async () => {
  expect(await problemsOf(generate(from('scheme =/ "_"')))).toEqual([
    expect.stringMatching(/; --edition ietf defines it$/),
  ]);
});
