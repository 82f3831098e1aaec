import fc from "fast-check";
import { chromium } from "playwright-core";
import { getQuickJS } from "quickjs-emscripten";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { from, pattern } from "../support/generator.js";
import { root, scratch } from "../support/paths.js";
import { anyText } from "../support/texts.js";
import { largeTool, run } from "./project.js";

const editions = ["xml-1.0-5e", "xml-1.0-4e", "xml-1.1", "dom", "ietf"];
const samples = fc.sample(anyText, { seed: 1, numRuns: 200 });
const texts = [...samples, ...samples.slice(0, 40).map((text) => "a".repeat(64) + text)];
const scriptOf = (edition) =>
  bundle("*", `xml-name-gen/${edition}`, { format: "iife", globalName: "xml" });

/** Every export on every text, and every class as its ranges. Runs in each engine, from its source. */
function survey(xml, inputs, stride) {
  const attempt = (call) => {
    try {
      return call();
    } catch (error) {
      return error.message;
    }
  };
  const answers = Object.keys(xml)
    .sort()
    .map((key) => {
      const value = xml[key];
      if (key.endsWith("Regex")) return inputs.map((text) => value.test(text));
      if (typeof value === "string" || key === "ValidationError") return key;
      if (key === "uniqueNCNames") return value(inputs);
      if (key === "explainBinding") return inputs.map((text) => value(text, ""));
      if (key === "validateAndExtract")
        return inputs.map((text) => attempt(() => value("urn:x", text, "element")));
      if (key.endsWith("Codec"))
        return inputs.map((text) =>
          attempt(() => [value().encode(text), value().decode(value().encode(text))]),
        );
      const edges = [];
      for (let n = 0; key.endsWith("Char") && n < 0x110000; n += stride)
        if (value(n) !== value(n - stride)) edges.push(n);
      return [edges, inputs.map((text) => attempt(() => value(text)))];
    });
  return JSON.stringify(answers);
}

const surveyScript = (edition, stride) =>
  `${scriptOf(edition)}; (${survey})(xml, ${JSON.stringify(texts)}, ${stride})`;
const inNode = async (edition, stride) =>
  JSON.parse(survey(await import(`../../dist/entries/${edition}.js`), texts, stride));

test.each(editions)("%s answers in QuickJS as it does in Node", async (edition) => {
  const answers = (await getQuickJS()).evalCode(surveyScript(edition, 17));
  expect(JSON.parse(answers)).toEqual(await inNode(edition, 17));
});

test.each(editions)(
  "%s answers in Hermes, once transpiled, as it does in Node",
  async (edition) => {
    const tool = (path) => largeTool(inject("project"), path);
    // Hermes prints a lone surrogate as bad UTF-8, and ES5 allows no U+2028 in a string.
    const inAscii = (json) =>
      json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const answers = `(${survey})(xml, ${inAscii(JSON.stringify(texts))}, 97)`;
    const cwd = scratch({ "in.js": `${scriptOf(edition)}; print((${inAscii})(${answers}));` });
    run(
      `${tool(".bin/tsc")} --allowJs --target es5 --downlevelIteration --lib es2020 --outFile out.js in.js`,
      cwd,
    );
    const hermes = tool(
      `hermes-engine-cli/${process.platform === "darwin" ? "osx" : "linux64"}-bin/hermes`,
    );
    // Its JSON.stringify leaves lone surrogates to us, and we write their digits in upper case.
    const evened = (_, value) =>
      typeof value === "string"
        ? value.replace(/\\u[\dA-F]{4}/gi, (escape) => escape.toLowerCase())
        : value;
    expect(JSON.parse(run(`${hermes} -w out.js`, cwd), evened)).toEqual(
      JSON.parse(JSON.stringify(await inNode(edition, 97)), evened),
    );
  },
);

