import { type Compilation, compile } from "../compile/compile.js";
import { regexOf } from "../compile/regex.js";
import { patternCode } from "../emit/pattern.js";
import { LimitExceeded, withinLimits } from "../limits.js";
import type { Edition } from "../editions.js";
import type { Grammar } from "../read/syntax.js";
import { UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import { isMetBy, needsOf } from "../emit/closure.js";
import type { Library } from "../emit/library.js";
import type { Selection } from "../emit/module.js";
import { requireCompiled } from "./diagnose.js";

/** Names as plain as these should not turn up in a module unasked. */
const onlyOnRequest = ["name", "qname"];

/** Exactly the productions and helpers named. Each of them has to work. */
export function selectOnly(
  only: readonly string[],
  grammar: Grammar,
  edition: Edition | undefined,
  library: Library,
): Selection {
  const extras = [...library.helpers, ...(edition?.xmlVersion === undefined ? [] : ["xmlVersion"])];
  const unknown = only.find((name) => !grammar.has(name) && !extras.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, [...grammar.keys(), ...extras]);
    throw new UsageError(`${unknown} is neither a production of this grammar nor a helper${hint}`);
  }
  const asked = (name: string): boolean => only.includes(name) && !grammar.has(name);
  const productions = [...new Set(only)].filter((name) => grammar.has(name));
  const helpers = library.helpers.filter(asked);
  const compilation = compileFor(productions, helpers, grammar, library);
  requireCompiled(compilation, productions);
  for (const helper of helpers) requireNeeds(helper, compilation, library);
  const xmlVersion = asked("xmlVersion") ? edition?.xmlVersion : undefined;
  return {
    compilation,
    productions,
    withoutRegex: regexLimits(compilation, productions),
    helpers,
    xmlVersion,
  };
}

/** An edition's exports, those of `fromFiles` that compile, and the helpers that these allow. */
export function selectAll(
  fromFiles: readonly string[],
  grammar: Grammar,
  edition: Edition | undefined,
  library: Library,
): Selection {
  const wanted = [...new Set([...(edition?.productions ?? []), ...fromFiles])];
  const offered =
    edition?.toolkit === false
      ? []
      : library.helpers.filter((name) => !onlyOnRequest.includes(name));
  const compilation = compileFor(wanted, offered, grammar, library);
  const productions = wanted.filter((name) => compilation.languages.has(name));
  requireCompiled(compilation, productions.length === 0 ? wanted : (edition?.productions ?? []));

  const needs = new Map(offered.map((name) => [name, needsOf(library, name, compilation)]));
  const possible = offered.filter((name) => needs.get(name)!.every(isMetBy(compilation)));
  // A few helpers need no production. They would be noise in a grammar that is not about XML.
  const helpers = possible.some((name) => needs.get(name)!.length > 0) ? possible : [];
  return {
    compilation,
    productions,
    withoutRegex: regexLimits(compilation, productions),
    helpers,
    xmlVersion: edition?.xmlVersion,
  };
}

function regexLimits(
  { languages }: Compilation,
  productions: readonly string[],
): Map<string, string> {
  return new Map(
    productions.flatMap((name) => {
      const code = withinLimits(() => patternCode(regexOf(languages.get(name)!), () => ""));
      return code instanceof LimitExceeded ? [[name, code.message]] : [];
    }),
  );
}

function compileFor(
  productions: readonly string[],
  helpers: readonly string[],
  grammar: Grammar,
  library: Library,
): Compilation {
  const needed = helpers.flatMap((name) => needsOf(library, name)).map((need) => need.production);
  return compile(grammar, [...productions, ...needed.filter((name) => grammar.has(name))]);
}

function requireNeeds(helper: string, compilation: Compilation, library: Library): void {
  const isMet = isMetBy(compilation);
  const unmet = needsOf(library, helper, compilation).filter((need) => !isMet(need));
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
