// Follows docs/builds.md, each time from a clean checkout that has no generated file.

import { spawn } from "node:child_process";
import { appendFileSync, existsSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { readText, root, scratch, writeFiles } from "../support/paths.js";
import { blocksOf } from "./examples.js";
import { run, shell } from "./project.js";

const blocks = blocksOf("docs/builds.md");
const guide = Object.fromEntries(
  blocks.filter(({ path }) => path).map(({ path, text }) => [path, text]),
);
const ownTest = `import { expect, test } from "vitest";
  import { describe } from "./main.js";
  test("describe", () => expect(describe("dc:a/b", "foaf:name")).toBe("<dc:a/b> <foaf:name/>"));`;
/** The checkout's tsc and Vitest stand in for the project's own. */
const withTools = `export PATH="$PATH:${join(root, "node_modules/.bin")}";`;
const commit = "git add . && git -c user.name=test -c user.email=test@example.org commit -qm test";
const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 100 });

/** A clone of a repository that holds `files`, with the packages installed. */
function checkoutOf(files) {
  const [origin, clone] = [scratch(files), scratch()];
  run(`git init -q && ${commit} && git clone -q . "${clone}"`, origin);
  symlinkSync(join(inject("project"), "node_modules"), join(clone, "node_modules"));
  writeFiles(clone, { ".git/info/exclude": "node_modules\ndist\n" });
  return clone;
}

const forScripts = {
  ...guide,
  "vite.config.ts": "export default {};",
  "src/main.test.js": ownTest,
};

test("prebuild generates the module, whose types pass as the editions' and which git ignores", () => {
  const folder = checkoutOf(forScripts);
  run(`${withTools} npm run build`, folder);
  const script =
    'import("./dist/main.js").then((m) => console.log(m.describe("dc:a/b", "foaf:name")))';
  expect(run(`node -e '${script}'`, folder)).toBe("<dc:a/b> <foaf:name/>\n");
  expect(run("git status --short", folder)).toBe("");

  writeFiles(folder, { "src/names.ebnf": guide["src/names.ebnf"].replace("NCName", "NCNmae") });
  expect(shell(`${withTools} npm run build`, folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean NCName?"),
  });
});

test("pretest generates the module", () => {
  expect(run(`${withTools} NO_COLOR=1 npm test`, checkoutOf(forScripts))).toContain("1 passed");
});

test("the check for CI fails for a missing or stale module, and update fixes a stale one", () => {
  const folder = checkoutOf({ ...forScripts, ".gitignore": "" });
  const check = blocks.find(({ text }) => text.includes("--check")).text;
  expect(shell(check, folder).status).toBe(1);
  run("npm run names", folder);
  expect(shell(check, folder).status).toBe(0);

  // Another version of the generator wrote other code below the same header.
  writeFiles(folder, {
    "src/names.ts": `${readText(folder, "src/names.ts")}// An older helper.\n`,
  });
  expect(
    [check, "npx xml-name-gen update --check"].map((one) => shell(one, folder).status),
  ).toEqual([1, 1]);
  run("npx xml-name-gen update", folder);
  expect(shell(check, folder).status).toBe(0);
});

test("the plugin for Vite passes the type checker", () => {
  const types = `--types node --typeRoots "${join(root, "node_modules/@types")}"`;
  const flags = `--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext ${types}`;
  expect(shell(`${withTools} tsc ${flags} vite.config.ts`, checkoutOf(guide))).toMatchObject({
    status: 0,
    stdout: "",
  });
});

const inFolder = (folder) => ({
  ...Object.fromEntries(Object.entries(guide).map(([path, text]) => [join(folder, path), text])),
  "package.json": guide["package.json"],
});

/** The guide's config without the warning about a slow build, which depends on the machine. */
const untimedConfig = `import { mergeConfig } from "vite";
  import config from "./vite.config.ts";
  export default mergeConfig(config, {
    build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  });`;

test.each([".", "app"])("vite build %s creates the module in Vite's root", (app) => {
  const config = join(app, "untimed.config.ts");
  const folder = checkoutOf({ ...inFolder(app), [config]: untimedConfig });
  const { status, stderr } = shell(`npx vite build ${app} -c ${config} --ssr src/main.ts`, folder);
  expect([status, stderr]).toEqual([0, ""]);
  const script = `import("./${app}/dist/main.js").then((m) => console.log(m.describe("dc:a", "dc:b")))`;
  expect(run(`node -e '${script}'`, folder)).toBe("<dc:a> <dc:b/>\n");
  expect(shell("npx xml-name-gen update --check", folder).status).toBe(0);
});

test("the dev server creates the module, follows the grammar, and survives a mistake", async () => {
  const folder = checkoutOf(inFolder("app"));
  expect(existsSync(join(folder, "app/src/names.ts"))).toBe(false);
  const args = ["node_modules/vite/bin/vite.js", "app", "--host", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, NO_COLOR: "1" },
  });
  onTestFinished(() => server.kill("SIGKILL"));
  let output = "";
  for (const stream of [server.stdout, server.stderr])
    stream.on("data", (chunk) => (output += chunk));
  const [address] = await until(
    () => /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? expect.fail(output),
  );
  const served = async () => (await fetch(`${address}/src/names.ts`)).text();
  expect(await served()).toContain("function isCurie(");

  // To write the whole file would first empty it, and the watcher may see only that.
  const append = (rule) => appendFileSync(join(folder, "app/src/names.ebnf"), `${rule}\n`);
  append("Second ::= NCName");
  await until(async () => expect(await served()).toContain("function isSecond("));

  append("Broken ::= 'a");
  await until(() => expect(output).toContain("this literal is never closed"));
  expect(await served()).toContain("function isSecond(");

  // Many editors save by renaming a new file over the old one.
  writeFiles(folder, { saved: `${guide["src/names.ebnf"]}Third ::= NCName\n` });
  renameSync(join(folder, "saved"), join(folder, "app/src/names.ebnf"));
  await until(async () => expect(await served()).toContain("function isThird("));
});
