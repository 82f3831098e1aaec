import { chmodSync, chownSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { readText, root, scratch, writeFiles } from "../support/paths.js";
import { blocksOf } from "./examples.js";
import { install, largeTool, run, shell, tool } from "./project.js";

const command = `node "${join(inject("project"), "node_modules/.bin/xml-name-gen")}"`;

test("every form works, with its types, once the generator is uninstalled", () => {
  const folder = scratch({ "package.json": '{ "type": "module" }' });
  install(`--save-dev "${inject("tarball")}"`, folder);
  for (const form of ["ts", "js", "mjs", "cjs"])
    run(`npx xml-name-gen generate --out "my lib/${form}/names.${form}"`, folder);
  run("npm uninstall --no-audit xml-name-gen", folder);

  const usage = ["ts/names.js", "js/names.js", "mjs/names.mjs", "cjs/names.cjs"].map(
    (path, n) => `
      import { hexCodec as codec${n}, toQName as to${n}, type Name as Name${n} } from "./my lib/${path}";
      const name${n}: Name${n} = to${n}("a:1");
      console.log(name${n}, codec${n}().encode("a b"));`,
  );
  writeFiles(folder, {
    "main.ts": `declare const console: { log(...values: string[]): void };${usage.join("")}`,
  });
  const strictest =
    "--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes --noUnusedLocals --noUnusedParameters --erasableSyntaxOnly --lib es2020";
  run(`${tool("tsc")} ${strictest} --module nodenext --target es2020 main.ts`, folder);
  expect(run("node main.js", folder)).toBe("a:_1 a_x0020_b\n".repeat(4));
});

test("knip finds nothing unused in single exports, and TypeScript 4.9 takes them and an edition", () => {
  const folder = scratch({
    "package.json": '{ "name": "user", "type": "module", "main": "index.ts" }',
    "index.ts": `import { isNCName } from "./is.js";
      import { NCNameRegex } from "./regex.js";
      export const pick = (x: "a" | "b") => (isNCName(x) && NCNameRegex.test(x) ? x : undefined);`,
  });
  run(`${command} generate --only isNCName -o is.ts`, folder);
  run(`${command} generate --only NCNameRegex -o regex.ts`, folder);
  expect(run(largeTool(inject("project"), ".bin/knip"), folder)).toBe("");

  writeFiles(folder, {
    "g.ebnf": "Status ::= 'draft' | 'paid'",
    "words.ts": `import { asStatus } from "./status.js";
      const status = asStatus("paid");
      // @ts-expect-error
      status === "payed";
      switch (status) { case "draft": case "paid": break; default: status satisfies never; }`,
  });
  run(`${command} generate g.ebnf -o status.ts`, folder);
  run(`${command} generate -o all.ts && ${command} generate -o all.cjs`, folder);
  const flags = "--strict --declaration --target es2020 --module node16 --outDir out";
  run(
    `${largeTool(inject("project"), ".bin/tsc")} ${flags} index.ts words.ts all.ts all.d.cts`,
    folder,
  );
  expect(readText(folder, "out/index.d.ts")).toContain("pick");
});

test.each(["settings", "comments"])(
  "with the documented %s, ESLint and Biome leave a module alone",
  (way) => {
    const recipe = (path) =>
      blocksOf("docs/vendoring.md").find((block) => block.path === path).text;
    const importRules = `import js from "${root}node_modules/@eslint/js/src/index.js";`;
    const folder = scratch({
      "eslint.config.mjs": `${importRules} export default [js.configs.all];`,
      "src/own.mjs": "export {};\n",
    });
    run(
      `${command} generate -o src/xml-names.mjs && ${command} generate -o src/xml-names.ts`,
      folder,
    );
    const checks = [
      `${tool("eslint")} src`,
      `${largeTool(inject("project"), ".bin/biome")} lint --error-on-warnings src`,
    ];
    const passing = () => checks.map((check) => shell(check, folder).status === 0);
    expect(passing()).toEqual([false, false]);

    if (way === "settings") {
      writeFiles(folder, {
        "eslint.config.mjs":
          importRules + recipe("eslint.config.mjs").replace(/\/\*.*\*\//, ", js.configs.all"),
        "biome.json": recipe("biome.json"),
      });
    } else {
      for (const name of readdirSync(join(folder, "src")).filter((one) => one !== "own.mjs")) {
        writeFiles(folder, {
          [`src/${name}`]: recipe("above-the-header.ts") + readText(folder, "src", name),
        });
      }
    }
    expect(passing()).toEqual([true, true]);
    run(`${command} update --check`, folder);
  },
);

test.each([
  `${tool("prettier")} --write .`,
  `${tool("prettier")} --write --no-semi --single-quote --use-tabs --print-width 120 .`,
  "BIOME format --write .",
  "BIOME format --write --semicolons=as-needed --javascript-formatter-quote-style=single .",
])("every kind of module is still current after %s", (formatter) => {
  const folder = scratch({ "g.ebnf": "A ::= \\p{L} (B - 'ab'){2,60}\nB ::= 'ab' | 'cd' | 'ef'" });
  const modules = [
    "-o a.ts",
    "--edition dom -o b.mjs",
    "--edition ietf -o c.cjs",
    "--es5 -o d.cjs",
    "g.ebnf -o e.mts",
    "--only name,qname,default -o f.cjs",
  ];
  for (const args of modules) run(`${command} generate ${args}`, folder);
  const before = readText(folder, "a.ts");
  run(formatter.replace("BIOME", largeTool(inject("project"), ".bin/biome")), folder);
  expect(readText(folder, "a.ts")).not.toBe(before);
  expect(run(`${command} update --check`, folder).match(/is current/g)).toHaveLength(10);
});

test("the header's command makes the file again, and --check notices a changed grammar", () => {
  const folder = join(inject("project"), "header");
  writeFiles(folder, { "my rules/é.ebnf": "Word ::= [a-z]+" });
  const generate = 'npx xml-name-gen generate "my rules/é.ebnf" --out "out dir/word.js"';
  run(generate, folder);
  expect(shell(`${generate} --check`, folder).status).toBe(0);

  writeFiles(folder, { "my rules/é.ebnf": "Word ::= [a-y]+" });
  expect(shell(`${generate} --check`, folder)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("word.js is stale"),
  });
  run(readText(folder, "out dir/word.js").split("\n")[2].slice("//".length), folder);
  expect(shell(`${generate} --check`, folder).status).toBe(0);
});

test.each([
  ["folder", 0o555, 0o644],
  ["file", 0o755, 0o444],
])(
  "an unwritable %s gives a plain error, and leaves the old file whole",
  (_, folderMode, fileMode) => {
    const old = "// Generated by xml-name-gen, long ago";
    const folder = scratch({ "a.ts": old });
    // Permissions do not bind root, so then the command runs as nobody.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    for (const [path, mode] of [
      [join(folder, "a.ts"), fileMode],
      [folder, folderMode],
    ]) {
      if (user.uid) chownSync(path, user.uid, user.gid);
      chmodSync(path, mode);
    }
    const { status, stderr } = shell(`${command} generate --only S --out a.ts`, folder, user);
    chmodSync(folder, 0o755);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^xml-name-gen: a.ts: cannot write: permission denied$/m),
    ]);
    expect([readdirSync(folder), readText(folder, "a.ts")]).toEqual([["a.ts"], old]);
  },
);
