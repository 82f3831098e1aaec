import fc from "fast-check";
import { chromium } from "playwright-core";
import { getQuickJS } from "quickjs-emscripten";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { root } from "../support/paths.js";
import { anyText } from "../support/texts.js";
import { run } from "./project.js";

const editions = ["xml-1.0-5e", "xml-1.0-4e", "xml-1.1", "dom"];
const samples = fc.sample(anyText, { seed: 1, numRuns: 200 });
const texts = [...samples, ...samples.slice(0, 40).map((text) => "a".repeat(48) + text)];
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
});
