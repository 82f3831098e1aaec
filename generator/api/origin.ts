import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import type { Edition } from "../editions.js";
import type { Origin } from "../emit/header.js";
import type { GenerateOptions } from "./generate.js";
import { editionName } from "./load.js";

/** What a module's header says about where it came from. */
export function originOf(options: GenerateOptions, edition: Edition | undefined): Origin {
  const files = (options.files ?? []).map((file) =>
    portable(typeof file === "string" ? file : file.name),
  );
  const flags = {
    "--edition": editionName(options),
    "--only": options.only?.join(","),
    "--out": options.out === undefined ? undefined : portable(options.out),
  };
  return {
    sources: [...(edition?.files ?? []), ...files.map((file) => basename(file))],
    arguments: [
      ...files,
      ...(options.keepGoing ? ["--keep-going"] : []),
      ...Object.entries(flags).flatMap(([flag, value]) =>
        value === undefined ? [] : [flag, value],
      ),
    ],
  };
}

/**
 * A path that is the same on every machine: from the working folder, with forward slashes. Of an
 * absolute path outside that folder, only the file's name is.
 */
function portable(path: string): string {
  const fromHere = relative(".", resolve(path));
  const outside = fromHere.split(sep)[0] === ".." || isAbsolute(fromHere);
  const shown = outside && isAbsolute(path) ? basename(path) : fromHere.replaceAll(sep, "/");
  return shown.startsWith("-") ? `./${shown}` : shown;
}
