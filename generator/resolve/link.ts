// Name resolution, step 3: joins the definitions of all files into one grammar, in which each name
// has one meaning. The definition that a request for the name would get keeps that name. Any other
// that is used gets a qualified name, such as `port (rfc3986.abnf:15:1)`.

import type { ParsedFiles } from "../documents/documents.js";
import { isAbnfDocument, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy } from "../documents/metadata.js";
import { append } from "../lists.js";
import { noteAt } from "../report/diagnostic.js";
import { formatPlace, type Place } from "../report/place.js";
import {
  combine,
  type Expression,
  type Grammar,
  isProse,
  mapLeaves,
  negatedClassIn,
  type Pointer,
  type Production,
  qualified,
  type Reference,
} from "../syntax/tree.js";
import { lastPointerOf } from "./borrowing.js";
import { type Candidates, candidatesIn, isPointer } from "./candidates.js";
import { type Choice, openChoice } from "./choice.js";
import {
  chooseAmongSimilarNames,
  chooseBase,
  chooseForRequest,
  chooseInRule,
  type Decision,
} from "./choose.js";
import type { Definition } from "./definitions.js";
import { chooseAmongImports, importedEditionsOf, requireExtensible } from "./imported-editions.js";
import { overrideOf } from "./overrides.js";
import { type Replacement, replacementByAddition, replacementsBy } from "./replacements.js";
import type { Sources } from "./sources.js";
import { differ } from "./structural-equality.js";

export type Linked = Pick<
  Sources,
  "grammar" | "choices" | "replacements" | "imports" | "fromFiles" | "written"
>;

/** What is not known until a grammar has been linked and compiled once. */
export interface Hindsight {
  /** The references that follow an override such as `name = <see RFC 5954>`. */
  readonly overridden: ReadonlySet<Place>;
  /** Whether the user's Char is no class, so that a negated class cannot be taken from it. */
  readonly charIsNoClass: boolean;
}

