// `is` and `scan` for nine productions, and `is` on long values, each against its exact regex.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as dom from "../../dist/entries/dom.js";
import * as fifth from "../../dist/entries/xml-1.0-5e.js";
import { from, generate } from "../support/generator.js";
import { callSite } from "./measure.js";
import { grammar, longSamples, samples } from "./productions.js";

const ownGrammar = { edition: "xml-1.0-5e", ...from(grammar) };
const names = [...Object.keys(samples), ...Object.keys(longSamples)];
const only = [...new Set(names)].filter((name) => grammar.includes(`\n${name} `));
const own = await importGenerated({ ...ownGrammar, only });

export async function importGenerated(options) {
  const folder = mkdtempSync(join(tmpdir(), "xml-name-gen-"));
  const out = join(folder, "own.mjs");
  await generate({ ...options, out });
  const module = await import(pathToFileURL(out));
  rmSync(folder, { recursive: true });
  return module;
}

export const [isCells, scanCells] = [[], []];

export function isCell(label, inputs, ours, source, flags = "u") {
  const whole = new RegExp(source, flags);
  const regex = callSite("(text) => whole.test(text)", { whole });
  return {
    label,
    inputs,
    isRight: (answer, text) => answer === whole.test(text),
    contenders: { ours, regex },
  };
}

export const longCells = Object.entries(longSamples).flatMap(([name, byLength]) =>
  byLength.map(([length, inputs]) =>
    isCell(`${name}, ${length}`, inputs, own[`is${name}`], own[`${name}Regex`].source),
  ),
);

for (const [name, inputs] of Object.entries(samples)) {
  const module = [fifth, dom, own].find((candidate) => `is${name}` in candidate);
  isCells.push(isCell(name, inputs, module[`is${name}`], module[`${name}Regex`].source));
  scanCells.push(scanCell(name, inputs, module[`scan${name}`], module[`${name}Pattern`]));
}

export function scanCell(label, inputs, scan, pattern) {
  const [whole, sticky] = [new RegExp(`^${pattern}$`, "u"), new RegExp(pattern, "uy")];
  const text = inputs.join("\n");
  let next = 0;
  const tokens = new Map(
    inputs.map((token) => [(next += token.length + 1) - token.length - 1, token]),
  );
  return {
    label,
    inputs: [...tokens.keys()],
    // A regex need not find the longest match, so all that is asked of either is a match.
    isRight: (end, start) =>
      end < 0 ? !whole.test(tokens.get(start)) : whole.test(text.slice(start, end)),
    contenders: {
      ours: callSite("(start) => scan(text, start)", { scan, text }),
      regex: callSite(
        "(start) => ((sticky.lastIndex = start), sticky.test(text) ? sticky.lastIndex : -1)",
        { sticky, text },
      ),
    },
  };
}
