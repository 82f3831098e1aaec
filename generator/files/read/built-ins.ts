import { readFileSync } from "node:fs";
import type { BuiltIns } from "../../documents/documents.js";
import { coreRulesFile, editions } from "../../editions.js";
import type { Source } from "../../report/place.js";
import { toSource } from "./decode.js";

const grammarFolder = new URL("../../../grammar/", import.meta.url);
let builtIns: BuiltIns | undefined;

/** The grammar files that come with the package. They are small, so all are read at once. */
export function loadBuiltIns(): BuiltIns {
  const names = [coreRulesFile, ...[...editions.values()].flatMap(({ files }) => files)];
  const textOf = (name: string): Source =>
    toSource(name, readFileSync(new URL(name, grammarFolder), "utf8"));
  return (builtIns ??= new Map(names.map((name) => [name, textOf(name)])));
}
