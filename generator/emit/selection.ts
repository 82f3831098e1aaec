import type { Compilation } from "../compile/compile.js";
import type { NamedClass } from "../compile/describe.js";
import type { Brands } from "../compile/supertypes.js";
import type { Role } from "./names.js";

/** What a module exports, with all that is needed for it compiled. */
export interface Selection {
  readonly compilation: Compilation;
  /** The roles that each production is exported in. Types in their signatures come with them. */
  readonly exports: ReadonlyMap<string, readonly Role[]>;
  /** Hand-written declarations to export. */
  readonly helpers: readonly string[];
  /** Whether `ValidationError` is exported too, if the module has it. */
  readonly exportsError: boolean;
  readonly xmlVersion: string | undefined;
  /** The classes of the whole grammar, after which sets are named. */
  readonly classes: readonly NamedClass[];
  readonly brandsOf: (production: string) => Brands;
}
