import { kindOf } from "../automata/limits/limited-language.js";
import { type Compilation, compile } from "../compile/compile.js";
import type { CompileError } from "../compile/errors.js";
import { reasonsFor, review } from "../diagnose/diagnose.js";
import { loadLibrary } from "../files/read/library.js";
import type { GrammarOptions } from "../files/read/load.js";
import { bindLibrary, ownHelpers } from "../plan/exports/helpers.js";
import { es2020 } from "../plan/module-target.js";
import { isHidden, possibleHelpers, rolesOf } from "../plan/exports/select.js";
import { identifierOf, singleRoles, stemOf } from "../plan/roles.js";
import { formatNotes, formatWords, lineOf } from "../report/text.js";
import { loadGrammar } from "./grammar.js";

export interface ListedProduction {
  readonly name: string;
  readonly kind: "class" | "string" | CompileError["kind"];
  /** For one that does not compile, the cause and its place. */
  readonly reason?: string;
}

export interface ListResult {
  readonly productions: readonly ListedProduction[];
  /** For each production that compiles, its single exports. `only` takes these too. */
  readonly exports: ReadonlyMap<string, readonly string[]>;
  /** All else that `only` takes for this grammar. */
  readonly helpers: readonly string[];
  readonly notes: readonly string[];
}

/** Every production of a grammar, and what it can become. */
export async function list(options: GrammarOptions = {}): Promise<ListResult> {
  const sources = await loadGrammar(options);
  const { grammar, edition, fromFiles, written } = sources;
  const compilation = compile(grammar, written);
  const notes = formatNotes(review(compilation, sources, { wanted: fromFiles, byName: false }));
  const { languages, errors } = compilation;
  const reasons = reasonsFor(compilation, written, sources);
  const productions = Array.from(written, (name): ListedProduction => {
    const failure = errors.get(name);
    if (!failure) return { name, kind: kindOf(languages.get(name)!) };
    return { name, kind: failure.kind, reason: formatWords(lineOf(reasons.get(name)!)) };
  });
  let exports: ListResult["exports"] | undefined;
  const library = bindLibrary(loadLibrary(), sources);
  const compiled = [...written].filter((name) => languages.has(name));
  const helpers = [
    ...possibleHelpers(ownHelpers(library.helpers, grammar, library), compilation, library).filter(
      (helper) => !isHidden(helper, compiled, (name) => rolesOf(compilation, name, es2020)),
    ),
    ...(edition?.xmlVersion === undefined ? [] : ["xmlVersion"]),
  ];
  return {
    productions,
    // Whether a production has a regex is only known once that has been derived, which is slow.
    get exports() {
      return (exports ??= exportsOf(compilation, written));
    },
    helpers,
    notes,
  };
}

function exportsOf(compilation: Compilation, written: ReadonlySet<string>): ListResult["exports"] {
  const names = [...compilation.languages.keys()].filter((name) => written.has(name));
  const singlesOf = (name: string): string[] =>
    rolesOf(compilation, name, es2020)
      .filter((role) => singleRoles.includes(role))
      .map((role) => identifierOf(stemOf(name), role));
  return new Map(names.map((name) => [name, singlesOf(name)]));
}
