// The second step of a plan: compile what is asked for, and decide what the module exports.

import {
  type AnyLanguage,
  isLimited,
  keyOf,
  kindOf,
} from "../../automata/limits/limited-language.js";
import { type Compilation, compile } from "../../compile/compile.js";
import {
  leftOutNote,
  refuseAll,
  regexError,
  regexNote,
  requireCompiled,
  review,
} from "../../diagnose/diagnose.js";
import { failureOf, type GaveUp } from "../../gave-up.js";
import { append } from "../../lists.js";
import { memoize } from "../../memo.js";
import { moduleRegexOf } from "../../regex/javascript.js";
import { type Diagnostic, flag, note, words } from "../../report/diagnostic.js";
import { GrammarError, throwIfAny, UsageError } from "../../report/errors.js";
import { lineOf } from "../../report/text.js";
import type { Sources } from "../../resolve/sources.js";
import { type Grammar, hasParts, namesToAskFor } from "../../syntax/tree.js";
import {
  exportedRoles,
  identifierOf,
  parseIdentifier,
  type Role,
  roles,
  stemOf,
} from "../roles.js";
import { requireOneEdition } from "./helpers.js";
import { isMet, type Library, type Need, needsOf } from "./library.js";
import { type ModuleTarget, notOffered } from "../module-target.js";
import type { Request, Single } from "./request.js";
import { valuesOf } from "../members/values.js";

/** What a module exports, with all that is needed for it compiled. */
export interface Selection {
  readonly compilation: Compilation;
  /** The roles that each production is exported in. The types in their signatures come with them. */
  readonly exports: ReadonlyMap<string, readonly Role[]>;
  readonly helpers: readonly string[];
  /** Whether `ValidationError` is exported too, if anything in the module throws it. */
  readonly exportsError: boolean;
  readonly xmlVersion: string | undefined;
  readonly target: ModuleTarget;
  readonly notes: readonly Diagnostic[];
}

export function select(request: Request, sources: Sources, library: Library): Selection {
  const { whole, singles, byName, xmlVersion, target } = request;
  const { grammar, edition } = sources;
  const wanted = [...whole, ...singles.map(({ production }) => production)];
  const needed = needsOf(library, request.helpers).flatMap(({ production }) => production ?? []);
  const roots = new Set([...wanted, ...needed]);
  // In the grammar's order, so that the order of the names in `--only` makes no difference.
  const compilation = compile(
    grammar,
    [...grammar.keys()].filter((name) => roots.has(name)),
  );

  const compiled = whole.filter((name) => compilation.languages.has(name));
  if (!byName && compiled.length === 0) refuseAll(compilation, wanted, sources);
  requireCompiled(compilation, byName ? wanted : (edition?.productions ?? []), sources);

  const exports = new Map<string, Role[]>();
  const withoutRegex = new Map<string, GaveUp>();
  const byStem = new Map<string, AnyLanguage>();
  for (const name of compiled) {
    const language = compilation.languages.get(name)!;
    // RFC 9110's `language-tag` is RFC 5646's `Language-Tag`, and one `isLanguageTag` serves both.
    const twin = byStem.get(stemOf(name));
    if (twin && keyOf(twin) === keyOf(language)) continue;
    byStem.set(stemOf(name), language);
    const failure = regexFailureOf(compilation, name, "regex", target);
    if (failure) withoutRegex.set(name, failure);
    const possible = rolesOf(compilation, name, target);
    if (possible.length > 0) exports.set(name, possible);
  }
  if (!target.hasRuntime && (byName || sources.strict || exports.size === 0)) {
    throwIfAny(
      Array.from(withoutRegex, ([name, failure]) => regexError(compilation, name, failure)),
    );
  }
  for (const single of singles) {
    requireExport(single, compilation, target);
    append(exports, single.production, single.role);
  }

  const offered = request.helpers.filter(
    (helper) => !isHidden(helper, exports.keys(), (name) => exports.get(name)!),
  );
  if (byName) for (const helper of offered) requireOneEdition(helper, library);
  if (byName) for (const helper of offered) requireNeeds(helper, compilation, sources, library);
  const helpers = byName ? offered : possibleHelpers(offered, compilation, library);
  return {
    compilation,
    exports,
    helpers,
    exportsError: whole.length > 0 || helpers.length > 0,
    xmlVersion,
    target,
    notes: [
      ...request.notes,
      ...review(compilation, sources, { run: [...exports.keys()], wanted: whole, byName }),
      ...regexNote(compilation, withoutRegex, target.hasRuntime),
      ...partsNotes(
        compilation,
        [...exports.keys()].filter((name) => whole.includes(name)),
        target,
      ),
      ...clashNotes(compilation, target.hasRuntime ? compiled : []),
      ...leftOutNote(compilation, whole, sources),
    ],
  };
}

/** The roles in which a production can be exported. */
export function rolesOf(compilation: Compilation, name: string, target: ModuleTarget): Role[] {
  return exportedRoles(kindOf(compilation.languages.get(name)!), target).filter(
    (role) =>
      !lacks(compilation.grammar, name, role) && !regexFailureOf(compilation, name, role, target),
  );
}

