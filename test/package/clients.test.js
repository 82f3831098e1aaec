import { expect, inject, test } from "vitest";
import { readText, root, scratch, writeFiles } from "../support/paths.js";
import { blocksOf } from "./examples.js";
import { install, run } from "./project.js";

const { devDependencies } = JSON.parse(readText(root, "package.json"));
const clients = [
  "eslint",
  "eslint-plugin-vue",
  "vue-eslint-parser",
  "w3c-xmlserializer",
  "@xmldom/xmldom",
];
const dependencies = Object.fromEntries(clients.map((name) => [name, devDependencies[name]]));

const names = [
  "a",
  "a:b",
  ":a",
  "a.b-c",
  "0abc",
  "-a",
  "a@b",
  "a!",
  "é",
  "\xD7",
  "\u2C00",
  "\u{10000}",
  "abcdefghijklmnop",
  "abcdefghijklmno!",
];

const trial = `
  const { createRequire } = require("node:module");
  const { Linter } = require("eslint");
  const { DOMImplementation } = require("@xmldom/xmldom");
  const serialize = require("w3c-xmlserializer");
  const config = {
    files: ["*.vue"],
    plugins: { vue: require("eslint-plugin-vue") },
    languageOptions: { parser: require("vue-eslint-parser") },
    rules: { "vue/valid-attribute-name": "error" },
  };
  const lint = (name) =>
    new Linter().verify(\`<template><p \${name}="" /></template>\`, config, "a.vue").map((m) => m.message);
  const write = (name, as) => {
    const element = new DOMImplementation().createDocument(null, "e").documentElement;
    element.setAttribute("a", "");
    (as === "element" ? element : element.attributes[0]).localName = name;
    try {
      return serialize(element, { requireWellFormed: true });
    } catch (error) {
      return error.message;
    }
  };
  console.log(JSON.stringify({
    answers: ${JSON.stringify(names)}.map((name) => [lint(name), write(name, "element"), write(name, "attribute")]),
    loaded: ["eslint-plugin-vue", "w3c-xmlserializer"].map((client) =>
      createRequire(require.resolve(client)).resolve("xml-name-validator")),
  }));`;

function tryClients(folder) {
  writeFiles(folder, { "trial.cjs": trial });
  install("", folder);
  return JSON.parse(run("node trial.cjs", folder));
}

test("with the documented overrides, real clients load our module and behave as before", () => {
  const before = tryClients(scratch({ "package.json": JSON.stringify({ dependencies }) }));

  const blocks = blocksOf("docs/vendoring.md");
  const recipe = JSON.parse(blocks.find(({ text }) => text.includes('"overrides"')).text);
  const manifest = blocks.find(({ path }) => path === "vendor/xml-name-validator/package.json");
  const [generate] = /(?<=^\$ npx ).*--only name,qname.*/m.exec(
    blocks.map(({ text }) => text).join(""),
  );
  const folder = scratch({
    "package.json": JSON.stringify({
      ...recipe,
      dependencies: { ...dependencies, ...recipe.dependencies },
    }),
    [manifest.path]: manifest.text,
  });
  run(`PATH="${inject("project")}/node_modules/.bin:$PATH" ${generate}`, folder);
  const after = tryClients(folder);

  for (const path of before.loaded) expect(path).toContain("node_modules/xml-name-validator/");
  for (const path of after.loaded) expect(path).toContain("vendor/xml-name-validator/index.cjs");
  expect(after.answers).toEqual(before.answers);
  expect(after.answers[0]).toEqual([[], '<a a=""/>', '<e a=""/>']);
  expect(after.answers[names.indexOf("0abc")].flat()).toEqual(
    Array(3).fill(expect.stringMatching(/not (a )?valid|Invalid/)),
  );
});
