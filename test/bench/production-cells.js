// `is` and `scan` for nine productions, each against the regex that its automaton gives as it is.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/files/load.js";
import { compile } from "../../dist/compile/compile.js";
import { regexOf } from "../../dist/regex/elimination.js";
import { uFlag } from "../../dist/regex/dialect.js";
import { writeForModule } from "../../dist/regex/javascript.js";
import { sourceOf } from "../../dist/regex/source.js";
import * as dom from "../../dist/entries/dom.js";
import * as fifth from "../../dist/entries/xml-1.0-5e.js";
import { from, generate } from "../support/generator.js";
import { callSite } from "./measure.js";
import { grammar, samples } from "./productions.js";

const ownGrammar = { edition: "xml-1.0-5e", ...from(grammar) };
const names = Object.keys(samples);
const only = names.filter((name) => grammar.includes(`\n${name} `));
const folder = mkdtempSync(join(tmpdir(), "xml-name-gen-"));
const out = join(folder, "own.mjs");
await generate({ ...ownGrammar, only, out });
const own = await import(pathToFileURL(out));
rmSync(folder, { recursive: true });

export const [isCells, scanCells] = [[], []];

for (const [name, inputs] of Object.entries(samples)) {
  const module = [fifth, dom, own].find((candidate) => `is${name}` in candidate);
  const loaded = await load(module === dom ? { edition: "dom" } : ownGrammar);
  const language = compile(loaded.grammar, [name]).languages.get(name);
  const source = sourceOf(writeForModule(regexOf(language, false), uFlag));
  const [whole, sticky] = [new RegExp(`^${source}$`, "u"), new RegExp(source, "uy")];
  isCells.push({
    label: name,
    inputs,
    isRight: (answer, text) => answer === whole.test(text),
    contenders: {
      ours: module[`is${name}`],
      regex: callSite("(text) => whole.test(text)", { whole }),
    },
  });

  const text = inputs.join("\n");
  let next = 0;
  const tokens = new Map(
    inputs.map((token) => [(next += token.length + 1) - token.length - 1, token]),
  );
  scanCells.push({
    label: name,
    inputs: [...tokens.keys()],
    // A regex need not find the longest match, so all that is asked of either is a match.
    isRight: (end, start) =>
      end < 0 ? !whole.test(tokens.get(start)) : whole.test(text.slice(start, end)),
    contenders: {
      ours: callSite("(start) => scan(text, start)", { scan: module[`scan${name}`], text }),
      regex: callSite(
        "(start) => ((sticky.lastIndex = start), sticky.test(text) ? sticky.lastIndex : -1)",
        { sticky, text },
      ),
    },
  });
}
