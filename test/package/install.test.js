import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { readText, root, scratch, shared, writeFiles } from "../support/paths.js";
import { install, largeTool, run, shell, tool } from "./project.js";

const [project, tarball] = [inject("project"), inject("tarball")];

/** For each entry, an export that says yes to "a" and no to "a b". */
const entries = {
  "xml-name-gen": "isName",
  "xml-name-gen/xml-1.0-5e": "isName",
  "xml-name-gen/xml-1.0-4e": "isName",
  "xml-name-gen/xml-1.1": "isName",
  "xml-name-gen/dom": "isElementLocalName",
  "xml-name-gen/ietf": "isIRIReference",
  "xml-name-gen/xml-name-validator": "qname",
};

function expectWorking(folder) {
  const body = `
    for (const [entry, check] of Object.entries(${JSON.stringify(entries)})) {
      const is = (await load(entry))[check];
      if (!is("a") || is("a b")) throw new Error(entry);
    }
    const same = (await load("xml-name-gen")) === (await load("xml-name-gen/xml-1.0-5e"));
    const { generate } = await load("xml-name-gen/generator");
    console.log(same, (await generate({ only: ["S"] })).code.includes("function isS("));`;
  writeFiles(folder, {
    "entries.mjs": `const load = (entry) => import(entry); ${body}`,
    "entries.cjs": `const load = require; (async () => { ${body} })();`,
  });
  expect(run("node entries.mjs && node entries.cjs", folder)).toBe("true true\ntrue true\n");
  expect(shell("npx xml-name-gen check a 0", folder)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^line 2/),
  });
}

test("the command and every entry work from the tarball", () => {
  expectWorking(project);
});

test("the tarball has no install script, so a strict npm takes it", () => {
  const { scripts } = JSON.parse(readText(project, "node_modules/xml-name-gen/package.json"));
  expect(Object.keys(scripts).filter((name) => /^(?:prepare|\w*install)$/.test(name))).toEqual([]);
  const folder = scratch({ "package.json": "{}" });
  const command = `npm install --prefer-offline --strict-allow-scripts "${tarball}"`;
  const { status, stderr } = shell(command, folder);
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("install-scripts")]);
});

test("a property is refused if an override has installed another version of Unicode", () => {
  const overrides = { "regenerate-unicode-properties": "10.3.0" };
  const folder = scratch({
    "package.json": JSON.stringify({ overrides }),
    "g.ebnf": "A ::= \\p{L}+",
  });
  install(`"${tarball}"`, folder);
  expect(shell("npx xml-name-gen generate g.ebnf", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^g.ebnf:1:7: this property needs Unicode 17.0, .* has 18.0.0/),
  });
  expect(shell("npx xml-name-gen generate --only isName", folder).status).toBe(0);
});

test.each([
  ["\\p{L}", " | ", 0],
  ["\\P{L}", " ", 2],
])("a rule with 40,000 times %s needs little memory", (term, separator, status) => {
  writeFiles(project, { "many.ebnf": `A ::= ${Array(40_000).fill(term).join(separator)}` });
  const command = "node --max-old-space-size=128 node_modules/.bin/xml-name-gen generate many.ebnf";
  expect(shell(command, project).status).toBe(status);
});

/** The URL of a repository that has the working tree as its one commit. */
function gitUrl() {
  // Yarn 1 cannot take a file URL with a space, which the usual scratch folder has.
  const repository = scratch({}, "xml-name-gen-");
  for (const path of run("git ls-files --cached --others --exclude-standard", root)
    .trim()
    .split("\n")) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(repository, path));
  }
  run(
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm test",
    repository,
  );
  return `"git+${pathToFileURL(repository)}"`;
}

test("the command and every entry work from a git URL", () => {
  const folder = scratch({ "package.json": "{}" });
  install(gitUrl(), folder);
  expectWorking(folder);
});

test("Yarn 1 refuses a git URL, which it cannot build, and takes the tarball", () => {
  const folder = scratch({ "package.json": "{}" });
  const yarn = `YARN_REGISTRY=$(npm config get registry) ${largeTool(project, "yarn/bin/yarn.js")}`;
  const add = `${yarn} --cache-folder "${scratch()}" add`;
  expect(shell(`${add} ${gitUrl()}`, folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Yarn 1 cannot build .* install that tarball/m),
  });
  run(`${add} "file:${tarball}"`, folder);
  expectWorking(folder);
});

test("no entry but the generator loads another file", () => {
  const script = `for (const entry of ${JSON.stringify(Object.keys(entries))}) require(entry);
    console.log(Object.keys(require.cache).length);`;
  writeFiles(project, { "loads.cjs": script });
  // The script itself, and six modules.
  expect(run("node loads.cjs", project)).toBe("7\n");
});

