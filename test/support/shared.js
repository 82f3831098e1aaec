import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Other people's documents and test data, beside the checkout. Tests skip without them. */
export const shared = (path) => join(root, "../shared", path);
export const hasShared = ["specs", "grammars", "vectors"].every((name) => existsSync(shared(name)));

export const recordsOf = (name) =>
  readFileSync(shared(`vectors/${name}`), "utf8")
    .trim()
    .split("\n")
    .map(JSON.parse);
