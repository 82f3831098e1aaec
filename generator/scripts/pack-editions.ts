// Packs the built entries without the generator, as the package xml-name-editions. Its list of
// entries is that of our own package.json, so the two cannot drift apart.

import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

interface Manifest {
  readonly [field: string]: unknown;
  readonly version: string;
  readonly exports: Record<string, unknown>;
  readonly typesVersions: { readonly "*": Record<string, unknown> };
}

const sharedFields = ["version", "license", "type", "sideEffects", "main", "types"];

function manifestOf(own: Manifest): object {
  const without = (key: string, fields: object): object =>
    Object.fromEntries(Object.entries(fields).filter(([other]) => other !== key));
  return {
    name: "xml-name-editions",
    description: "Checks, splits, repairs and encodes XML names, and checks URIs and language tags",
    ...Object.fromEntries(sharedFields.map((field) => [field, own[field]])),
    // The generator needs a later Node for its dependencies, and this package has none.
    engines: { node: ">=20" },
    typesVersions: { "*": without("generator", own.typesVersions["*"]) },
    exports: without("./generator", own.exports),
  };
}

// This is our own package.json.
const own = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const tarball = `xml-name-editions-${own.version}.tgz`;
const folder = mkdtempSync(join(tmpdir(), "xml-name-editions-"));
try {
  cpSync("dist/entries", join(folder, "dist/entries"), { recursive: true });
  cpSync("LICENSE", join(folder, "LICENSE"));
  cpSync("docs/editions-package.md", join(folder, "README.md"));
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifestOf(own), null, 2)}\n`);
  execSync("npm pack --loglevel=error", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  cpSync(join(folder, tarball), tarball);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
console.log(tarball);
