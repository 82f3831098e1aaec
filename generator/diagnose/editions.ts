// Finds the editions that define the names which a grammar lacks.

import { keyOf } from "../automata/limits/limited-language.js";
import { compile } from "../compile/compile.js";
import { type BuiltIns, type ParsedFiles, parseFiles } from "../documents/documents.js";
import type { ParsedFile } from "../documents/file.js";
import { standsFor } from "../documents/metadata.js";
import { type Edition, editions } from "../editions.js";
import { memoize } from "../memo.js";
import { flag, type Words, words } from "../report/diagnostic.js";
import { grammarOfEdition } from "../resolve/link.js";
import type { Sources } from "../resolve/sources.js";
import { plainNameOf, referencesIn } from "../syntax/tree.js";

/** A name that is not defined, and the RFCs that are cited for it, if any. */
export interface Missing {
  readonly name: string;
  readonly rfcs?: readonly number[] | undefined;
}

/** The editions are only parsed if a message needs them, and then only once. */
const parsedEditions = memoize((builtIns: BuiltIns): ReadonlyMap<Edition, ParsedFiles> => {
  const filesOf = (edition: Edition): ParsedFiles =>
    parseFiles({ edition, imports: [], texts: [], builtIns });
  return new Map(Array.from(editions.values(), (one) => [one, filesOf(one)]));
});
const linkedEdition = memoize(grammarOfEdition);

/** The editions that define a name. If RFCs are cited for it, it has to come from one of them. */
export function editionsDefining({ name, rfcs = [] }: Missing, builtIns: BuiltIns): Edition[] {
  const defines = ({ rules, about }: ParsedFile): boolean =>
    rules.some((rule) => rule.name === name) &&
    (rfcs.length === 0 || about.number === undefined || standsFor(about, rfcs));
  return [...parsedEditions(builtIns)].flatMap(([one, { files }]) =>
    files.some(defines) ? one : [],
  );
}

/**
 * What to import for some missing names. It keeps the present imports if it can, and never has two
 * editions that differ on a name in use. `asked` are further names that the command uses.
 */
export function importsFor(
  missing: readonly Missing[],
  sources: Sources,
  asked: readonly string[] = [],
): Edition[] {
  const { grammar, builtIns, imports } = sources;
  const imported = [...grammar.values()]
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .flatMap(({ expression, universe }) =>
      [...referencesIn(expression).map(({ name }) => name), universe ?? []].flat(),
    )
    .concat(asked)
    .flatMap((name) =>
      grammar.get(name)?.importedFrom ? { name: plainNameOf(grammar, name) } : [],
    );
  const inUse = [...new Map([...imported, ...missing].map((one) => [one.name, one])).values()];
  const definers = inUse
    .map((one) => ({ name: one.name, editions: editionsDefining(one, builtIns) }))
    .filter((one) => one.editions.length > 0);

  const agree = (one: Edition, other: Edition): boolean =>
    definers
      .filter((name) => name.editions.includes(one) && name.editions.includes(other))
      .every(({ name }) => keyIn(one, name, builtIns) === keyIn(other, name, builtIns));
  const lacking = (chosen: readonly Edition[]): typeof definers =>
    definers.filter((name) => !chosen.some((one) => name.editions.includes(one)));
  const extend = (chosen: readonly Edition[]): readonly Edition[] => {
    const left = lacking(chosen);
    const countOf = (edition: Edition): number =>
      left.filter((name) => name.editions.includes(edition)).length;
    const [best] = [...editions.values()]
      .filter((one) => countOf(one) > 0 && chosen.every((other) => agree(one, other)))
      .sort((a, b) => countOf(b) - countOf(a));
    return best ? extend([...chosen, best]) : chosen;
  };

  const added = extend(imports.map(({ edition }) => edition));
  const replaced = extend([]);
  const chosen = lacking(added).length > 0 && lacking(replaced).length === 0 ? replaced : added;
  return [...editions.values()].filter((edition) => chosen.includes(edition));
}

/** The key of a production's language in an edition. */
function keyIn(edition: Edition, name: string, builtIns: BuiltIns): string | undefined {
  const own = parsedEditions(builtIns).get(edition)!;
  const language = compile(linkedEdition(own), [name]).languages.get(name);
  return language && keyOf(language);
}

/** For a name that only an edition has which cannot be imported beside the others. */
export function copyAdvice({ name }: Edition): string {
  return `${name} defines it, but differs from your other imports, so copy the rule from there`;
}

export function importFlagFor(imports: readonly Edition[]): Words {
  return words`${flag("import")} ${imports.map(({ name }) => name).join()}`;
}

/** Advice for the first of the requested `names` that a grammar lacks, if an edition defines it. */
export function editionHint(names: readonly string[], sources: Sources): Words | undefined {
  const missing = names.filter((name) => !sources.grammar.has(name)).map((name) => ({ name }));
  const definers = missing[0] ? editionsDefining(missing[0], sources.builtIns) : [];
  if (!definers[0]) return undefined;
  if (sources.fromFiles.length === 0)
    return words`${flag("edition")} ${definers[0].name} defines it`;
  const imports = importsFor(missing, sources, names);
  return imports.some((one) => definers.includes(one))
    ? words`${importFlagFor(imports)} defines it`
    : copyAdvice(definers[0]);
}