/** Why a production cannot have a role, if no regex was found for it. */
function regexFailureOf(
  compilation: Compilation,
  name: string,
  role: Role,
  { syntax, hasRuntime }: ModuleTarget,
): GaveUp | undefined {
  // With no runtime, nothing is left of a production that has no regex.
  const needed = roles[role].needsRegex ?? (hasRuntime ? undefined : "regex");
  return needed && failureOf(() => moduleRegexOf(compilation, syntax, name, needed));
}

/** Says which productions name parts, and yet have no `parseP`. */
function partsNotes(
  compilation: Compilation,
  names: readonly string[],
  target: ModuleTarget,
): Diagnostic[] {
  return names.flatMap((name) => {
    const isExpected = target.hasRuntime && !lacks(compilation.grammar, name, "parse");
    const failure = isExpected && regexFailureOf(compilation, name, "parse", target);
    if (!failure) return [];
    const reason = lineOf(regexError(compilation, name, failure));
    return note("left out", words`left out ${identifierOf(stemOf(name), "parse")} (${reason})`);
  });
}

/** Why a production does not have a role that others of its kind have. */
function lacks(grammar: Grammar, name: string, role: Role): string | undefined {
  if (roles[role].needsValues && !valuesOf(grammar, name))
    return `${name} is not a choice of two or more case-sensitive literals`;
  if (role === "parse" && !hasParts(grammar.get(name)!.expression)) return `${name} names no parts`;
  const other = roles[role].yields && namesByStem(grammar).get(identifierOf(stemOf(name), role));
  return other && `the production ${other} has that name`;
}

const namesByStem = memoize(
  (grammar: Grammar) => new Map(namesToAskFor(grammar).map((name) => [stemOf(name), name])),
);

/** Says which lists of words were left out because their names are taken. */
function clashNotes({ grammar }: Compilation, names: readonly string[]): Diagnostic[] {
  return names.flatMap((name) => {
    const cause = valuesOf(grammar, name) && lacks(grammar, name, "values");
    const list = identifierOf(stemOf(name), "values");
    return cause
      ? note("clash", `the words of ${name} are not exported as ${list}, as ${cause}`)
      : [];
  });
}

/** Those helpers among `offered` whose productions the grammar has. */
export function possibleHelpers(
  offered: readonly string[],
  compilation: Compilation,
  library: Library,
): string[] {
  const possible = offered.filter((name) => unmetNeeds(name, compilation, library).length === 0);
  // A few helpers need no production. They would be noise in a grammar that is not about XML.
  return needsOf(library, possible).length > 0 ? possible : [];
}

/**
 * Whether one of some productions exports something under a helper's name. A production called
 * `Binding` has its own `explainBinding`, and a `QName` with named parts has its own `parseQName`.
 */
export function isHidden(
  helper: string,
  productions: Iterable<string>,
  rolesOfProduction: (name: string) => readonly Role[],
): boolean {
  const { stem, role } = parseIdentifier(helper);
  if (roles[role].kind === "type") return false;
  return [...productions].some(
    (name) => stemOf(name) === stem && rolesOfProduction(name).includes(role),
  );
}

function requireExport(
  { production, role }: Single,
  compilation: Compilation,
  target: ModuleTarget,
): void {
  const kind = kindOf(compilation.languages.get(production)!);
  const name = (other: Role): string => identifierOf(stemOf(production), other);
  const offered = exportedRoles(kind, target);
  if (!offered.includes(role)) {
    if (!target.hasRuntime) throw notOffered(name(role));
    const cause = `there is no ${name(role)}, as ${production} is a ${kind}`;
    const others = rolesOf(compilation, production, target).map(name);
    throw new UsageError(`${cause}; it has ${others.join(", ")}`);
  }
  const cause = lacks(compilation.grammar, production, role);
  if (cause) throw new UsageError(`there is no ${name(role)}, as ${cause}`);
  const failure = regexFailureOf(compilation, production, role, target);
  if (!failure) return;
  const hasRegex = role === "pattern" && !regexFailureOf(compilation, production, "regex", target);
  const instead = `a pattern never looks ahead, so use ${name("regex")}, which does`;
  throw new GrammarError([
    regexError(compilation, production, failure, hasRegex ? instead : undefined),
  ]);
}

function unmetNeeds(helper: string, compilation: Compilation, library: Library): Need[] {
  return needsOf(library, [helper]).filter(
    (need) => need.kind !== "optional" && !isMet(need, compilation),
  );
}

function requireNeeds(
  helper: string,
  compilation: Compilation,
  sources: Sources,
  library: Library,
): void {
  const unmet = unmetNeeds(helper, compilation, library);
  const names = unmet.flatMap(({ production }) => production ?? []);
  requireCompiled(compilation, names, sources);
  const lacking = unmet.map(({ name, kind }) => {
    if (isLimited(compilation.languages.get(name) ?? []))
      return `${name} with no limit on its length`;
    return compilation.grammar.has(name) ? `${name} as a ${kind}` : name;
  });
  if (lacking.length === 0) return;
  const list = [...new Set(lacking)].join(" and ");
  throw new UsageError(
    words`${helper} needs ${list}, which this grammar lacks; ${flag(sources.fromFiles.length > 0 ? "import" : "edition")} or a file can add that`,
  );
}
