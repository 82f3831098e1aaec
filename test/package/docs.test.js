// Runs the manual against the installed package, each page in a folder of its own.
//   js       runs, and a line that ends in `// => value` has to give that value
//            a line above `// throws message` has to throw that; `...` stands for any text
//   ts       is type-checked, and then runs like js
//   console  runs each `$` line, which has to print the lines below it; `...` stands for any text
//   json     with `scripts`, runs each of them
//   sh       installs or tests the project, which .ci/run and install.test.js do

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject, test } from "vitest";
import * as xml from "../../dist/entries/xml-1.0-5e.js";
import { readText, root, writeFiles } from "../support/paths.js";
import { blocksOf, pages } from "./examples.js";
import { run, shell, tool } from "./project.js";

const literal = (part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const regexFor = (shown) => new RegExp(`^${shown.split("...").map(literal).join("[^]*")}$`);

/** An example in which each result that is shown has become an assertion. */
function withAssertions(text) {
  const checked = text
    .replace(/^(\s*)(.+);\s*\/\/ => (.+)$/gm, "$1deepStrictEqual($2, $3);")
    .replace(
      /^(.+);\n\/\/ throws (.+)$/gm,
      (_, call, message) => `throws(() => ${call}, { message: ${regexFor(message)} });`,
    );
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  return `import { deepStrictEqual, throws } from "node:assert";\n${checked}`;
}

const runners = {
  js(text, cwd) {
    writeFiles(cwd, { "example.mjs": withAssertions(text) });
    run("node example.mjs", cwd);
  },
  ts(text, cwd) {
    writeFiles(cwd, { "example.mts": text, "checked.mts": withAssertions(text) });
    run(`${tool("tsc")} --noEmit --strict --module nodenext example.mts`, cwd);
    run(
      `${tool("esbuild")} --bundle --platform=node checked.mts --outfile=checked.cjs && node checked.cjs`,
      cwd,
    );
  },
  console(text, cwd) {
    for (const [, command, shown] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
      expect(shell(`{ ${command}; } 2>&1`, cwd).stdout, command).toMatch(regexFor(shown));
  },
  json(text, cwd) {
    const scripts = Object.values(JSON.parse(text).scripts ?? {});
    const bin = join(inject("project"), "node_modules/.bin");
    for (const script of scripts) run(`PATH="${bin}:$PATH" ${script}`, cwd);
  },
};

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : join(dirname(page), path);
  if (!existsSync(join(root, target))) return false;
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, "")
      .replaceAll(" ", "-");
  return (
    !anchor ||
    readText(root, target)
      .match(/^#+ .*/gm)
      .map(anchorOf)
      .includes(anchor)
  );
}

test.each(pages)("the examples and links in %s work", (page) => {
  const cwd = join(inject("project"), "manual", page);
  // This is what `npm init -y` writes since npm 11. The packages are found in a folder above.
  writeFiles(cwd, { "package.json": '{ "name": "manual", "type": "commonjs" }' });
  for (const { language, path, text } of blocksOf(page)) {
    if (path) writeFiles(cwd, { [path]: text });
    else if (!["sh", "text"].includes(language)) runners[language](text, cwd);
  }
  const links = Array.from(
    readText(root, page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g),
    ([, link]) => link,
  );
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("every expression on the document for people who move here runs", () => {
  const rows = readText(root, "docs/migrating.md").matchAll(/^\| `[^|]+\| `([^`]+)`/gm);
  const expressions = Array.from(rows, ([, expression]) => expression);
  const scope = {
    ...xml,
    text: "a:b",
    encoded: "YWJj",
    iri: "urn:x#a",
    codePoint: 0x61,
    codePoints: [0x61],
    start: 2,
  };
  expect(expressions.length).toBeGreaterThan(35);
  for (const expression of expressions) {
    const value = new Function(...Object.keys(scope), `return ${expression}`)(
      ...Object.values(scope),
    );
    expect(value, expression).toBeDefined();
  }
});
