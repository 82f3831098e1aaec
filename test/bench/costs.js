// What it costs to load a module and to run the commands, each in a process of its own.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle, tablesOf } from "../support/bundle.js";
import { command } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { hasShared, root, sharedPath } from "../support/shared.js";
import { median } from "./measure.js";
import { propertyRules } from "./property-rules.js";

// With this set, Node reads a file of certificates at every start.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: "" };

function run(program, args, status = 0) {
  const start = performance.now();
  const result = spawnSync(program, args, {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status !== status) throw new Error(`${args.join(" ")}: ${result.stderr}`);
  return { ...result, ms: performance.now() - start };
}

const node = (args, status) => run(process.execPath, args, status);
const medianOf = (runs, sample) => median(Array.from({ length: runs }, sample));
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n + 1)).join("\n");

export function* costs() {
  const folder = mkdtempSync(join(tmpdir(), "xml-name-gen-"));
  const file = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const importTime = (path) => {
    const [first, second] = [file("first.mjs", ""), path].map(
      (name) => `await import("${pathToFileURL(name)}");`,
    );
    const script = `${first} const start = performance.now(); ${second} console.log(performance.now() - start);`;
    return `${medianOf(15, () => Number(node(["--input-type=module", "-e", script]).stdout)).toFixed(1)} ms`;
  };
  // The first package with an `exports` map costs Node some milliseconds, so another goes first.
  const loadTime = (how, name) => {
    const script = `(async () => { await ${how}("entities"); const start = performance.now();
      await ${how}("${name}"); console.log(performance.now() - start); })()`;
    return `${medianOf(15, () => Number(node(["-e", script]).stdout)).toFixed(1)} ms`;
  };
  const generate = (text, status, ...flags) => {
    const peak = file(
      "peak.cjs",
      'process.on("exit", () => console.error(process.resourceUsage().maxRSS));',
    );
    const runs = [1, 2, 3].map(() =>
      node(["-r", peak, command, "generate", file("g.ebnf", text), ...flags], status),
    );
    const megabytes =
      Math.max(...runs.map(({ stderr }) => Number(stderr.trim().split("\n").at(-1)))) / 1024;
    return `${(median(runs.map(({ ms }) => ms)) / 1000).toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
  };
  const rules = (count) => lines(count, (n) => `R${n} ::= 'k${n}' [a-z]+ ('-' [0-9]+)?`);
  const explosive = (n) => `A${n} ::= [ab]* 'a'${" [ab]".repeat(30)}`;

  function* svgPath() {
    const path = join(folder, "svg.mjs");
    const page = readFileSync(sharedPath("grammars/svg-paths.html"));
    yield ["generate svg_path as JavaScript", generate(page, 0, "--only", "svg_path", "-o", path)];
    const code = readFileSync(path);
    yield [
      "its module",
      `${Math.round(code.length / 1024)} KB, ${Math.round(gzipSync(code).length / 1024)} KB gzipped`,
    ];
    yield ["its import", importTime(path)];
    const script = `const { isSvg_path } = await import("${pathToFileURL(path)}");
      const text = JSON.parse(JSON.stringify("M0 0" + "c1.5,2 3,-4 5e1,6 L10 20".repeat(40000)));
      const start = performance.now();
      for (let round = 0; round < 20; round++) if (!isSvg_path(text)) process.exit(1);
      console.log(((performance.now() - start) * 1e6) / 20 / text.length);`;
    yield [
      "isSvg_path, a character",
      `${medianOf(5, () => Number(node(["--input-type=module", "-e", script]).stdout)).toFixed(1)} ns`,
    ];
  }

  function* limits() {
    const path = join(folder, "addresses.ts");
    yield ["generate the five rules with limits", generate(addresses, 0, "-o", path)];
    yield ["the same without them", generate(addresses.replace(/\[m..Length: \d+\]/g, ""))];
    yield [
      "asEmail, bundled, minified and gzipped",
      `${gzipSync(bundle("asEmail", path)).length} bytes`,
    ];
    const long = join(folder, "long.mjs");
    node([command, "generate", file("g.ebnf", addresses.replace("253", "20000000")), "-o", long]);
    for (const call of [
      "isHost(text)",
      "!explainHost(text)",
      "scanHost(text, 0) === text.length",
    ]) {
      const script = `const { isHost, explainHost, scanHost } = await import("${pathToFileURL(long)}");
        const text = JSON.parse(JSON.stringify("www.a-1.b.".repeat(1e6) + "c"));
        const start = performance.now();
        if (!(${call})) process.exit(1);
        console.log(performance.now() - start);`;
      const ms = medianOf(5, () => Number(node(["--input-type=module", "-e", script]).stdout));
      yield [`${/\w+/.exec(call)} on ten million characters`, `${ms.toFixed(0)} ms`];
    }
  }

  try {
    yield* limits();
    for (const name of ["isNCName", "scanName"])
      yield [`${name}, bundled, minified and gzipped`, `${gzipSync(bundle(name)).length} bytes`];
    for (const [label, rule] of Object.entries(propertyRules)) {
      const path = join(folder, `${label}.ts`);
      yield [`generate ${label}`, generate(`A ::= ${rule}`, 0, "-o", path)];
      yield [
        "its predicate, bundled, minified and gzipped",
        `${gzipSync(bundle("isA", path)).length} bytes`,
      ];
    }
    yield ["import an empty module", importTime(file("empty.mjs", ""))];
    for (const edition of ["xml-1.0-5e", "xml-1.1", "xml-1.0-4e", "dom", "ietf"]) {
      const bytes = tablesOf(bundle("*", `xml-name-gen/${edition}`)).reduce(
        (sum, size) => sum + size,
      );
      yield [
        `import ${edition}`,
        `${importTime(join(root, `dist/entries/${edition}.js`))}, ${Math.round(bytes / 1024)} KB of tables`,
      ];
    }
    for (const name of ["xml-name-validator", "xml-name-gen/xml-name-validator"]) {
      yield [
        `import, require ${name}`,
        ["import", "require"].map((how) => loadTime(how, name)).join(", "),
      ];
    }
    yield ["start Node", `${medianOf(15, () => node([file("empty.mjs", "")]).ms).toFixed(0)} ms`];
    yield [
      "xml-name-gen check a",
      `${medianOf(15, () => node([command, "check", "a"]).ms).toFixed(0)} ms`,
    ];
    yield [
      "npm run generate",
      `${(medianOf(5, () => run("npm", ["run", "generate"]).ms) / 1000).toFixed(1)} s`,
    ];
    for (const count of [1, 100, 1000])
      yield [`generate, ${count} rule${count > 1 ? "s" : ""}`, generate(rules(count))];
    // Each of these rules is compared with the others, to find the brands of its type.
    const lists = (count) =>
      `W ::= [a-z]+\n${lines(count, (n) => `R${n} ::= 'x${n}:' W (';' W)*`)}`;
    for (const count of [1000, 5000])
      yield [`generate, ${count} list rules`, generate(lists(count))];
    // Here most pairs of rules share their shortest strings, and neither contains the other.
    const range = (from, to) => `#x${from.toString(16)}-#x${to.toString(16)}`;
    const overlapping = (n) =>
      `R${n} ::= [a-z${range(0x100 + 7 * n, 0x400 + 9 * n)}] [a-z0-9${range(0x200 + 5 * n, 0x3000 + 11 * n)}]*`;
    for (const count of [100, 1000])
      yield [`generate, ${count} overlapping rules`, generate(lines(count, overlapping))];
    const nested = "List ::= '(' (List | [a-z])+ ')'";
    yield ["generate nested lists to depth 100", generate(nested, 0, "--max-depth", "100")];
    yield ["reject 100,000 brackets", generate(`A ::= ${"(".repeat(100_000)}`, 2)];
    yield ["reject an explosive rule", generate(explosive(1), 2)];
    yield ["reject 300 of them", generate(lines(300, explosive), 2)];
    if (hasShared("grammars/svg-paths.html")) yield* svgPath();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