export function link(candidates: Candidates, { overridden, charIsNoClass }: Hindsight): Linked {
  const choices: Choice[] = [];
  // The name of each definition in the grammar. Linking one may add others.
  const keys = new Map<Definition, string>();
  const keyOf = (one: Definition): string => {
    const { file, production } = one;
    if (!keys.has(one)) {
      keys.set(
        one,
        qualified(candidates.nameOf(one), file.importedFrom?.name ?? formatPlace(production)),
      );
    }
    return keys.get(one)!;
  };
  /** The decision's definition, or the override's if one applies at this place. */
  const finalChoice = (decision: Decision, place: Place): Definition =>
    overridden.has(place) ? overrideOf(candidates, decision)! : decision.taken;
  const record = (
    kind: Choice["kind"],
    decision: Decision,
    referrer: string,
    place: Place,
  ): void => {
    const choice =
      !overridden.has(place) && openChoice({ kind, referrer, place }, decision, candidates, keyOf);
    if (choice) choices.push(choice);
  };

  /** The key of the definition that a rule uses at some place. */
  const use = (
    definition: Definition,
    rule: Definition,
    referrer: string,
    place: Place,
  ): string => {
    if (!rule.file.importedFrom)
      record("used import", chooseAmongImports(candidates, definition), referrer, place);
    return keyOf(definition);
  };

  /** The expression of a rule, with the key of one definition in place of each name. */
  const linked = (rule: Definition, referrer: string): Expression =>
    mapLeaves(rule.production.expression, (leaf) => {
      if (leaf.kind !== "reference" && leaf.kind !== "pointer") return leaf;
      const [{ source, offset }, scope] = [leaf, candidates.scopeOf(rule.file)];
      const decision = chooseInRule(scope, leaf, rule);
      if (!decision || (decision.taken === rule && leaf.kind === "pointer"))
        return unresolved(scope, leaf, rule);
      record("used", decision, referrer, leaf);
      const name = use(finalChoice(decision, leaf), rule, referrer, leaf);
      return { kind: "reference", source, offset, name };
    });

  /** XML 1.0, section 6: a negated class is taken from Char. Each scope has its own, or none. */
  const universeOf = (rule: Definition, referrer: string): string | undefined => {
    const negated = negatedClassIn(rule.production.expression);
    const scope = candidates.scopeOf(rule.file);
    const char = negated && chooseForRequest(scope, "Char");
    if (!char) return undefined;
    const isImported = (one: Definition): boolean =>
      one.file.importedFrom !== undefined && one.production.name === "Char";
    const imported = charIsNoClass ? scope.everywhere("Char").find(isImported) : undefined;
    return use(imported ?? finalChoice(char, char.taken.production), rule, referrer, negated);
  };

  const namesByFile = new Map<ParsedFile, string[]>();
  const asked = new Map<string, Decision>();
  const bases = new Map<Definition, Decision>();
  for (const one of candidates.all) {
    const base = one.operator === "=/" ? chooseBase(candidates, one) : undefined;
    const name = candidates.nameOf(base?.taken ?? one);
    if (base) requireExtensible(base.taken, one);
    if (base) bases.set(one, base);
    append(namesByFile, one.file, name);
    if (!asked.has(name))
      asked.set(name, chooseForRequest(candidates, name) ?? { taken: one, shadowed: [] });
  }
  for (const [name, decision] of asked)
    keys.set(finalChoice(decision, decision.taken.production), name);

  const additions = new Map<Definition, Definition[]>();
  for (const [one, decision] of bases) {
    const taken = finalChoice(decision, one.production);
    // A document may repeat its rules in an appendix, and each copy gets the addition.
    for (const base of candidates.in(taken.file, taken.production.name)) {
      if (base.file !== one.file || !differ(base.production, taken.production))
        append(additions, base, one);
    }
    // If it is ambiguous which rule gets the addition, that is reported for each of them.
    const shadowed = decision.shadowed.filter(({ definition }) => definition.file !== taken.file);
    for (const referrer of [taken, ...shadowed.map(({ definition }) => definition)]) {
      record("used", { ...decision, shadowed }, keyOf(referrer), one.production);
    }
  }

  for (const [name, decision] of asked) {
    const { taken } = decision;
    record("asked", decision, name, taken.production);
    record("asked import", chooseAmongImports(candidates, taken), name, taken.production);
  }
  // A pointer such as `Char ::= [http://...]` puts the imported production among the exports.
  for (const one of candidates.all.filter(isPointer)) {
    const name = candidates.nameOf(one);
    use(asked.get(name)!.taken, one, name, one.production);
  }
  const named = [...keys].flatMap(([one, name]) => (asked.has(name) ? one : []));
  for (const decision of chooseAmongSimilarNames(candidates, named)) {
    record("similar name", decision, keyOf(decision.taken), { ...decision.taken.production });
  }
  for (const definition of candidates.all.filter(({ file }) => !isAbnfDocument(file))) {
    const { file, production } = definition;
    const [taken, ...copies] = candidates.in(file, production.name);
    const kind = file.isPublished ? "clash" : "error";
    if (copies.includes(definition))
      record(kind, { taken: taken!, shadowed: [{ definition }] }, production.name, production);
  }

  const productionOf = (one: Definition, name: string): Production => {
    const production = { ...one.production, plainName: candidates.nameOf(one) };
    const { source, offset, expression } = production;
    if (one.operator === "=/") {
      const text = "a definition elsewhere, which =/ adds to";
      const pointer = { kind: "pointer", source, offset, text, isExtended: true } as const;
      return expression.kind === "unreadable" ? production : { ...production, expression: pointer };
    }
    const isDescribed = expression.kind === "reference" && isProse(expression.name);
    const [standIn] =
      isDescribed && candidates.core ? candidates.in(candidates.core, production.name, false) : [];
    const message = `${production.name} is only described in prose, so the core rule of that name is used`;
    return standIn
      ? {
          ...production,
          name,
          expression: { kind: "reference", source, offset, name: keyOf(standIn) },
          diagnostics: [...production.diagnostics, noteAt("core rule", production, message)],
        }
      : { ...production, name, expression: linked(one, name), universe: universeOf(one, name) };
  };

  const imports = importedEditionsOf(candidates, keyOf);
  const grammar = new Map<string, Production>();
  const replacements: Replacement[] = [];
  for (const [one, name] of keys) {
    const [base, added] = [productionOf(one, name), additions.get(one) ?? []];
    const more = added.map((rule) => ({ ...rule.production, expression: linked(rule, name) }));
    grammar.set(name, more.reduce(extended, base));
    replacements.push(...replacementsBy(one, candidates, keyOf));
    if (!one.file.isBuiltIn || !added[0]) continue;
    const old = qualified(name, "without additions");
    grammar.set(old, { ...base, name: old });
    replacements.push(replacementByAddition(added[0], candidates, { name, old }));
  }

  const own = candidates.files.filter(({ importedFrom }) => !importedFrom);
  const namesIn = (files: readonly ParsedFile[]): Set<string> =>
    new Set(files.flatMap((file) => namesByFile.get(file) ?? []));
  const fromFiles = [...namesIn(own.filter(({ isBuiltIn }) => !isBuiltIn))];
  return { grammar, choices, replacements, imports, fromFiles, written: namesIn(own) };
}

/** A name that no file defines, with the document that the user has yet to give, if that is known. */
function unresolved(
  candidates: Candidates,
  leaf: Reference | Pointer,
  rule: Definition,
): Expression {
  const last = leaf.kind === "pointer" ? lastPointerOf(candidates, leaf, rule) : undefined;
  const [missing, { about }] = [last?.pointer ?? leaf, (last?.rule ?? rule).file];
  const rfcs = rfcsCitedBy(missing.cited, about);
  return candidates.areGiven(rfcs)
    ? { ...missing, cited: undefined, rfcs: about.cites }
    : { ...missing, rfcs: rfcs ?? about.cites };
}

/** A production with the alternatives of a `=/` rule added. */
function extended(base: Production, addition: Production): Production {
  const { name, definition, expression } = addition;
  if (expression.kind === "unreadable")
    return { ...addition, name: base.name, plainName: base.plainName };
  const line = `\n${name} ${definition}`;
  const isKnown = base.expression.kind !== "unreadable" && base.expression.kind !== "pointer";
  // An RFC may give the same addition in its body and in an appendix.
  if (!isKnown || `${base.definition}\n`.includes(`${line}\n`)) return base;
  const earlier = base.expression.kind === "choice" ? base.expression.items : [base.expression];
  return {
    ...base,
    expression: combine("choice", [...earlier, expression]),
    definition: base.definition + line,
    diagnostics: [...base.diagnostics, ...addition.diagnostics],
  };
}

/** The grammar of a built-in edition, which needs no passes. */
export function grammarOfEdition(files: ParsedFiles): Grammar {
  const { candidates } = candidatesIn(files, false);
  return link(candidates, { overridden: new Set(), charIsNoClass: false }).grammar;
}