test.each([
  ["nodenext", "nodenext", "types.mts types.cts"],
  ["bundler", "esnext", "types.mts"],
])("every entry has types under %s resolution", (resolution, module, files) => {
  const usage = `
    ${Object.entries(entries)
      .map(([entry, check], n) => `import { ${check} as is${n} } from "${entry}"; is${n}("a");`)
      .join("\n")}
    import { toNCName, type QName } from "xml-name-gen";
    import { list, GrammarError } from "xml-name-gen/generator";
    export const repaired: QName = toNCName("a b");
    // @ts-expect-error: a plain string is no QName
    export const plain: QName = "a";
    export const kind = list().then(({ productions }): string | undefined => productions[0]?.kind);
    export const line = (error: GrammarError): number | undefined => error.problems[0]?.line;`;
  writeFiles(project, { "types.mts": usage, "types.cts": usage });
  const flags = `--noEmit --strict --target es2022 --module ${module} --moduleResolution ${resolution}`;
  expect(run(`${tool("tsc")} ${flags} ${files}`, project)).toBe("");
});

test("the generator's types need no lib after ES2020", () => {
  writeFiles(project, { "old-lib.mts": 'export * from "xml-name-gen/generator";' });
  const flags = "--noEmit --strict --target es2020 --lib es2020 --module nodenext";
  expect(run(`${tool("tsc")} ${flags} old-lib.mts`, project)).toBe("");
});

test("under verbatimModuleSyntax, a .cts module has a note that points to .cjs, which compiles", () => {
  const compilerOptions = { module: "nodenext", verbatimModuleSyntax: true, noEmit: true };
  const folder = join(project, "verbatim");
  writeFiles(folder, {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "use.cts": 'import names = require("./names.cjs"); names.isNCName("a");',
  });
  const generate = (out) => shell(`npx xml-name-gen generate --only NCName -o ${out}`, folder);
  expect(generate("names.cts").stderr).toMatch(/verbatimModuleSyntax.*write \.cjs/);
  expect(shell(tool("tsc"), folder).stdout).toContain("verbatimModuleSyntax");
  run("rm names.cts", folder);
  expect(generate("names.cjs").stderr).not.toContain("note");
  expect(run(tool("tsc"), folder)).toBe("");
});

test("engines asks for no older Node than any dependency does", () => {
  const { packages } = JSON.parse(readText(root, "package-lock.json"));
  const oldest = ({ engines }) => /^>= ?(\d+)(?:\.(\d+))?/.exec(engines?.node ?? "") ?? [];
  const rank = ([, major = 0, minor = 0]) => major * 1000 + Number(minor);
  const needed = Object.values(packages).filter(({ dev }) => !dev);
  const own = JSON.parse(readText(project, "node_modules/xml-name-gen/package.json"));
  expect(rank(oldest(own))).toBe(Math.max(...needed.map(oldest).map(rank)));
});

test("publint and Are the Types Wrong find nothing", () => {
  expect(run(`${tool("publint")} run --strict "${tarball}"`, project)).toContain("All good!");
  expect(run(`${tool("attw")} --no-definitely-typed "${tarball}"`, project)).toContain(
    "No problems found",
  );
});

test("the tarball holds only what users need", () => {
  const needed = /^(dist\/(?!scripts|\.)|docs\/|grammar\/|(README.md|LICENSE|package.json)$)/;
  expect(inject("packedFiles").filter((path) => !needed.test(path))).toEqual([]);
});

test("pasted productions become a module", () => {
  run(
    `npx xml-name-gen generate "${shared("specs/names-and-tokens.txt")}" --out pasted.cjs`,
    project,
  );
  expect(run(`node -p '["a:b", "0abc"].map(require("./pasted.cjs").isName).join()'`, project)).toBe(
    "true,false\n",
  );
});

test.each([
  ["xml-1.0-5e.xml", "isComment", ["<!--a-->", "<!--a--->"]],
  ["svg-paths.html", "isSvg_path", ["M0 0c1,2 3,4 5,6z", "M0"]],
])("%s becomes a module", (name, predicate, texts) => {
  run(`npx xml-name-gen generate "${shared(`grammars/${name}`)}" -o published.cjs`, project);
  const script = `${JSON.stringify(texts)}.map(require("./published.cjs").${predicate}).join()`;
  expect(run(`node -p '${script}'`, project)).toBe("true,false\n");
});

test("the stand-in for xml-name-validator has a default export", () => {
  const entry = "xml-name-gen/xml-name-validator";
  const usage = `import validator from "${entry}"; if (!validator.qname("a:b") || validator.name("0")) throw new Error();`;
  writeFiles(project, { "default.mts": usage, "default.cts": usage });
  run(`${tool("tsc")} --strict --module nodenext default.mts default.cts`, project);
  expect(shell("node default.mjs && node default.cjs", project).status).toBe(0);
});

test("check reads ten million lines within a heap of 16 MB", () => {
  const check = "node --max-old-space-size=16 node_modules/.bin/xml-name-gen check";
  const { status, stdout } = shell(
    `{ yes abcdefghij | head -n 10000000; echo 0; } | ${check}`,
    project,
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^line 10000001: /)]);
});
