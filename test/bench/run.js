// npm run bench [-- --chart] [-- --costs], or on another engine: bun test/bench/run.js

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chartOf } from "./chart.js";
import { nameCells, otherCells, toolkitCells } from "./contenders.js";
import { measure } from "./measure.js";

const { values } = parseArgs({
  options: { chart: { type: "boolean" }, costs: { type: "boolean" } },
});

function printTable(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log([head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n"), "\n");
}

function withRatio({ label, times: { ours, ...peers } }) {
  if (ours === undefined) throw new Error(`${label}: our answer is wrong`);
  const [[peer, time]] = Object.entries(peers).sort(([, a], [, b]) => a - b);
  return { label, ours, peer: `${time.toFixed(0)} (${peer})`, ratio: time / ours };
}

function report(title, cells) {
  const results = measure(cells).map(withRatio);
  const ratios = results.map(({ ratio }) => ratio);
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  printTable(
    [title, "ours", "best peer", "ratio"],
    [
      ...results.map(({ label, ours, peer, ratio }) => [
        label,
        ours.toFixed(0),
        peer,
        ratio.toFixed(2),
      ]),
      ["mean, lowest", "", "", `${mean.toFixed(2)}, ${Math.min(...ratios).toFixed(2)}`],
    ],
  );
  return results;
}

const engine = process.versions.bun
  ? `Bun ${process.versions.bun}`
  : `Node ${process.versions.node}`;
console.log(`${engine}, ${cpus().length} x ${cpus()[0].model}. Nanoseconds a call.\n`);

// The twelve cells come first and alone, as in a program that only checks names.
const names = report("names", nameCells);
const { isCells, scanCells } = await import("./production-cells.js");
report("isP", isCells);
report("scanP", scanCells);
report("toolkit", toolkitCells);
report("other", otherCells);

if (values.chart) {
  writeFileSync(new URL("../../docs/benchmark.svg", import.meta.url), chartOf(names));
}
if (values.costs) printTable(["what", "cost"], [...(await import("./costs.js")).costs()]);
