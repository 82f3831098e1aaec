// Which productions the toolkit's helpers are built on. Without --import they are those of the same
// name. The helpers of an imported edition use that edition's, even if the user has shadowed them.

import { keyOf } from "../../automata/limits/limited-language.js";
import { compile } from "../../compile/compile.js";
import type { Edition } from "../../editions.js";
import { UsageError } from "../../report/errors.js";
import type { ImportedEdition } from "../../resolve/imported-editions.js";
import type { Sources } from "../../resolve/sources.js";
import type { Grammar } from "../../syntax/tree.js";
import { type Library, type Need, needsOf } from "./library.js";
import { portableOf, withPortable } from "./portable.js";

/** The library, with each need naming the production of this grammar that meets it. */
export function bindLibrary(library: Library, sources: Sources): Library {
  if (sources.imports.length === 0) return library;
  const isOwn = sources.edition ? productionsOfHelpers(sources.edition, library) : new Set();
  const providers = sources.imports.map((imported) => {
    return { imported, productions: productionsOfHelpers(imported.edition, library) };
  });

  const bind = (need: Need): Need => {
    const { name } = need;
    const [first, ...others] = providers
      .filter(({ productions }) => productions.has(name))
      .map(({ imported }) => imported);
    if (isOwn.has(name)) {
      // An import must not supply the `RestrictedChar` that the user's edition lacks.
      const isImported = sources.grammar.get(name)?.importedFrom !== undefined;
      return isImported ? { ...need, production: undefined } : need;
    }
    if (!first) return need;
    const keyIn = ({ names }: ImportedEdition): string | undefined => names.get(name);
    const other = others.find((one) => !isSameLanguage(sources.grammar, keyIn(first), keyIn(one)));
    const conflict = other && `${first.edition.name} and ${other.edition.name}`;
    return { ...need, production: keyIn(first), conflict };
  };
  return mapNeeds(library, bind);
}

/** Adds the portable productions that some helpers need to the grammar, and points those needs at them. */
export function bindPortable(
  helpers: readonly string[],
  library: Library,
  original: Sources,
): { sources: Sources; library: Library } {
  const needs = needsOf(library, helpers).filter(({ isPortable }) => isPortable);
  const sources = withPortable(
    needs.flatMap(({ production }) => production ?? []),
    original,
  );
  const bind = (need: Need): Need =>
    need.isPortable && need.production !== undefined
      ? { ...need, production: portableOf(need.production, sources.grammar) }
      : need;
  return { sources, library: mapNeeds(library, bind) };
}

function mapNeeds(library: Library, replace: (need: Need) => Need): Library {
  const declarations = library.declarations.map((declaration) => ({
    ...declaration,
    code: declaration.code.map((piece) => (typeof piece === "string" ? piece : replace(piece))),
  }));
  return { ...library, declarations };
}

/** Those of `helpers` that need no imported production. Only these are exported without `--only`. */
export function ownHelpers(
  helpers: readonly string[],
  grammar: Grammar,
  library: Library,
): string[] {
  const isImported = ({ production }: Need): boolean =>
    production !== undefined && grammar.get(production)?.importedFrom !== undefined;
  return helpers.filter((helper) => !needsOf(library, [helper]).some(isImported));
}

/** Throws if two imported editions have the helper, and it would differ between them. */
export function requireOneEdition(helper: string, library: Library): void {
  const need = needsOf(library, [helper]).find(({ conflict }) => conflict !== undefined);
  if (!need) return;
  const cause = `${helper} needs ${need.name}, which differs between the imports`;
  throw new UsageError(`${cause} ${need.conflict!}; import only one of them`);
}

/** The names of the productions that an edition's helpers use, the optional ones included. */
function productionsOfHelpers({ productions }: Edition, library: Library): Set<string> {
  const isMetByEdition = ({ name, kind }: Need): boolean =>
    kind === "optional" || productions.includes(name);
  const needs = library.helpers
    .map((helper) => needsOf(library, [helper]))
    .filter((all) => all.every(isMetByEdition));
  return new Set(needs.flat().map(({ name }) => name));
}

/** Whether two productions have the same language, or are both missing. */
function isSameLanguage(grammar: Grammar, one?: string, other?: string): boolean {
  if (one === undefined || other === undefined) return one === other;
  const { languages } = compile(grammar, [one, other]);
  return keyOf(languages.get(one)!) === keyOf(languages.get(other)!);
}
