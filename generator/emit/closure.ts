import type { Compilation } from "../compile/compile.js";
import { kindOf } from "../compile/language.js";
import type { Carried, Library, Need } from "./library.js";

/**
 * A declaration and all that it uses. Of two variants it takes the later if the grammar has what
 * that one needs. With no compilation it takes both, which tells what has to be compiled.
 */
export function closureOf(library: Library, name: string, compilation?: Compilation): Carried[] {
  const names = new Set([name]);
  const closure: Carried[] = [];
  for (const next of names) {
    const variants = library.declarations.filter((declaration) => declaration.name === next);
    const chosen = compilation
      ? [variants.findLast(({ needs }) => needs.every(isMetBy(compilation))) ?? variants[0]!]
      : variants;
    closure.push(...chosen);
    for (const used of chosen.flatMap(({ uses }) => uses)) names.add(used);
  }
  return closure;
}

/** The generated things that a declaration and all that it uses need. */
export function needsOf(library: Library, name: string, compilation?: Compilation): Need[] {
  return closureOf(library, name, compilation).flatMap(({ needs }) => needs);
}

export function isMetBy({ languages }: Compilation): (need: Need) => boolean {
  return ({ production, kind }) => {
    const language = languages.get(production);
    return language !== undefined && kindOf(language) === kind;
  };
}
