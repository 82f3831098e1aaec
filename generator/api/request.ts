// From the names of `--only`, or from none, to the productions and helpers that are wanted.

import type { Library } from "../emit/library.js";
import { identifierOf, publicRoles, type Role, stemOf } from "../emit/names.js";
import { UsageError } from "../report/errors.js";
import { didYouMean } from "../report/nearest.js";
import { editionHint } from "./diagnose.js";
import type { Loaded } from "../files/load.js";

export interface Request {
  /** Productions that bring all of their exports. */
  readonly whole: readonly string[];
  readonly singles: readonly Single[];
  readonly helpers: readonly string[];
  readonly xmlVersion: string | undefined;
  /** Whether each of these has to work. Otherwise what does not is left out. */
  readonly strict: boolean;
}

/** One export of a production. */
export interface Single {
  readonly production: string;
  readonly role: Role;
}

/** Names as plain as these should not turn up in a module unasked. */
const onlyOnRequest = ["name", "qname", "default"];

/** An edition's exports, the productions of the files, and the helpers that suit them. */
export function requestAll({ edition, fromFiles }: Loaded, library: Library): Request {
  const common = library.helpers.filter((name) => !onlyOnRequest.includes(name));
  return {
    whole: [...new Set([...(edition?.productions ?? []), ...fromFiles])],
    singles: [],
    helpers: edition?.helpers ?? common,
    xmlVersion: edition?.xmlVersion,
    strict: false,
  };
}

/** Exactly what is named. A production's name wins over any other reading. */
export function requestOnly(only: readonly string[], loaded: Loaded, library: Library): Request {
  const { grammar, edition } = loaded;
  const helpers = [...library.helpers, "ValidationError"];
  const extras = [...helpers, ...(edition?.xmlVersion === undefined ? [] : ["xmlVersion"])];
  const singles = new Map<string, Single>();
  for (const production of grammar.keys()) {
    for (const role of publicRoles.filter((other) => other !== "type")) {
      const name = identifierOf(stemOf(production), role);
      // Of `a` and `A`, it is `A` that `isA` is named after.
      if (!singles.has(name) || production === stemOf(production))
        singles.set(name, { production, role });
    }
  }

  const others = only.filter((name) => !grammar.has(name));
  const unknown = others.find((name) => !extras.includes(name) && !singles.has(name));
  if (unknown !== undefined) {
    const source = editionHint(
      unknown.replace(/^(?:is|assert|explain|scan)|(?:Regex|Pattern)$/, ""),
    );
    const candidates = [...grammar.keys(), ...extras, ...singles.keys()];
    const hint = source === undefined ? didYouMean(unknown, candidates) : `; ${source}`;
    throw new UsageError(`${unknown} is no production, export or helper of this grammar${hint}`);
  }
  return {
    whole: [...new Set(only)].filter((name) => grammar.has(name)),
    singles: others.flatMap((name) => singles.get(name) ?? []),
    helpers: helpers.filter((name) => others.includes(name)),
    xmlVersion: others.includes("xmlVersion") ? edition?.xmlVersion : undefined,
    strict: true,
  };
}
