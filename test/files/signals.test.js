import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { cli, command } from "../support/generator.js";
import { scratch } from "../support/paths.js";

/** Sends the process a signal as soon as it has written a temporary file. */
const interrupter = (signal) => `
  const fs = require("node:fs");
  const { writeFileSync } = fs;
  fs.writeFileSync = (...args) => {
    writeFileSync(...args);
    process.kill(process.pid, "${signal}");
  };
  require("node:module").syncBuiltinESMExports();`;

test.skipIf(process.platform === "win32").each(["SIGINT", "SIGTERM", "SIGHUP"])(
  "%s during a write ends the process once both files are whole, and leaves no other",
  (signal) => {
    const cwd = scratch({ "interrupt.cjs": interrupter(signal) });
    const args = ["generate", "--only", "isS", "-o", "a.mjs"];
    const result = spawnSync(process.execPath, ["-r", "./interrupt.cjs", command, ...args], {
      cwd,
    });
    expect(result.signal).toBe(signal);
    expect(readdirSync(cwd)).toEqual(["a.d.mts", "a.mjs", "interrupt.cjs"]);
    expect(cli([...args, "--check"], { cwd }).status).toBe(0);
  },
);
