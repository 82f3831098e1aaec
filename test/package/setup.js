// Packs the package and installs it in an empty folder, once for all the tests here.

import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../support/paths.js";
import { install, run } from "./project.js";

export default function setup({ provide }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "xml name gen ")));
  chmodSync(project, 0o755);
  const [packed] = Object.values(
    JSON.parse(run(`npm pack --json --pack-destination "${project}"`, root)),
  );
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  install(`--save-dev ./${packed.filename}`, project);

  provide("project", project);
  provide("tarball", join(project, packed.filename));
  provide(
    "packedFiles",
    packed.files.map(({ path }) => path),
  );
  return () => rmSync(project, { recursive: true, force: true });
}
