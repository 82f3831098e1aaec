// The second step of a plan: compile what is asked for, and decide what the module exports.

import { keyOfLanguage, kindOf, type Language } from "../../automata/language.js";
import { type Compilation, compile } from "../../compile/compile.js";
import { limitError } from "../../compile/errors.js";
import {
  leftOutNote,
  refuseAll,
  regexNote,
  requireCompiled,
  review,
} from "../../diagnose/diagnose.js";
import { LimitExceeded } from "../../limits.js";
import { append } from "../../lists.js";
import { moduleRegexOf } from "../../regex/javascript.js";
import { type Diagnostic, flag, note, words } from "../../report/diagnostic.js";
import { GrammarError, throwIfAny, UsageError } from "../../report/errors.js";
import type { Sources } from "../../resolve/sources.js";
import { type Grammar, namesToAskFor } from "../../syntax/tree.js";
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
import { type ModuleTarget, notOffered } from "./module-target.js";
import type { Request, Single } from "./request.js";
import { valuesOf } from "./values.js";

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
  const withoutRegex = new Map<string, LimitExceeded>();
  const byStem = new Map<string, Language>();
  for (const name of compiled) {
    const language = compilation.languages.get(name)!;
    // RFC 9110's `language-tag` is RFC 5646's `Language-Tag`, and one `isLanguageTag` serves both.
    const twin = byStem.get(stemOf(name));
    if (twin && keyOfLanguage(twin) === keyOfLanguage(language)) continue;
    byStem.set(stemOf(name), language);
    const regex = moduleRegexOf(compilation, name, target.syntax);
    if (regex instanceof LimitExceeded) withoutRegex.set(name, regex);
    const possible = rolesOf(compilation, name, target);
    if (possible.length > 0) exports.set(name, possible);
  }
  if (!target.hasRuntime && (byName || sources.strict || exports.size === 0)) {
    throwIfAny(Array.from(withoutRegex, ([name, limit]) => limitError(grammar.get(name)!, limit)));
  }
  for (const single of singles) {
    requireExport(single, compilation, target);
    append(exports, single.production, single.role);
  }

  const offered = request.helpers.filter((helper) => !isHidden(helper, exports));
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
      ...clashNotes(compilation, target.hasRuntime ? compiled : []),
      ...leftOutNote(compilation, whole, sources),
    ],
  };
}

/** The roles in which a production can be exported. */
export function rolesOf(compilation: Compilation, name: string, target: ModuleTarget): Role[] {
  const hasRegex = !(moduleRegexOf(compilation, name, target.syntax) instanceof LimitExceeded);
  const offered = exportedRoles(kindOf(compilation.languages.get(name)!), target);
  return offered.filter(
    (role) => (hasRegex || !needsRegex(role, target)) && !lacks(compilation.grammar, name, role),
  );
}

/** Why a production does not have a role that others of its kind have. */
function lacks(grammar: Grammar, name: string, role: Role): string | undefined {
  if (roles[role].needsValues && !valuesOf(grammar, name))
    return `${name} is not a choice of two or more case-sensitive literals`;
  const other = roles[role].yields && namesByStem(grammar).get(identifierOf(stemOf(name), role));
  return other && `the production ${other} has that name`;
}

const stems = new WeakMap<Grammar, ReadonlyMap<string, string>>();

function namesByStem(grammar: Grammar): ReadonlyMap<string, string> {
  if (!stems.has(grammar))
    stems.set(grammar, new Map(namesToAskFor(grammar).map((name) => [stemOf(name), name])));
  return stems.get(grammar)!;
}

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

/** With no runtime, nothing is left of a production that has no regex. */
function needsRegex(role: Role, { hasRuntime }: ModuleTarget): boolean {
  return !hasRuntime || roles[role].needsRegex === true;
}

/** Whether a production's export has the helper's name, as one called `Binding` has `explainBinding`. */
function isHidden(helper: string, exports: Selection["exports"]): boolean {
  const { stem, role } = parseIdentifier(helper);
  if (roles[role].kind === "type") return false;
  return [...exports].some(([name, list]) => stemOf(name) === stem && list.includes(role));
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
  const regex = needsRegex(role, target) && moduleRegexOf(compilation, production, target.syntax);
  if (regex instanceof LimitExceeded) {
    throw new GrammarError([limitError(compilation.grammar.get(production)!, regex)]);
  }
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
  const lacking = unmet.map(({ name, kind }) =>
    compilation.grammar.has(name) ? `${name} as a ${kind}` : name,
  );
  if (lacking.length === 0) return;
  const list = [...new Set(lacking)].join(" and ");
  throw new UsageError(
    words`${helper} needs ${list}, which this grammar lacks; ${flag(sources.fromFiles.length > 0 ? "import" : "edition")} or a file can add that`,
  );
}
