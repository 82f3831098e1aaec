// What a replaced rule changes. Each needed production is compiled again with the old rule put back,
// and the two languages are compared.

import { keyOf } from "../automata/limits/limited-language.js";
import { type Compilation, compile } from "../compile/compile.js";
import { append } from "../lists.js";
import { flag, type Located, noteAt, shortList, words } from "../report/diagnostic.js";
import type { Replacement } from "../resolve/replacements.js";
import type { Sources } from "../resolve/sources.js";
import { type Grammar, plainNameOf, referencesIn } from "../syntax/tree.js";

/** For each compiled production that accepts other strings because of a replacement, the causes. */
export function changedProductions(
  { grammar, languages }: Compilation,
  replacements: readonly Replacement[],
): Map<string, Replacement[]> {
  /** Those of `names` that have another language once some replacements are undone. */
  const changedBy = (undone: readonly Replacement[], names: readonly string[]): Set<string> => {
    const before = new Map(grammar);
    for (const { name, old } of undone) before.set(name, { ...grammar.get(old)!, name });
    const old = compile(before, names).languages;
    const differs = (name: string): boolean =>
      old.has(name) && keyOf(old.get(name)!) !== keyOf(languages.get(name)!);
    return new Set(names.filter(differs));
  };

  const effective = replacements.filter(
    (one) => languages.has(one.name) && changedBy([one], [one.name]).size > 0,
  );
  if (effective.length === 0) return new Map();
  const referrers = referrersIn(grammar, languages.keys());
  const effects = effective.map((replacement) => {
    const reached = new Set([replacement.name]);
    for (const name of reached) for (const one of referrers.get(name) ?? []) reached.add(one);
    const exposed = [...reached].filter(
      (name) => name === replacement.name || replacement.affects.has(grammar.get(name)!.source),
    );
    return { replacement, exposed: new Set(exposed), changed: changedBy([replacement], exposed) };
  });

  // Two replacements can hide each other, as when both sides of `A | B` gain the same strings.
  const changedByAll = changedBy(effective, [...new Set(effects.flatMap((e) => [...e.exposed]))]);
  const entries = [...languages.keys()].map((name) => {
    const alone = effects.filter(({ changed }) => changed.has(name));
    const together = effects.filter(({ exposed }) => exposed.has(name) && changedByAll.has(name));
    return [name, (alone[0] ? alone : together).map(({ replacement }) => replacement)] as const;
  });
  return new Map(entries.filter(([, causes]) => causes.length > 0));
}

/** A note for each rule of a grammar file that changes a needed rule from elsewhere. */
export function replacementNotes(
  compilation: Compilation,
  sources: Sources,
  asked: readonly string[],
): Located[] {
  const { grammar, languages } = compilation;
  const suspects = sources.replacements.filter(({ isSuspect }) => isSuspect);
  const changes = new Map<Replacement, string[]>();
  for (const [name, causes] of changedProductions(compilation, suspects)) {
    for (const cause of causes) if (cause.name !== name) append(changes, cause, name);
  }
  if (changes.size === 0) return [];

  // The user knows the productions that they asked for, or that their own rules name.
  const own = [...languages.keys()].map((name) => grammar.get(name)!).filter((p) => !p.isBuiltIn);
  const named = own.flatMap(({ expression }) => referencesIn(expression).map(({ name }) => name));
  const known = new Set([...asked, ...named]);
  return suspects.flatMap((replacement) => {
    const changed = changes.get(replacement) ?? [];
    const shown = changed.some((name) => known.has(name))
      ? changed.filter((name) => known.has(name))
      : changed;
    return shown.length > 0 ? replacementNote(replacement, shown, sources) : [];
  });
}

function replacementNote(
  { name, old, place }: Replacement,
  changed: readonly string[],
  { grammar, edition }: Sources,
): Located {
  const list = shortList(changed.map((one) => plainNameOf(grammar, one)));
  const { isBuiltIn, source, offset } = grammar.get(old)!;
  const replaced = isBuiltIn ? "the built-in one" : words`the one at ${{ source, offset }}`;
  const message = words`this ${plainNameOf(grammar, name)} replaces ${replaced}, and so changes ${list}`;
  const inEdition = (one: string): boolean =>
    edition?.files.includes(grammar.get(one)!.source.name) ?? false;
  const orImport =
    edition && isBuiltIn && [old, ...changed].some(inEdition)
      ? words`, or use ${flag("import")} ${edition.name}, which your rules cannot change`
      : "";
  return noteAt("replaced", place, message, words`if that is not meant, rename it${orImport}`);
}

/** For each production, those of `names` that use it directly. A negated class uses Char. */
function referrersIn(grammar: Grammar, names: Iterable<string>): Map<string, string[]> {
  const referrers = new Map<string, string[]>();
  for (const name of names) {
    const { expression, universe } = grammar.get(name)!;
    for (const used of referencesIn(expression)) append(referrers, used.name, name);
    if (universe !== undefined) append(referrers, universe, name);
  }
  return referrers;
}
