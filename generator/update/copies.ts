// A build may copy or transpile a generated file, header and all. The copy is the build's to keep current.

import { relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parseHeader } from "../emit/header.js";
import { ancestorsOf } from "../files/format.js";
import { realPathOf } from "../files/links.js";
import { headerAt } from "../files/stored.js";

const outputFolders = new Set(["build", "cjs", "dist", "esm", "lib", "out", "output", "target"]);

/**
 * Whether the module at `path` is a copy of a generated file that is still at `out`, as seen from a
 * folder above. `mayBeOwn` says that `out` could also lead to `path` itself, as `src/a.js` could to
 * `dist/src/a.js`. A command may have run in any folder, so such a file is only a copy if it lies in
 * a folder for a build's output, and has the same command.
 */
export function isCopy(path: string, header: string, out: string, mayBeOwn: boolean): boolean {
  return ancestorsOf(resolve(path)).some((folder) => {
    const original = resolve(folder, out);
    const other = realPathOf(original) === realPathOf(path) ? undefined : headerAt(original);
    if (other === undefined || !mayBeOwn) return other !== undefined;
    const [top = ""] = relative(folder, path).split(sep);
    return outputFolders.has(top) && isDeepStrictEqual(parseHeader(other), parseHeader(header));
  });
}