describe("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM ?? run("command -v chromium", root).trim();
    browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-quic"],
    });
  });
  afterAll(() => browser?.close());

  async function evaluate(script) {
    const page = await browser.newPage();
    return JSON.parse(await page.evaluate((source) => (0, eval)(source), script));
  }

  test.each(editions)("a minified bundle of %s answers as it does in Node", async (edition) => {
    expect(await evaluate(surveyScript(edition, 1))).toEqual(await inNode(edition, 1));
  });

  test("a js pattern works in the pattern attribute of an input", async () => {
    const signs = Array.from("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");
    const cases = [
      [
        { edition: "dom", production: "CustomElementName" },
        ["a-b", "a-(\xE9)"],
        ["ab", "a-/", "font-face"],
      ],
      [{ edition: "ietf", production: "URI" }, ["a://[::1]/(b)"], ["a b", "a:|"]],
      [{ production: "PubidChar" }, ["(", "/"], ["{", "(("]],
      ...signs.map((sign) => {
        const grammar = from(`A ::= [0#x${sign.charCodeAt(0).toString(16)}z]+`);
        return [{ ...grammar, production: "A" }, [sign + sign], ["a"]];
      }),
    ];
    const page = await browser.newPage();
    for (const [options, valid, invalid] of cases) {
      const { pattern: source } = await pattern({ ...options, target: "js" });
      const taken = await page.evaluate(
        ([pattern, values]) =>
          values.filter((value) =>
            Object.assign(globalThis.document.createElement("input"), {
              pattern,
              value,
            }).checkValidity(),
          ),
        [source, [...valid, ...invalid]],
      );
      expect(taken, source).toEqual(valid);
    }
  });

  test("dom agrees with what the browser accepts", async () => {
    function compare(dom, document, inputs) {
      const element = document.createElement("p");
      const calls = {
        isElementLocalName: (name) => document.createElement(name),
        isAttributeLocalName: (name) => (
          element.setAttribute(name, ""),
          element.removeAttribute(name)
        ),
        isDoctypeName: (name) => document.implementation.createDocumentType(name, "", ""),
        isNamespacePrefix: (name) => document.createElementNS("urn:x", `${name}:a`),
      };
      const accepts = (call, name) => {
        try {
          call(name);
          return true;
        } catch (error) {
          return error.name !== "InvalidCharacterError";
        }
      };
      const names = [...inputs];
      for (let n = 0; n < 0x110000; n += n < 0x400 ? 1 : 97) {
        for (const before of ["", "a", "_"]) names.push(before + String.fromCodePoint(n));
      }
      const wrong = Object.entries(calls).flatMap(([check, call]) =>
        names
          // The browser cuts at a colon, so a prefix that holds one cannot be tried.
          .filter((name) => check !== "isNamespacePrefix" || !name.includes(":"))
          .filter((name) => dom[check](name) !== accepts(call, name))
          .map((name) => [check, name]),
      );
      return JSON.stringify([wrong.slice(0, 5), accepts(calls.isAttributeLocalName, "0abc")]);
    }
    expect(
      await evaluate(`${scriptOf("dom")}; (${compare})(xml, document, ${JSON.stringify(texts)})`),
    ).toEqual([[], true]);
  });

  test("so do isCustomElementName and validateAndExtract", async () => {
    function compare(dom, { document, customElements, HTMLElement }, inputs) {
      const outcome = (call) => {
        try {
          return JSON.stringify(call());
        } catch (error) {
          return error.name;
        }
      };
      const custom = new Set(["annotation-xml", "color-profile", "missing-glyph", "font-face"]);
      for (const end of ["src", "uri", "format", "name", "x"]) custom.add(`font-face-${end}`);
      for (let n = 0; n < 0x110000; n += n < 0x100 ? 1 : 4099) inputs.push(String.fromCodePoint(n));
      for (const text of inputs) custom.add(text).add(`a-${text}`).add(`${text}-a`);
      const defines = (name) =>
        outcome(() => customElements.define(name, class extends HTMLElement {})) === undefined;
      const wrong = [...custom].filter((name) => dom.isCustomElementName(name) !== defines(name));

      const namespaces = [
        null,
        "",
        "urn:x",
        "http://www.w3.org/XML/1998/namespace",
        "http://www.w3.org/2000/xmlns/",
      ];
      const names = [...inputs, "xml", "xmlns"].flatMap((text) => [text, `${text}:a`, `a:${text}`]);
      const kinds = new Set();
      // Chromium drops what follows a second colon, where the Standard keeps it.
      for (const name of names.filter((text) => text.split(":").length <= 2)) {
        for (const namespace of namespaces) {
          for (const [context, create] of [
            ["element", "createElementNS"],
            ["attribute", "createAttributeNS"],
          ]) {
            const theirs = outcome(() => {
              const { namespaceURI, prefix, localName } = document[create](namespace, name);
              return { namespace: namespaceURI, prefix, localName };
            });
            kinds.add(theirs[0] === "{" ? "valid" : theirs);
            if (outcome(() => dom.validateAndExtract(namespace, name, context)) !== theirs)
              wrong.push([namespace, name, context, theirs]);
          }
        }
      }
      return JSON.stringify([wrong.slice(0, 5), [...kinds].sort()]);
    }
    expect(
      await evaluate(`${scriptOf("dom")}; (${compare})(xml, window, ${JSON.stringify(texts)})`),
    ).toEqual([[], ["InvalidCharacterError", "NamespaceError", "valid"]]);
  });
});
