import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Other people's documents and test data, beside the checkout. docs/testing.md lists them. */
export const sharedPath = (path) => join(root, "../shared", path);
export const hasShared = (path) => statSync(sharedPath(path), { throwIfNoEntry: false })?.size > 0;
