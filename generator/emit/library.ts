// The hand-written code in runtime/ and toolkit/, which the build cuts into declarations.

import type { Compilation } from "../compile/compile.js";
import { kindOf } from "../compile/language.js";
import type { Role } from "./names.js";

/** Something generated that hand-written code uses, such as `isNCName`. */
export interface Need {
  readonly production: string;
  /** An `optional` need is for the ranges of a class, and gets none if the grammar lacks that. */
  readonly kind: "class" | "string" | "optional";
  readonly role: Role;
}

/** A top-level declaration, ready to be carried into a module. */
export interface Carried {
  readonly name: string;
  readonly docs: string;
  /** Without `export`. */
  readonly code: string;
  readonly folder: string;
  readonly uses: readonly string[];
  readonly needs: readonly Need[];
  /** The types that it mentions outside of function bodies. */
  readonly signatureTypes: readonly string[];
}

export interface Library {
  /** The names in toolkit/index.ts. */
  readonly helpers: readonly string[];
  /** In source order. */
  readonly declarations: readonly Carried[];
  /** Every type that the code mentions, and that a production's type must therefore not hide. */
  readonly typeNames: readonly string[];
}

/** Some declarations and all that they use. */
export function closureOf({ declarations }: Library, roots: readonly string[]): Carried[] {
  const names = new Set(roots);
  const closure: Carried[] = [];
  for (const name of names) {
    const declaration = declarations.find((candidate) => candidate.name === name)!;
    closure.push(declaration);
    for (const used of declaration.uses) names.add(used);
  }
  return closure;
}

/** The generated things that some helpers and all that they use need. */
export function needsOf(library: Library, helpers: readonly string[]): Need[] {
  return closureOf(library, helpers).flatMap(({ needs }) => needs);
}

export function isMetBy({ languages }: Compilation): (need: Need) => boolean {
  return ({ production, kind }) => {
    const language = languages.get(production);
    return language !== undefined && kindOf(language) === (kind === "optional" ? "class" : kind);
  };
}
