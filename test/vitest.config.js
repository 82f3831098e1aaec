import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Test files share a process, so that the TypeScript compiler is loaded once for each core.
const common = { isolate: false, server: { deps: { external: [/\/dist\//] } } };

/** These start many processes, read whole specifications or work on huge inputs. */
const slow = [
  "test/package/**/*.test.js",
  "test/conformance/{grammars,guesses,rfcs,specifications}.test.js",
  "test/{cli/generate,cli/watch,files/signals}.test.js",
  "test/update/{copies,foreign-folders,formatting,merges}.test.js",
  "test/audit/random-faults.test.js",
  "test/emit/{es5,random-loops}.test.js",
  "test/{compile/budgets,documents/mutations,resolve/imports}.test.js",
  "test/exhaustive/{es5,unicode-properties}.test.js",
];

function sayWhatIsSkipped(modules) {
  const notes = modules.flatMap((module) =>
    Array.from(module.children.allTests("skipped"), (test) => test.result().note ?? ""),
  );
  const count = notes.filter((note) => note.includes("../shared")).length;
  if (count === 0) return;
  console.log(
    `Skipped for want of outside files: ${count}. These tests read specifications of the W3C and the IETF,\n` +
      "and other data that we may not ship. docs/testing.md says where to get each, and where to put it.",
  );
}

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    maxWorkers: 2,
    reporters: ["default", { onTestRunEnd: sayWhatIsSkipped }],
    projects: [
      {
        test: {
          ...common,
          name: "quick",
          include: ["test/**/*.test.js"],
          exclude: slow,
          testTimeout: 120_000,
        },
      },
      {
        test: {
          ...common,
          name: "package",
          include: [...slow, "test/exhaustive/{names,dom,iris}.test.js"],
          provide: { thorough: true },
          globalSetup: "test/package/setup.js",
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
