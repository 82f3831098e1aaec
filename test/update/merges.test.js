// Generated files after a real merge by git.

import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { typed } from "../support/command.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const run = (line, cwd) => typed(line.split(" "), { cwd });

/** A repository in which three steps were committed: the base, our branch and their branch. */
async function merged(style, base, ours, theirs, attribute = "") {
  const cwd = scratch({ "g.ebnf": "A ::= 'a'+\n\n\n\nB ::= A 'b'\n" });
  writeFiles(cwd, { ".gitattributes": `a.* ${attribute}\n` });
  const settings = `-c user.name=test -c user.email=test@example.org -c merge.conflictStyle=${style}`;
  const git = (line) => spawnSync("git", `${settings} ${line}`.split(" "), { cwd }).status;
  const commit = async (step) => {
    await step(cwd);
    git("add .");
    git("commit -qm step");
  };
  git("init -q -b ours");
  await commit(base);
  git("checkout -qb theirs");
  await commit(theirs);
  git("checkout -q ours");
  await commit(ours);
  expect(git("merge --no-edit theirs")).toBe(attribute === "merge=union" ? 0 : 1);
  return { cwd, git };
}

const generating = (args) => (cwd) => run(`generate ${args} -o a.mjs`, cwd);
const contents = (cwd) => ["a.mjs", "a.d.mts"].map((name) => readText(cwd, name));

describe.each(["merge", "diff3", "zdiff3"])("with the %s style", (style) => {
  const base = "--edition xml-1.0-4e --only isName";
  const ours = "--edition xml-1.0-5e --only isName";

  test.each([
    ["one line", base, "--edition xml-1.0-4e --only isName,isQName"],
    ["the first line too", base, "--edition xml-1.1 --only isName"],
    ["a file that both added", undefined, "--edition xml-1.0-4e"],
  ])("two commands in a conflict of %s are an error that shows both", async (_, first, theirs) => {
    const { cwd } = await merged(
      style,
      first ? generating(first) : () => {},
      generating(ours),
      generating(theirs),
    );
    const before = contents(cwd);
    for (const line of ["update", "update --check", "update a.mjs", "update a.d.mts"]) {
      const { status, stderr } = await run(line, cwd);
      expect(status).toBe(2);
      for (const name of ["a.mjs", "a.d.mts"])
        expect(stderr).toContain(`${name}: cannot update: a merge conflict`);
      expect(stderr).toContain(
        `generate ${ours} --out a.mjs\n  npx --no xml-name-gen generate ${theirs} --out a.mjs\n`,
      );
    }
    expect(contents(cwd)).toEqual(before);

    expect((await generating(theirs)(cwd)).status).toBe(0);
    expect(contents(cwd).join()).not.toMatch(/^[<=>|]{7}/m);
    expect((await run("update --check", cwd)).status).toBe(0);
  });

  test.each(["a.mjs", "a.d.mts"])(
    "if only %s is resolved, neither file is written",
    async (name) => {
      const { cwd, git } = await merged(
        style,
        generating(base),
        generating(ours),
        generating(`${base},isQName`),
      );
      git(`checkout --ours ${name}`);
      const before = contents(cwd);
      for (const line of ["update", `update ${name}`])
        expect((await run(line, cwd)).status).toBe(2);
      expect(contents(cwd)).toEqual(before);
    },
  );

  test("a conflict in the body alone is resolved by generating the file again", async () => {
    const editing = (from, to) => (cwd) => {
      writeFiles(cwd, { "g.ebnf": readText(cwd, "g.ebnf").replace(from, to) });
      return run("update", cwd);
    };
    const { cwd } = await merged(
      style,
      generating("g.ebnf"),
      editing("'a'", "'x'"),
      editing("'b'", "'y'"),
    );
    expect((await run("update --check", cwd)).status).toBe(1);
    expect((await run("update", cwd)).status).toBe(0);
    expect(readText(cwd, "a.mjs")).toContain("/^x+y$/");
    expect(contents(cwd).join()).not.toMatch(/^[<=>|]{7}/m);
  });

  test("a conflict in the comments above the header is left to the user", async () => {
    const commenting = (text) => (cwd) =>
      writeFiles(cwd, { "a.mjs": `// ${text}\n${readText(cwd, "a.mjs")}` });
    const { cwd } = await merged(style, generating(ours), commenting("Ours"), commenting("Theirs"));
    const before = contents(cwd);
    expect((await run("update --check", cwd)).status).toBe(1);
    expect(await run("update", cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("merge conflict"),
    });
    expect(contents(cwd)).toEqual(before);
  });
});

test("a declaration file with another command never decides what its module holds", async () => {
  const cwd = scratch();
  await generating("--only isS")(cwd);
  const [, older] = contents(cwd);
  await generating("--only isName")(cwd);
  const current = contents(cwd);
  writeFiles(cwd, { "a.d.mts": older });
  await run("update a.d.mts", cwd);
  expect(contents(cwd)).toEqual(current);
});

describe.each(["merge=union", "conflict-marker-size=5", "conflict-marker-size=1"])(
  "with %s",
  (attribute) => {
    test.each([
      ["--only isName,isS", "--only isName,isQName"],
      ["--edition xml-1.1 --only isS", "--edition xml-1.0-4e --only isName"],
      ["g.ebnf", "--edition dom"],
    ])("%s and %s are refused", async (ours, theirs) => {
      const steps = ["--only isName", ours, theirs].map(generating);
      const { cwd } = await merged("diff3", ...steps, attribute);
      const before = contents(cwd);
      const { status, stderr } = await run("update", cwd);
      expect(status).toBe(2);
      for (const args of [ours, theirs]) expect(stderr).toContain(`${args} --out a.mjs\n`);
      expect(contents(cwd)).toEqual(before);

      expect((await generating(ours)(cwd)).status).toBe(0);
      expect((await run("update --check", cwd)).status).toBe(0);
    });
  },
);
