// npm run bench [-- --chart] [-- --costs]. Prints the tables of docs/performance.md.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chartOf } from "./chart.js";
import { floorCells, nameCells, otherCells } from "./contenders.js";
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

function withRatio(cell) {
  const { ours, ...peers } = cell.times;
  if (ours === undefined) throw new Error(`${cell.label}: our answer is wrong`);
  const [best] = Object.entries(peers).sort(([, a], [, b]) => a - b);
  return { ...cell, best, ratio: best && best[1] / ours };
}

const ns = (time) => time?.toFixed(0) ?? "wrong";

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}. Nanoseconds a call.\n`,
);

// The twelve cells come first and alone, as in a program that only checks names.
const timed = measure([...nameCells, ...floorCells]);
const names = timed.slice(0, nameCells.length).map(withRatio);
const floors = new Map(
  timed.slice(nameCells.length).map(({ inputs, times }) => [inputs, times.floor]),
);
const contenders = Object.keys(nameCells[0].contenders);
printTable(
  ["workload", ...contenders, "bare loop", "ratio"],
  names.map(({ label, inputs, times, ratio }) => [
    label,
    ...contenders.map((name) => ns(times[name])),
    ns(floors.get(inputs)),
    ratio.toFixed(2),
  ]),
);
const ratios = names.map(({ ratio }) => ratio);
const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
console.log(`Geometric mean ${mean.toFixed(2)}, lowest cell ${Math.min(...ratios).toFixed(2)}\n`);

printTable(
  ["workload", "ours", "peer", "ratio"],
  measure(otherCells)
    .map(withRatio)
    .map(({ label, times, best, ratio }) => [
      label,
      ns(times.ours),
      best ? `${ns(best[1])} (${best[0]})` : "none",
      ratio?.toFixed(2) ?? "",
    ]),
);

if (values.chart)
  writeFileSync(new URL("../../docs/benchmark.svg", import.meta.url), chartOf(names));
if (values.costs) printTable(["what", "cost"], [...(await import("./costs.js")).costs()]);
