import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { hasShared } from "./support/shared.js";

// Test files share a process, so that the TypeScript compiler is loaded once for each core.
const common = { isolate: false, server: { deps: { external: [/\/dist\//] } } };

function sayWhatIsSkipped() {
  if (hasShared) return;
  console.log(
    "Skipped tests need published grammars and recorded answers in ../shared: specs, grammars and vectors.",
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
          exclude: ["test/package/**"],
          testTimeout: 120_000,
        },
      },
      {
        test: {
          ...common,
          name: "package",
          include: ["test/package/**/*.test.js", "test/exhaustive/names.test.js"],
          provide: { thorough: true },
          globalSetup: "test/package/setup.js",
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
