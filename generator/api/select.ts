import { type Compilation, compile } from "../compile/compile.js";
import { classOf, kindOf, type Language } from "../compile/language.js";
import { limitComplaint } from "../compile/obstacles.js";
import { brandFinder, type Ranked } from "../compile/supertypes.js";
import { isMetBy, type Library, type Need, needsOf } from "../emit/library.js";
import { exportedRoles, identifierOf, type Role, stemOf } from "../emit/names.js";
import { moduleRegexOf } from "../emit/module-regex.js";
import type { Selection } from "../emit/selection.js";
import { LimitExceeded, limits } from "../limits.js";
import { GrammarError, UsageError } from "../report/errors.js";
import { leftOutNote, notesOn, regexNote, requireCompiled } from "./diagnose.js";
import type { Loaded } from "../files/load.js";
import type { Request, Single } from "./request.js";

/** What a production gets that is only compiled for its name and its place among the types. */
const stepsUnasked = 10 * limits.fewSteps;

/** Compiles what a request needs, and settles what the module exports. */
export function select(
  request: Request,
  loaded: Loaded,
  library: Library,
): { selection: Selection; notes: string[] } {
  const { whole, singles, strict, xmlVersion } = request;
  const wanted = [...whole, ...singles.map(({ production }) => production)];
  const needed = needsOf(library, request.helpers).map(({ production }) => production);
  const { grammar } = loaded;
  // In the grammar's order, so that the order of the names makes no difference.
  const roots = new Set([...wanted, ...needed]);
  const compilation = compile(
    grammar,
    [...grammar.keys()].filter((name) => roots.has(name)),
  );

  const compiled = whole.filter((name) => compilation.languages.has(name));
  const required = strict || compiled.length === 0 ? wanted : (loaded.edition?.productions ?? []);
  requireCompiled(compilation, required);
  if (strict) for (const helper of request.helpers) requireNeeds(helper, compilation, library);
  const helpers = strict ? request.helpers : possibleHelpers(request.helpers, compilation, library);

  const exports = new Map<string, Role[]>();
  const withoutRegex = new Map<string, LimitExceeded>();
  for (const name of compiled) {
    const language = compilation.languages.get(name)!;
    const regex = moduleRegexOf(language);
    if (regex instanceof LimitExceeded) withoutRegex.set(name, regex);
    exports.set(name, rolesOf(language));
  }
  for (const single of singles) {
    requireExport(single, compilation);
    exports.set(single.production, [...(exports.get(single.production) ?? []), single.role]);
  }

  const exportsError = whole.length > 0 || helpers.length > 0;
  return {
    selection: {
      compilation,
      exports,
      helpers,
      exportsError,
      xmlVersion,
      ...survey(compilation, loaded),
    },
    notes: [
      ...notesOn(compilation, [...exports.keys()]),
      ...regexNote(compilation, withoutRegex),
      ...leftOutNote(compilation, whole),
    ],
  };
}

/** The roles in which a production can be exported. */
export function rolesOf(language: Language): Role[] {
  const hasRegex = !(moduleRegexOf(language) instanceof LimitExceeded);
  return exportedRoles[kindOf(language)].filter((role) => hasRegex || !needsRegex(role));
}

/** Those of `offered` for which the grammar has what they need. */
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
 * Looks at the whole grammar, whatever was asked for, so that a production has the same type in
 * every module. An edition's own exports rank first, so that no file can change theirs.
 */
function survey(asked: Compilation, loaded: Loaded): Pick<Selection, "classes" | "brandsOf"> {
  const { languages } = compile(asked.grammar, asked.grammar.keys(), stepsUnasked);
  const fromFiles = new Set(loaded.fromFiles);
  const rankOf = (name: string): number => {
    if (!languages.has(name)) return 3;
    return loaded.edition?.productions.includes(name) ? 0 : fromFiles.has(name) ? 2 : 1;
  };
  const all = [...asked.grammar.keys()].flatMap((name): Ranked | [] => {
    const language = languages.get(name) ?? asked.languages.get(name);
    return language ? { name, language, rank: rankOf(name) } : [];
  });
  return {
    classes: all.flatMap(({ name, language }) => {
      const set = classOf(language);
      return set ? { name, set } : [];
    }),
    brandsOf: brandFinder(all.filter(({ language }) => !classOf(language))),
  };
}

function needsRegex(role: Role): boolean {
  return role === "pattern" || role === "regex";
}

function requireExport({ production, role }: Single, { grammar, languages }: Compilation): void {
  const language = languages.get(production)!;
  const name = (other: Role): string => identifierOf(stemOf(production), other);
  const all: readonly Role[] = exportedRoles[kindOf(language)];
  if (!all.includes(role)) {
    const choice = all.map(name).join(", ");
    throw new UsageError(
      `there is no ${name(role)}, as ${production} is a class; it has ${choice}`,
    );
  }
  const regex = needsRegex(role) ? moduleRegexOf(language) : undefined;
  if (regex instanceof LimitExceeded) {
    throw new GrammarError([limitComplaint(grammar.get(production)!, regex)]);
  }
}

function unmetNeeds(helper: string, compilation: Compilation, library: Library): Need[] {
  const isMet = isMetBy(compilation);
  return needsOf(library, [helper]).filter((need) => need.kind !== "optional" && !isMet(need));
}

function requireNeeds(helper: string, compilation: Compilation, library: Library): void {
  const unmet = unmetNeeds(helper, compilation, library);
  requireCompiled(
    compilation,
    unmet.map((need) => need.production),
  );
  const lacking = unmet.map(({ production, kind }) =>
    compilation.grammar.has(production) ? `${production} as a ${kind}` : production,
  );
  if (lacking.length === 0) return;
  const list = [...new Set(lacking)].join(" and ");
  throw new UsageError(
    `${helper} needs ${list}, which this grammar lacks; add --edition or a file`,
  );
}
