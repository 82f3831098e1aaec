// From the definitions of all files to one grammar, in which each name has one meaning. The
// definition that the user would mean keeps its name. Any other that is used gets a qualified one.

import { append } from "../lists.js";
import { noteAt } from "../report/diagnostic.js";
import { formatPlace, type Place } from "../report/place.js";
import type { Definition } from "./definitions.js";
import type { ParsedFile } from "./file.js";
import { differ } from "./likeness.js";
import { isAbnfPage, Scope } from "./scope.js";
import { combine, type Expression, type Grammar, isProse, mapLeaves } from "./syntax.js";
import { type Production, qualified } from "./syntax.js";

/** Two definitions of one name. That only matters if their languages differ, which is not known yet. */
export interface Rivalry {
  /**
   * `error`, `clash`: a text file, or a page of EBNF, has both. Neither may define a name twice.
   * `asked`: a page has both, and the user who asks for the name gets `taken`.
   * `used`: neither is the nearest to the rule `user`.
   * `mend`: `taken` is in a text file of ABNF, and replaces `other` in the built-in rule `user`.
   */
  readonly kind: "error" | "clash" | "asked" | "used" | "mend";
  readonly taken: string;
  readonly other: string;
  readonly user: string;
  readonly place: Place;
}

export interface Linked {
  readonly grammar: Grammar;
  /** For each file, the names that it defines or adds to. */
  readonly namesByFile: readonly (readonly string[])[];
  readonly rivalries: readonly Rivalry[];
}

/** Without a bound, a page that defines one name in every section would take quadratic time. */
const mostRivals = 20;

export function link(
  files: readonly ParsedFile[],
  core: ParsedFile | undefined,
  all: readonly Definition[],
): Linked {
  const scope = new Scope(files, core, all);
  const rivalries: Rivalry[] = [];
  const { meant, additions, namesByFile } = collect(scope, all, core);

  // The name of each definition in the grammar. Linking one may add others.
  const keys = new Map(Array.from(meant, ([name, one]) => [one, name]));
  const keyOf = (one: Definition): string => {
    if (!keys.has(one)) keys.set(one, qualified(scope.nameOf(one), formatPlace(one.production)));
    return keys.get(one)!;
  };
  const addRivals = (
    kind: Rivalry["kind"],
    [first, ...others]: readonly Definition[],
    user: string,
    place: Place,
  ): void => {
    for (const other of others.slice(0, mostRivals).map((one) => scope.follow(one))) {
      const taken = scope.follow(first!);
      if (other !== taken)
        rivalries.push({ kind, taken: keyOf(taken), other: keyOf(other), user, place });
    }
  };

  /** The expression of a rule, with the key of one definition in place of each name. */
  const linked = (rule: Definition, user: string): Expression =>
    mapLeaves(rule.production.expression, (leaf) => {
      const { source, offset } = leaf;
      const found =
        leaf.kind === "pointer"
          ? scope.findTarget(rule, leaf)
          : leaf.kind === "reference"
            ? scope.find(leaf.name, rule, leaf.cited)
            : [];
      if (!found[0] || (scope.follow(found[0]) === rule && leaf.kind === "pointer")) return leaf;
      const later = scope.replacementsOf(scope.follow(found[0]));
      const candidates = later[0] && later[0].file !== rule.file ? later : found;
      const taken = scope.follow(candidates[0]!);
      if (isAbnfPage(candidates[0]!.file)) addRivals("used", candidates, user, leaf);
      else if (rule.file.isBuiltIn && !taken.file.isBuiltIn && taken.file.notation === "abnf") {
        addRivals("mend", [taken, found[0]], user, taken.production);
      }
      return { kind: "reference", source, offset, name: keyOf(taken) };
    });

  const productionOf = (one: Definition, name: string): Production => {
    const { production } = one;
    const { source, offset, expression } = production;
    if (one.sign === "=/") {
      const text = "a definition elsewhere, which =/ adds to";
      const pointer = { kind: "pointer", source, offset, text } as const;
      return expression.kind === "unreadable" ? production : { ...production, expression: pointer };
    }
    const standIn =
      expression.kind === "reference" &&
      isProse(expression.name) &&
      scope.coreRule(production.name);
    const message = `${production.name} is only described in prose, so the core rule of that name stands in`;
    const base: Production = standIn
      ? {
          ...production,
          name,
          expression: { ...expression, name: keyOf(standIn) },
          diagnostics: [...production.diagnostics, noteAt("core rule", production, message)],
        }
      : { ...production, name, expression: linked(one, name) };
    return (additions.get(one) ?? [])
      .map((more) => ({ ...more.production, expression: linked(more, name) }))
      .reduce(extended, base);
  };

  for (const [name, one] of meant) {
    const copies = scope.definitionsIn(one.file, name);
    if (isAbnfPage(one.file)) addRivals("asked", copies, name, one.production);
  }
  for (const one of all.filter(({ file }) => !isAbnfPage(file))) {
    const [{ file, production }, name] = [one, scope.nameOf(one)];
    const copies = scope.definitionsIn(file, name);
    if (copies.indexOf(one) > 0)
      addRivals(file.form === "text" ? "error" : "clash", [copies[0]!, one], name, production);
  }
  const grammar = new Map<string, Production>();
  for (const [one, name] of keys) grammar.set(name, productionOf(one, name));
  return { grammar, namesByFile: files.map((file) => namesByFile.get(file) ?? []), rivalries };
}

/** The definition that the user means by each name, and the `=/` rules that add to each definition. */
function collect(
  scope: Scope,
  all: readonly Definition[],
  core: ParsedFile | undefined,
): {
  meant: Map<string, Definition>;
  additions: Map<Definition, Definition[]>;
  namesByFile: Map<ParsedFile, string[]>;
} {
  const meant = new Map<string, Definition>();
  const additions = new Map<Definition, Definition[]>();
  const namesByFile = new Map<ParsedFile, string[]>();
  for (const one of all) {
    const { file, sign, production } = one;
    const adds = sign === "=/";
    const [found] = adds
      ? scope.find(production.name, one)
      : scope.definitionsIn(file, production.name);
    if (!found && !adds) continue;
    const [name, definition] = [scope.nameOf(found ?? one), scope.follow(found ?? one)];
    append(namesByFile, file, name);
    if (!meant.has(name) || (definition.file === file && !adds && file !== core))
      meant.set(name, definition);
    // A page may repeat its rules in an appendix, and each copy gets the addition.
    for (const base of found && adds ? scope.definitionsIn(found.file, name) : []) {
      if (base.file !== file || !differ(base.production, found!.production))
        append(additions, scope.follow(base), one);
    }
  }
  return { meant, additions, namesByFile };
}

/** A production with the alternatives of a `=/` rule added. */
function extended(base: Production, addition: Production): Production {
  const { name, definition, expression } = addition;
  if (expression.kind === "unreadable") return { ...addition, name: base.name };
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
