import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cli, command } from "../support/generator.js";
import { readText, scratch, writeFiles } from "../support/paths.js";

const generate = ["generate", "g.ebnf", "-o", "a.ts"];
const until = (check) => vi.waitFor(check, { timeout: 60_000 });

test.each([[generate], [["update"]]])(
  "%j --watch follows its grammar until Ctrl-C",
  async (args) => {
    const cwd = scratch({ "g.ebnf": "First ::= Key\nKey ::= 'a'" });
    cli(generate, { cwd });
    const child = spawn(process.execPath, [command, ...args, "--watch"], { cwd });
    onTestFinished(() => child.kill("SIGKILL"));
    let errors = "";
    child.stderr.on("data", (chunk) => (errors += chunk));
    await until(() => expect(errors).toContain("watching g.ebnf"));

    writeFiles(cwd, { "g.ebnf": "Broken ::= 'a" });
    await until(() => expect(errors).toContain("g.ebnf:1:12: this literal is never closed"));
    expect(readText(cwd, "a.ts")).toContain("isFirst");

    writeFiles(cwd, { "g.ebnf": "First ::= Kye\nKey ::= 'a'" });
    await until(() => expect(errors).toContain("First needs Kye, which is not defined"));
    expect(readText(cwd, "a.ts")).toContain("isFirst");

    for (const name of ["Second", "Third"]) {
      writeFiles(cwd, { "g.ebnf~": `${name} ::= 'a'` });
      renameSync(join(cwd, "g.ebnf~"), join(cwd, "g.ebnf"));
      await until(() => expect(readText(cwd, "a.ts")).toContain(`is${name}`));
    }
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(readdirSync(cwd)).toEqual(["a.ts", "g.ebnf"]);
  },
);
