// The package under other package managers. Yarn's Plug'n'Play keeps it in a zip file, and patches fs.

import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { scratch, writeFiles } from "../support/paths.js";
import { largeTool, run, shell } from "./project.js";

const tool = (name) => largeTool(inject("project"), `.bin/${name}`);
// Yarn 1 is installed too, and has the same command.
const yarn = `node ${largeTool(inject("project"), "@yarnpkg/cli-dist/bin/yarn.js")}`;

/** Yarn does not read npm's settings, so it is told of the same registry. */
function yarnSettings(cwd) {
  const registry = new URL(run("npm config get registry", cwd).trim());
  return JSON.stringify({
    npmRegistryServer: registry.href,
    unsafeHttpWhitelist: [registry.hostname],
    enableGlobalCache: false,
    enableImmutableInstalls: false,
    enableTelemetry: false,
  });
}

test.each([
  ["Yarn", yarn, yarn],
  ["pnpm", tool("pnpm"), `${tool("pnpm")} exec`],
])("generate, update and the imports work under %s", (_, manager, exec) => {
  const cwd = scratch({
    "package.json":
      '{ "type": "module", "dependencies": { "xml-name-gen": "file:./package.tgz" } }',
    "g.ebnf": "Id ::= Name '!'",
    "main.js": `import { createRequire } from "node:module";
      import { isName } from "xml-name-gen";
      import { list } from "xml-name-gen/generator";
      import { isId } from "./src/id.js";
      const { qname } = createRequire(import.meta.url)("xml-name-gen/xml-name-validator");
      console.log(isName("a"), qname("a:"), isId("a?"), (await list()).productions[0].name);`,
  });
  copyFileSync(inject("tarball"), join(cwd, "package.tgz"));
  writeFiles(cwd, { ".yarnrc.yml": yarnSettings(cwd), "yarn.lock": "" });
  run(`${manager} install`, cwd);

  run(`${exec} xml-name-gen generate g.ebnf --edition xml-1.1 --only isId -o src/id.js`, cwd);
  expect(run(`${exec} xml-name-gen update --check`, cwd)).toContain("src/id.js is current");
  // A property and UTF-16 each need further packages.
  const changed = Buffer.from("\uFEFFId ::= Name ('?' | \\p{sc=Grek})", "utf16le");
  writeFiles(cwd, { "g.ebnf": changed });
  expect(shell(`${exec} xml-name-gen update --check`, cwd).status).toBe(1);
  run(`${exec} xml-name-gen update`, cwd);
  expect(run(`${exec} node main.js`, cwd)).toBe("true false true Char\n");
});
