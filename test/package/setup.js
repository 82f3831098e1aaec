// Packs both packages and installs them in an empty folder, once for all the tests here.

import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../support/paths.js";
import { install, run, shell } from "./project.js";

// Only these tests need them, so they are kept out of `npm ci` and of an install from git.
const libraries = [
  "@standard-schema/spec@1.1.0",
  "ajv@8.20.0",
  "ajv6@npm:ajv@6.12.6",
  "fast-check@4.11.1",
  "rregex@1.13.1",
  "valibot@1.6.0",
  "vite@8.4.4",
  "zod@4.6.7",
];
const largeTools = [
  "@biomejs/biome@2.6.11",
  "@yarnpkg/cli-dist@4.18.1",
  "hermes-engine-cli@0.12.0",
  "knip@6.56.0",
  "pnpm@10.34.10",
  "typescript@4.9.5",
  "yarn@1.22.22",
];

/** conda-forge's PHP, whose PCRE2 has a bug that Debian's lacks. Without micromamba, its tests skip. */
function installNewPhp() {
  const prefix = join(root, "node_modules/.cache/php");
  const php = join(prefix, "bin/php");
  if (!existsSync(php) && shell("command -v micromamba").status === 0) {
    const packages = "--override-channels -c conda-forge php=8.5 pcre2=10.47";
    run(`micromamba create -q -y -p "${prefix}" ${packages}`);
  }
  return php;
}

export default function setup({ provide }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "xml name gen ")));
  chmodSync(project, 0o755);
  const [packed] = Object.values(
    JSON.parse(run(`npm pack --json --pack-destination "${project}"`, root)),
  );
  const editions = join(root, run("npm run --silent pack:editions", root).trim());
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  install(`--save-dev ./${packed.filename} "${editions}" ${libraries.join(" ")}`, project);

  // A folder of their own, because the older TypeScript and the checkout's both have a `tsc`.
  const tools = join(project, "tools");
  mkdirSync(tools);
  writeFileSync(join(tools, "package.json"), "{}");
  install(largeTools.join(" "), tools);

  provide("project", project);
  provide("newPhp", installNewPhp());
  provide("editionsTarball", editions);
  provide("tarball", join(project, packed.filename));
  provide(
    "packedFiles",
    packed.files.map(({ path }) => path),
  );
  return () => rmSync(project, { recursive: true, force: true });
}
