// What differs between Windows and the rest: paths, and the quoting of a command.

import { execFileSync } from "node:child_process";
import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { commandToPaste } from "../../dist/emit/shell.js";
import { isOutside, portable, startOf } from "../../dist/files/paths.js";

const windows = { path: win32, cwd: "C:\\app" };

test.each([
  ["src\\ids.ts", "src/ids.ts", false],
  ["..\\rules\\g.ebnf", "../rules/g.ebnf", false],
  ["C:out\\a.ts", "out/a.ts", false],
  ["c:\\APP\\out\\a.ts", "out/a.ts", false],
  ["\\app\\a.ts", "a.ts", false],
  ["C:\\rules\\g.ebnf", "g.ebnf", true],
  ["D:\\app\\g.ebnf", "g.ebnf", true],
  ["\\\\server\\share\\g.ebnf", "g.ebnf", true],
])("on Windows, a header has %s as %s", (path, inHeader, outside) => {
  expect([portable(path, windows), isOutside(path, windows)]).toEqual([inHeader, outside]);
});

test("letter case makes a file a moved one, except on Windows", () => {
  expect(startOf("SRC\\ids.ts", "src/ids.ts", windows)).toEqual({ folder: "C:\\app", up: 0 });
  expect(startOf("lib\\ids.ts", "src/ids.ts", windows)).toBeUndefined();
  expect(startOf("SRC/ids.ts", "src/ids.ts", { path: posix, cwd: "/app" })).toBeUndefined();
});

test.each([
  ["src/ids.ts", "src/ids.ts"],
  ["my rules/é.ebnf", '"my rules/é.ebnf"'],
  ["@scope/a.ts", '"@scope/a.ts"'],
  ["a,b.ebnf", '"a,b.ebnf"'],
  ["it's & more", `"it's & more"`],
])("advice has %s as %s, which sh, cmd and PowerShell all take", (word, quoted) => {
  for (const onWindows of [false, true]) {
    expect(commandToPaste([word], onWindows)).toBe(`npx --no xml-name-gen ${quoted}`);
  }
});

test("sh reads advice back as it was meant", () => {
  const words = ["a b", "é", "$HOME", "`x`", "it's $1", 'a"b', "a\\b", "a!"];
  const script = `npx() { shift 2; printf '%s\\n' "$@"; }; ${commandToPaste(words, false)}`;
  expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(`${words.join("\n")}\n`);
});
