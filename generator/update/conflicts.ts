import { declarationPathOf } from "../files/write/format.js";
import { conflictingCommandsIn } from "../files/write/merge-conflicts.js";
import { startOfFile } from "../files/write/stored.js";
import { FileError } from "../report/errors.js";
import type { GeneratedFile } from "./find-generated.js";
import { isForTypeScript, moduleOf } from "./formats.js";

/**
 * An error for a file, and for the module or declarations that are written with it, if a merge has
 * left two commands in its header.
 */
export function conflictsAround({ path, header }: GeneratedFile): FileError[] {
  const module = moduleOf(path, header);
  const isPair = !isForTypeScript(header);
  return [...new Set(isPair ? [module, declarationPathOf(module)] : [path])].flatMap((one) => {
    const commands = conflictingCommandsIn(startOfFile(one) ?? "");
    if (!commands) return [];
    const lines = commands.map((command) => `\n  ${command}`).join("");
    const advice = "run generate with the arguments that you want from both";
    return new FileError(
      one,
      `cannot update: a merge conflict has left two commands in its header; ${advice}:${lines}`,
    );
  });
}
