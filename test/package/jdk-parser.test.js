// What toCDataSections and escapeXml write, as the JDK's XML parser reads it.

import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { root, scratch } from "../support/paths.js";
import { requireEngine } from "./pattern-engines.js";
import { run } from "./project.js";

const program = JSON.stringify(join(root, "test/package/engines/ReadBack.java"));
const texts = [
  ...allTexts([..."]>a\r\n\x85"], 5).map((chars) => chars.join("")),
  "a[0]",
  "\u2028]\x7F]\u{10000}]",
  // The parser reads 8,192 characters at a time.
  ...[8190, 8191, 8192, 8193].flatMap((count) => ["]".repeat(count), `${"a".repeat(count)}]`]),
];

test.for([
  ["xml-1.0-5e", "1.0", "toCDataSections"],
  ["xml-1.0-5e", "1.0", "escapeXml"],
  ["xml-1.1", "1.1", "toCDataSections"],
  ["xml-1.1", "1.1", "escapeXml"],
])(
  "in %s, as version %s, the JDK reads back what %s writes",
  ([edition, version, name], context) => {
    requireEngine({ needs: "javac" }, context);
    const write = createRequire(join(inject("project"), "a.js"))(`xml-name-gen/${edition}`)[name];
    const elements = texts.map((text) => `<e>${write(text)}</e>`).join("");
    const cwd = scratch({ "all.xml": `<?xml version="${version}"?><all>${elements}</all>` });
    const lines = run(`java ${program} all.xml`, cwd).split("\n").slice(0, -1);
    const read = lines.map((line) => String.fromCodePoint(...(line.match(/\d+/g) ?? [])));
    expect(texts.filter((text, index) => read[index] !== text).slice(0, 10)).toEqual([]);
  },
);
