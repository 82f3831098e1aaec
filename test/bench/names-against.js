// The name checks beside those of an earlier commit: vendored one at a time, and from the entry.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtAt } from "../support/commit.js";
import { root } from "../support/shared.js";
import { geometricMean, median } from "./measure.js";

const runs = 5;
const predicates = ["isName", "isNCName", "isNmtoken", "isQName", "scanName"];
export const otherDocuments = [
  "long",
  "Japanese",
  "long Japanese",
  "long, accented",
  "invalid",
  "long, invalid",
];

/** For each label, the time of the first module divided by that of the second. */
export function ratiosOf(modules) {
  const script = join(root, "test/bench/name-times.js");
  const timesOf = (module) => JSON.parse(execFileSync(process.execPath, [script, module]));
  const all = Array.from({ length: runs }, () => modules.map(timesOf));
  const timeOf = (side, label) => median(all.map((pair) => pair[side][label]));
  return Object.keys(all[0][0]).map((label) => [label, timeOf(0, label) / timeOf(1, label)]);
}

/** Rows with the speed-up on the documents in Latin script (mean and lowest), and on each of the others. */
export function rowsOf(form, ratios) {
  return predicates.flatMap((predicate) => {
    const own = ratios.filter(([label]) => label.startsWith(`${predicate} `));
    if (own.length === 0) return [];
    const byDocument = new Map(
      own.map(([label, ratio]) => [label.slice(predicate.length + 1), ratio]),
    );
    const latin = [...byDocument].flatMap(([name, ratio]) =>
      otherDocuments.includes(name) ? [] : ratio,
    );
    const figures = [
      geometricMean(latin),
      Math.min(...latin),
      ...otherDocuments.map((name) => byDocument.get(name)),
    ];
    return [[`${predicate}, ${form}`, ...figures.map((figure) => figure?.toFixed(2) ?? "")]];
  });
}

export function namesAgainst(commit) {
  const builds = [builtAt(commit), root];
  const cwd = mkdtempSync(join(tmpdir(), "xml-name-gen-"));
  const vendored = (predicate) =>
    builds.map((build, side) => {
      const args = ["generate", "--only", predicate, "-o", `${predicate}-${side}.mjs`];
      execFileSync("node", [join(build, "dist/cli/main.js"), ...args], { cwd, stdio: "ignore" });
      return join(cwd, args.at(-1));
    });
  try {
    const entries = builds.map((build) => join(build, "dist/entries/xml-1.0-5e.js"));
    return [
      ...predicates.flatMap((predicate) => rowsOf("vendored", ratiosOf(vendored(predicate)))),
      ...rowsOf("entry", ratiosOf(entries)),
    ];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
