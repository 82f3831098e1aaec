// npm run bench [-- --names | --parser | --chart --costs] [-- --against COMMIT] [-- FILE.xml...]
// On another engine: bun test/bench/run.js

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { scanName } from "../../dist/entries/xml-1.0-5e.js";
import { chartOf } from "./chart.js";
import { longNames, namesIn, outsideAscii, packagedNames, spoilt } from "./documents.js";
import { geometricMean, measure } from "./measure.js";
import { nameCellsOf } from "./name-cells.js";
import { scanCell, scanPeers } from "./scan-cells.js";

const { values, positionals: files } = parseArgs({
  options: {
    names: { type: "boolean" },
    parser: { type: "boolean" },
    chart: { type: "boolean" },
    costs: { type: "boolean" },
    against: { type: "string" },
  },
  allowPositionals: true,
});

function printTable(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log([head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n"), "\n");
}

function withRatio({ label, times: { ours, limit, ...peers } }) {
  if (ours === undefined) throw new Error(`${label}: our answer is wrong`);
  const [[peer, time]] = Object.entries(peers).sort(([, a], [, b]) => a - b);
  return {
    label,
    ours,
    peer: `${time.toFixed(0)} (${peer})`,
    ratio: time / ours,
    best: time / limit,
  };
}

function summaryOf(ratios) {
  return `${geometricMean(ratios).toFixed(2)}, ${Math.min(...ratios).toFixed(2)}`;
}

function report(title, cells) {
  const results = measure(cells).map(withRatio);
  const ratios = cells[0].limit ? ["ratio", "best"] : ["ratio"];
  printTable(
    [title, "ours", "best peer", "ratio", "ratio of a bare read"].slice(0, 3 + ratios.length),
    [
      ...results.map((row) => [
        row.label,
        row.ours.toFixed(0),
        row.peer,
        ...ratios.map((key) => row[key].toFixed(2)),
      ]),
      ["mean, lowest", "", "", ...ratios.map((key) => summaryOf(results.map((row) => row[key])))],
    ],
  );
  return results;
}

async function reportEverything() {
  const { Japanese, ...latin } = packagedNames();
  // These come first and alone, as in a program that only checks names.
  const names = report("Latin names", nameCellsOf(latin));
  const long = longNames();
  const invalid = { invalid: spoilt(latin.XSLT), "long, invalid": spoilt(long) };
  report(
    "other names",
    nameCellsOf({ long, Japanese, ...outsideAscii(long, Japanese), ...invalid }),
  );
  const scanners = { ours: scanName, ...scanPeers };
  report(
    "scanName",
    Object.entries({ ...latin, long, Japanese }).map(([label, all]) =>
      scanCell(label, all, scanners),
    ),
  );
  if (values.names) return;
  const { isCells, longCells, scanCells } = await import("./production-cells.js");
  report("isP", isCells);
  report("long values", longCells);
  report("scanP", scanCells);
  report("high scripts", (await import("./script-cells.js")).scriptCells);
  report("properties", (await import("./property-cells.js")).propertyCells);
  report("ietf", (await import("./link-cells.js")).linkCells);
  const { explainCells, limitCells, parseCells } = await import("./own-rule-cells.js");
  report("limits", limitCells);
  report("explanations", explainCells);
  report("parts", parseCells);
  const { toolkitCellsOf } = await import("./toolkit-cells.js");
  report("toolkit", toolkitCellsOf({ ...latin, Japanese }));

  if (values.chart) {
    writeFileSync(new URL("../../docs/benchmark.svg", import.meta.url), chartOf(names));
  }
  if (values.costs) printTable(["what", "cost"], [...(await import("./costs.js")).costs()]);
}

const engine = process.versions.bun
  ? `Bun ${process.versions.bun}`
  : `Node ${process.versions.node}`;
console.log(`${engine}, ${cpus().length} x ${cpus()[0].model}. Times are nanoseconds a call.\n`);

if (values.against) {
  const { namesAgainst, otherDocuments } = await import("./names-against.js");
  printTable(["speed-up", "Latin", "lowest", ...otherDocuments], namesAgainst(values.against));
  // The commands always run on Node.
  if (!process.versions.bun && !values.names) {
    const { timesAgainst } = await import("./large-grammars.js");
    printTable(["command", "now", values.against, "ratio"], timesAgainst(values.against));
  }
} else if (values.parser) {
  const { throughputs } = await import("./parser.js");
  printTable(["million characters a second", "sax", "isNameChar", "scanName"], throughputs());
} else if (files.length === 0) await reportEverything();
else {
  // npm runs a script in the project's root, and says where the user was.
  const own = files.map((file) => [file, namesIn([resolve(process.env.INIT_CWD ?? "", file)])]);
  report("your names", nameCellsOf(Object.fromEntries(own)));
}
