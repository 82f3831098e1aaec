// ESLint enforces the order of the folders. This covers the files within a folder too.

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { readText, root } from "./support/paths.js";

test("no module of the generator imports itself through others, even for a type", () => {
  const folder = join(root, "generator");
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const importsOf = (file) =>
    ts
      .preProcessFile(readText(folder, file))
      .importedFiles.map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, "ts")))
      .filter((other) => files.includes(other));

  const [finished, cycles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    else if (!finished.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    finished.add(file);
  };
  for (const file of files) visit(file, []);
  expect(importsOf("pipeline.ts")).not.toEqual([]);
  expect(cycles).toEqual([]);
});
