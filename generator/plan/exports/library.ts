// The hand-written code in runtime/ and toolkit/, which the build cuts into declarations. A module
// gets a copy of those that it uses, and so imports nothing.

import type { Kind } from "../../automata/language.js";
import { isLimited, kindOf } from "../../automata/limits/limited-language.js";
import type { Compilation } from "../../compile/compile.js";
import type { Role } from "../roles.js";

/** Something generated that hand-written code uses, such as `isNCName`. */
export interface Need {
  /** The name by which the code knows the production. */
  readonly name: string;
  /** The production of the grammar that is meant, or none if the helper's edition lacks it. */
  readonly production: string | undefined;
  /** What the production has to be. `optional` is a class that a grammar may also lack. */
  readonly kind: Kind | "optional";
  readonly role: Role;
  /** Set if it is about the portable strings of the production, as `isPortableNCName` is. */
  readonly isPortable?: true;
  /** Set if two imported editions could meet it, and differ. It names both. */
  readonly conflict?: string | undefined;
}

/** A top-level declaration, ready to be copied into a module. */
export interface Declaration {
  readonly name: string;
  readonly docs: string;
  /** Its text without `export`, cut at each identifier of something generated. */
  readonly code: readonly (string | Need)[];
  readonly folder: string;
  /** Whether it is a constant that holds an arrow function. */
  readonly isArrow: boolean;
  /** The other declarations that it mentions. */
  readonly uses: readonly string[];
  /** The types that it mentions outside of function bodies. */
  readonly signatureTypes: readonly string[];
}

export interface Library {
  /** The names in toolkit/index.ts. */
  readonly helpers: readonly string[];
  /** In the order of the source. */
  readonly declarations: readonly Declaration[];
  /** Every type that the code mentions, and that a production's type must therefore not hide. */
  readonly typeNames: readonly string[];
}

/** Some declarations and all that they lead to, in the order of the source. */
export function closureOf(
  { declarations }: Library,
  roots: Iterable<string>,
  link: "uses" | "signatureTypes" = "uses",
): Declaration[] {
  const names = new Set(roots);
  for (const name of names) {
    const declaration = declarations.find((candidate) => candidate.name === name);
    for (const linked of declaration?.[link] ?? []) names.add(linked);
  }
  return declarations.filter(({ name }) => names.has(name));
}

/** What some helpers need of a grammar, themselves or through the declarations that they use. */
export function needsOf(library: Library, helpers: readonly string[]): Need[] {
  return closureOf(library, helpers).flatMap(({ code }) =>
    code.filter((piece) => typeof piece !== "string"),
  );
}

export function isMet({ production, kind, role }: Need, { languages }: Compilation): boolean {
  const language = production === undefined ? undefined : languages.get(production);
  if (!language || kindOf(language) !== (kind === "optional" ? "class" : kind)) return false;
  // A helper that walks a table or skips over a name knows nothing of limits.
  return !isLimited(language) || (role !== "automaton" && role !== "scan");
}
