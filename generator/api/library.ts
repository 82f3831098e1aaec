import { readdirSync, readFileSync } from "node:fs";
import { type Library, parseLibrary } from "../emit/library.js";

const sourceFolder = new URL("../../generator/", import.meta.url);
let library: Library | undefined;

/** The hand-written code that modules carry. The package ships it as source for this purpose. */
export function loadLibrary(): Library {
  return (library ??= parseLibrary(new Map(["runtime", "toolkit"].flatMap(sourcesIn))));
}

function sourcesIn(folder: string): [string, string][] {
  const names = readdirSync(new URL(folder, sourceFolder)).filter((name) =>
    /(?<!\.d)\.ts$/.test(name),
  );
  return names.sort().map((name) => {
    const text = readFileSync(new URL(`${folder}/${name}`, sourceFolder), "utf8");
    return [`${folder}/${name}`, text.replaceAll("\r\n", "\n")];
  });
}
