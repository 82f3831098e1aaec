// The helpers that make a name keep to the Fourth Edition's characters, which every parser accepts.
// So the grammar of a module gets copies of that edition's productions, such as PortableNCName. Their
// names are qualified, so that nobody can ask for one, and no brand depends on them.

import { isSubset } from "../../automata/example.js";
import { isLimited } from "../../automata/limits/limited-language.js";
import { compile } from "../../compile/compile.js";
import { parseFiles } from "../../documents/documents.js";
import { editions } from "../../editions.js";
import { grammarOfEdition } from "../../resolve/link.js";
import type { Sources } from "../../resolve/sources.js";
import { groupsOf } from "../../syntax/dependencies.js";
import {
  combine,
  type Expression,
  type Grammar,
  mapLeaves,
  type Production,
  qualified,
} from "../../syntax/tree.js";

/** The name of the production that has the portable strings of another, if the grammar has one. */
export function portableOf(name: string, grammar: Grammar): string {
  return grammar.has(portableKeyOf(name)) ? portableKeyOf(name) : name;
}

/** Adds a production for the portable strings of each of `names` that has other strings too. */
export function withPortable(names: readonly string[], sources: Sources): Sources {
  const grammar = new Map(sources.grammar);
  const copied = new Set<string>();
  for (const name of new Set(names)) {
    const own = grammar.get(name);
    const edition = own?.importedFrom ? editions.get(own.importedFrom) : sources.edition;
    const from = edition?.portableEdition;
    if (!own || from === undefined) continue;
    if (!copied.has(from)) for (const copy of copiesOf(from, sources)) grammar.set(copy.name, copy);
    copied.add(from);
    const copy = grammar.get(copyKeyOf(own.plainName, from))!;
    grammar.set(portableKeyOf(name), commonTo(own, copy, grammar));
  }
  return { ...sources, grammar };
}

function portableKeyOf(name: string): string {
  return qualified(name, "portable");
}

function copyKeyOf(name: string, edition: string): string {
  return qualified(name, `portable, ${edition}`);
}

/** An edition's productions for names. One whose name the grammar has too gets the prefix `Portable`. */
function copiesOf(name: string, { grammar, builtIns }: Sources): Production[] {
  const files = parseFiles({ edition: editions.get(name), imports: [], texts: [], builtIns });
  const linked = grammarOfEdition(files);
  const plainNameOf = (word: string): string =>
    linked.has(word) && grammar.has(word) ? `Portable${word}` : word;
  return groupsOf(linked, linked.keys())
    .flat()
    .map((production) => ({
      ...production,
      name: copyKeyOf(production.name, name),
      plainName: plainNameOf(production.name),
      importedFrom: name,
      isPortable: true,
      definition: production.definition.replace(/\w+/g, plainNameOf),
      expression: mapLeaves(production.expression, (leaf) =>
        leaf.kind === "reference" ? { ...leaf, name: copyKeyOf(leaf.name, name) } : leaf,
      ),
    }));
}

/** The strings that match both productions. Those are the copy's, unless the user's files change `own`. */
function commonTo(own: Production, copy: Production, grammar: Grammar): Production {
  const name = portableKeyOf(own.name);
  const { languages } = compile(grammar, [own.name, copy.name]);
  const [ownLanguage, copyLanguage] = [languages.get(own.name), languages.get(copy.name)!];
  const isPlain = ownLanguage && !isLimited(ownLanguage) && !isLimited(copyLanguage);
  if (!isPlain || isSubset(copyLanguage, ownLanguage)) return { ...copy, name };

  const referenceTo = (production: Production): Expression => {
    return { kind: "reference", source: own.source, offset: own.offset, name: production.name };
  };
  const onlyOwn = combine("difference", [referenceTo(own), referenceTo(copy)]);
  const { plainName } = own;
  return {
    ...copy,
    name,
    label: undefined,
    definition: `::= ${plainName} - (${plainName} - the ${plainName} of ${copy.importedFrom!})`,
    expression: combine("difference", [referenceTo(own), onlyOwn]),
  };
}
