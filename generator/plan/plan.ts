import type { Compilation } from "../compile/compile.js";
import type { NamedClass } from "../compile/describe.js";
import type { Diagnostic } from "../report/diagnostic.js";
import type { Sources } from "../resolve/sources.js";
import { type Contents, contentsOf } from "./contents.js";
import type { Library } from "./exports/library.js";
import type { ModuleTarget } from "./module-target.js";
import { type Names, namesOf } from "./names/names.js";
import type { Selection } from "./exports/select.js";
import { classesOfGrammar } from "./names/set-names.js";
import { sizeNotes } from "./size-notes.js";
import { brandsOf } from "./types/analysis.js";
import type { Brands } from "./types/brands.js";

/** All that a module holds, and what each thing is called. Only its text is left to write. */
export interface Plan {
  readonly compilation: Compilation;
  readonly contents: Contents;
  readonly names: Names;
  readonly brands: ReadonlyMap<string, Brands>;
  readonly xmlVersion: string | undefined;
  readonly target: ModuleTarget;
  /** The hand-written code, of which the module gets what it uses. */
  readonly library: Library;
  readonly notes: readonly Diagnostic[];
}

export function planModule(selection: Selection, sources: Sources, library: Library): Plan {
  const { compilation, xmlVersion, target } = selection;
  let known: readonly NamedClass[] | undefined;
  const classes = (): readonly NamedClass[] => (known ??= classesOfGrammar(sources.grammar));
  const contents = contentsOf(selection, sources, library, classes);
  const typed = contents.members.filter(({ roles }) => roles.has("type"));
  const brands = brandsOf(
    typed.map(({ production }) => production.name),
    compilation,
    sources,
  );
  const hasSets = contents.rangeSets.size + contents.patternSets.size > 0;
  const names = namesOf(contents, target, compilation, hasSets ? classes() : [], library);
  const notes = [...selection.notes, ...sizeNotes(contents, compilation, target)];
  return { compilation, contents, names, brands, xmlVersion, target, library, notes };
}
