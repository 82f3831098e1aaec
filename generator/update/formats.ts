// What a generated file is, by its name and its header.

import { formatOf } from "../files/write/format.js";
import { recipeIn } from "../files/recipe.js";

/** The module that a declaration file is made along with. Any other file is its own module. */
export function moduleOf(path: string, header: string): string {
  return isForTypeScript(header) ? path : path.replace(/\.d\.([cm]?)ts$/, ".$1js");
}

export function isForTypeScript(header: string): boolean {
  const { out, format } = recipeIn(header);
  return formatOf(out, format).endsWith("ts");
}

export function isTypeScript(path: string): boolean {
  return /(?<!\.d)\.[cm]?ts$/.test(path);
}
