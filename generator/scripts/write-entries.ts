// Writes the module after each entry of the package: node write-entries.js FOLDER FORMAT...

import { generate, type GenerateOptions } from "../api/generate.js";
import { editions } from "../editions.js";

const entries = new Map<string, GenerateOptions>([
  ...Array.from(editions.keys(), (edition) => [edition, { edition }] as const),
  ["xml-name-validator", { only: ["name", "qname", "default"] }],
]);

const [folder, ...formats] = process.argv.slice(2);
for (const [name, options] of entries) {
  for (const format of formats) {
    const { files } = await generate({ ...options, out: `${folder}/${name}.${format}` });
    for (const { path, status } of files) console.log(`${path}: ${status}`);
  }
}
