// The package xml-name-editions, installed on its own.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { readText, root, scratch, writeFiles } from "../support/paths.js";
import { install, run, tool } from "./project.js";

const tarball = inject("editionsTarball");
const own = JSON.parse(readText(root, "package.json"));
const entries = Object.keys(own.exports).filter((key) => !/generator|package.json/.test(key));

function installed() {
  const folder = scratch({ "package.json": "{}" });
  install(`"${tarball}"`, folder);
  return folder;
}

test("it is one package of under 2 MB, with no command and no script", () => {
  const modules = join(installed(), "node_modules");
  expect(readdirSync(modules).filter((name) => name[0] !== ".")).toEqual(["xml-name-editions"]);
  const paths = readdirSync(modules, { recursive: true }).map((name) => join(modules, name));
  expect(paths.reduce((sum, path) => sum + statSync(path).size, 0)).toBeLessThan(2_000_000);
  const manifest = JSON.parse(readText(modules, "xml-name-editions/package.json"));
  expect(Object.keys(manifest).filter((key) => /dependencies|bin|scripts/i.test(key))).toEqual([]);
  expect(Object.keys(manifest.exports)).toEqual([...entries, "./package.json"]);
});

test("each entry has the code and the types of xml-name-gen's, through import and require", () => {
  const folder = installed();
  const files = entries.flatMap((entry) =>
    Object.values(own.exports[entry]).flatMap(Object.values),
  );
  const differs = (file) =>
    readText(folder, "node_modules/xml-name-editions", file) !== readText(root, file);
  expect(files.filter(differs)).toEqual([]);

  const body = `for (const entry of ${JSON.stringify(entries)}) {
    const { isName, isElementLocalName, isIRIReference, name } = await load("xml-name-editions" + entry.slice(1));
    const is = isName ?? isElementLocalName ?? isIRIReference ?? name;
    console.log(is("a"), is("a b"));
  }`;
  writeFiles(folder, {
    "a.mjs": `const load = (entry) => import(entry); ${body}`,
    "a.cjs": `const load = require; (async () => { ${body} })();`,
  });
  expect(run("node a.mjs && node a.cjs", folder)).toBe("true false\n".repeat(2 * entries.length));
});

test("publint and Are the Types Wrong find nothing", () => {
  expect(run(`${tool("publint")} run --strict "${tarball}"`, root)).toContain("All good!");
  expect(run(`${tool("attw")} --no-definitely-typed "${tarball}"`, root)).toContain(
    "No problems found",
  );
});
