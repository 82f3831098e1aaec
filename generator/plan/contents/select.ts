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
import { type Diagnostic, flag, words } from "../../report/diagnostic.js";
import { GrammarError, throwIfAny, UsageError } from "../../report/errors.js";
import type { Sources } from "../../resolve/sources.js";
import { es5Roles, notInEs5 } from "./module-target.js";
import { requireOneEdition } from "./helpers.js";
import { isMet, type Library, type Need, needsOf } from "./library.js";
import type { Request, Single } from "./request.js";
import { identifierOf, parseIdentifier, publicRoles, type Role, roles, stemOf } from "../roles.js";

/** What a module exports, with all that is needed for it compiled. */
export interface Selection {
  readonly compilation: Compilation;
  /** The roles that each production is exported in. The types in their signatures come with them. */
  readonly exports: ReadonlyMap<string, readonly Role[]>;
  readonly helpers: readonly string[];
  /** Whether `ValidationError` is exported too, if anything in the module throws it. */
  readonly exportsError: boolean;
  readonly xmlVersion: string | undefined;
  readonly es5: boolean;
  readonly notes: readonly Diagnostic[];
}

export function select(request: Request, sources: Sources, library: Library): Selection {
  const { whole, singles, byName, xmlVersion, es5 } = request;
  const { grammar, edition } = sources;
  const wanted = [...whole, ...singles.map(({ production }) => production)];
  const needed = needsOf(library, request.helpers).map(({ production }) => production);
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
    const regex = moduleRegexOf(compilation, name, es5);
    if (regex instanceof LimitExceeded) withoutRegex.set(name, regex);
    if (!es5 || !withoutRegex.has(name)) exports.set(name, rolesOf(compilation, name, es5));
  }
  // With --es5, nothing is left of a production that has no regex.
  if (es5 && (byName || sources.strict || exports.size === 0)) {
    throwIfAny(Array.from(withoutRegex, ([name, limit]) => limitError(grammar.get(name)!, limit)));
  }
  for (const single of singles) {
    requireExport(single, compilation, es5);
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
    es5,
    notes: [
      ...request.notes,
      ...review(compilation, sources, { run: [...exports.keys()], wanted: whole, byName }),
      ...regexNote(compilation, withoutRegex, es5),
      ...leftOutNote(compilation, whole, sources),
    ],
  };
}

/** The roles in which a production can be exported. */
export function rolesOf(compilation: Compilation, name: string, es5 = false): Role[] {
  const language = compilation.languages.get(name)!;
  if (es5) return [...es5Roles[kindOf(language)]];
  const hasRegex = !(moduleRegexOf(compilation, name) instanceof LimitExceeded);
  return rolesOfKind(language).filter((role) => hasRegex || !roles[role].needsRegex);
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

function rolesOfKind(language: Language): Role[] {
  return publicRoles.filter((role) => roles[role].exportedBy.includes(kindOf(language)));
}

/** Whether a production's export has the helper's name, as one called `Binding` has `explainBinding`. */
function isHidden(helper: string, exports: Selection["exports"]): boolean {
  const { stem, role } = parseIdentifier(helper);
  if (roles[role].kind === "type") return false;
  return [...exports].some(([name, list]) => stemOf(name) === stem && list.includes(role));
}

function requireExport({ production, role }: Single, compilation: Compilation, es5: boolean): void {
  const language = compilation.languages.get(production)!;
  const name = (other: Role): string => identifierOf(stemOf(production), other);
  if (es5 && !es5Roles[kindOf(language)].includes(role)) throw notInEs5(name(role));
  if (!rolesOfKind(language).includes(role)) {
    const cause = `there is no ${name(role)}, as ${production} is a ${kindOf(language)}`;
    throw new UsageError(`${cause}; it has ${rolesOfKind(language).map(name).join(", ")}`);
  }
  const regex = (es5 || roles[role].needsRegex) && moduleRegexOf(compilation, production, es5);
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
  const names = unmet.map((need) => need.production);
  requireCompiled(compilation, names, sources);
  const lacking = unmet.map(({ production, kind }) =>
    compilation.grammar.has(production) ? `${production} as a ${kind}` : production,
  );
  if (lacking.length === 0) return;
  const list = [...new Set(lacking)].join(" and ");
  throw new UsageError(
    words`${helper} needs ${list}, which this grammar lacks; ${flag(sources.fromFiles.length > 0 ? "import" : "edition")} or a file can add that`,
  );
}
