// The first step of a plan: from the names of `--only`, or from none, to what the user asks for.

import { chooseAmong } from "../../diagnose/choices.js";
import { editionHint } from "../../diagnose/editions.js";
import type { Edition } from "../../editions.js";
import { append } from "../../lists.js";
import { clauses, type Located } from "../../report/diagnostic.js";
import { UsageError } from "../../report/errors.js";
import { didYouMean } from "../../report/nearest.js";
import type { Sources } from "../../resolve/sources.js";
import { hasParts, namesLike, namesToAskFor } from "../../syntax/tree.js";
import { identifierOf, parseIdentifier, type Role, roles, singleRoles, stemOf } from "../roles.js";
import { ownHelpers } from "./helpers.js";
import { type Library, needsOf } from "./library.js";
import { type ModuleTarget, notOffered } from "../module-target.js";

export interface Request {
  /** Productions that bring all of their exports. */
  readonly whole: readonly string[];
  readonly singles: readonly Single[];
  readonly helpers: readonly string[];
  readonly xmlVersion: string | undefined;
  readonly target: ModuleTarget;
  /** Whether the user named each of these. If so, one that cannot be had is an error. */
  readonly byName: boolean;
  /** On the names that could have meant another production. */
  readonly notes: readonly Located[];
}

/** One export of a production. */
export interface Single {
  readonly production: string;
  readonly role: Role;
}

/** Names as plain as these should not turn up in a module unasked. */
const onlyOnRequest = ["name", "qname", "default"];

/** The request for the names in `only`, or without it for all that the grammar has to offer. */
export function requestOf(
  { only, target }: { readonly only: readonly string[] | undefined; readonly target: ModuleTarget },
  sources: Sources,
  library: Library,
): Request {
  const request = only ? requestOnly(only, sources, library) : requestAll(sources, library);
  if (target.hasRuntime) return { ...request, target };
  const [extra] = [...request.helpers, ...(request.xmlVersion ? ["xmlVersion"] : [])];
  if (only && extra !== undefined) throw notOffered(extra);
  return { ...request, helpers: [], xmlVersion: undefined, target };
}

/** An edition's exports, the productions of the files, and the helpers that suit them. */
function requestAll(
  { grammar, edition, fromFiles }: Sources,
  library: Library,
): Omit<Request, "target"> {
  const common = library.helpers.filter((name) => !onlyOnRequest.includes(name));
  return {
    whole: [...new Set([...(edition?.productions ?? []), ...fromFiles])],
    singles: [],
    helpers: ownHelpers(edition?.helpers ?? common, grammar, library),
    xmlVersion: edition?.xmlVersion,
    byName: false,
    notes: [],
  };
}

/** Exactly what is named. A name is taken for a production first, then an export, then a helper. */
function requestOnly(
  typed: readonly string[],
  sources: Sources,
  library: Library,
): Omit<Request, "target"> {
  const { grammar } = sources;
  const helpers = [...library.helpers, "ValidationError"];
  const extras = extrasOf(sources, library);
  const singles = singlesOf(sources);

  const notes: Located[] = [];
  const choose = (names: readonly string[], word: string): string => {
    const chosen = chooseAmong(names, word, sources);
    notes.push(...chosen.notes);
    return chosen.name;
  };
  const singleOf = (word: string): Single | [] => {
    const claims = singles.get(word);
    return claims
      ? {
          ...claims[0]!,
          production: choose(
            claims.map((one) => one.production),
            word,
          ),
        }
      : [];
  };

  const only = typed.map((word) => {
    const names = extras.includes(word) || singles.has(word) ? [] : namesLike(grammar, word);
    return names.length > 0 ? choose(names, word) : word;
  });
  const others = only.filter((name) => !grammar.has(name));
  const allUnknown = others.filter((name) => !extras.includes(name) && !singles.has(name));
  const [unknown] = allUnknown;
  if (unknown !== undefined) {
    const candidates = [...namesToAskFor(grammar), ...extras, ...singles.keys()];
    const stems = [...allUnknown, ...only].map((name) => parseIdentifier(name).stem);
    const hint = editionHint(stems, sources) ?? didYouMean(unknown, candidates);
    throw new UsageError(
      clauses(`${unknown} is no production, export or helper of this grammar`, hint),
    );
  }
  return {
    whole: [...new Set(only)].filter((name) => grammar.has(name)),
    singles: others.flatMap(singleOf),
    helpers: helpers.filter((name) => others.includes(name) && !singles.has(name)),
    xmlVersion: others.includes("xmlVersion") ? requireOneVersion(sources) : undefined,
    byName: true,
    notes,
  };
}

/**
 * The productions that an export or a helper is built on, or `undefined` if the grammar has nothing
 * of that name. A helper may be built on none, and on some that the grammar lacks.
 */
export function productionsNeededBy(
  word: string,
  sources: Sources,
  library: Library,
): string[] | undefined {
  const claims = singlesOf(sources)
    .get(word)
    ?.map(({ production }) => production);
  if (claims) return [chooseAmong(claims, word, sources).name];
  if (!extrasOf(sources, library).includes(word)) return undefined;
  return (
    needsOf(library, [word])
      .filter(({ name, kind }) => kind !== "optional" || sources.grammar.has(name))
      // No rule of the user's can change a shadowed import, so there is nothing to compare.
      .filter(({ name, production }) => production === name)
      .map(({ name }) => name)
  );
}

/** What `--only` takes that is no production, and no export of one. */
function extrasOf(sources: Sources, library: Library): string[] {
  const version = xmlEditionsOf(sources).length > 0 ? ["xmlVersion"] : [];
  return [...library.helpers, "ValidationError", ...version];
}

/** The editions that `xmlVersion` may come from: the user's own, or else the imported ones. */
function xmlEditionsOf({ edition, imports }: Sources): Edition[] {
  const all = edition?.xmlVersion ? [edition] : imports.map((imported) => imported.edition);
  return all.filter(({ xmlVersion }) => xmlVersion !== undefined);
}

function requireOneVersion(sources: Sources): string | undefined {
  const [first, ...others] = xmlEditionsOf(sources);
  const other = others.find(({ xmlVersion }) => xmlVersion !== first!.xmlVersion);
  if (!other) return first!.xmlVersion;
  const both = `${first!.name} and ${other.name}`;
  throw new UsageError(`xmlVersion differs between the imports ${both}; import only one of them`);
}

/** The exports that the productions of a grammar may have, by their identifiers. Several may claim one. */
function singlesOf({ grammar, fromFiles }: Sources): Map<string, Single[]> {
  const singles = new Map<string, Single[]>();
  // `isA` is for `A` and not for `a`, and in ABNF for the last file's. Imported names come last.
  const all = namesToAskFor(grammar);
  const names = all.filter((name) => !grammar.get(name)!.importedFrom);
  // `--only` finds these in any case.
  const abnfNames = new Set(
    all.flatMap((name) => (grammar.get(name)!.notation === "abnf" ? name.toLowerCase() : [])),
  );
  const firstChoice = [
    ...fromFiles.filter((name) => grammar.get(name)!.notation === "abnf").reverse(),
    ...names.filter((name) => name === stemOf(name)),
    ...names,
    ...all.filter((name) => name === stemOf(name)),
  ];
  for (const production of new Set([...firstChoice, ...all])) {
    for (const role of singleRoles) {
      const identifier = identifierOf(stemOf(production), role);
      if (role === "parse" && !hasParts(grammar.get(production)!.expression)) continue;
      if (roles[role].yields && abnfNames.has(identifier.toLowerCase())) continue;
      append(singles, identifier, { production, role });
    }
  }
  return singles;
}
