// A role is one thing that a production can become in a module, such as its predicate or its table.
// To add an export, add a row here and its printer in emit/productions.ts.

import type { Kind } from "../automata/language.js";
import type { Shape } from "./contents/predicate.js";

/** What is known about a production when its needs are worked out. */
export interface Traits extends Shape {
  readonly kind: Kind;
  /** Whether its table is too large to be written out. */
  readonly isPacked: boolean;
  /** Whether its regex is made from its exported pattern, so as not to say a long one twice. */
  readonly sharesPattern: boolean;
}

interface Row<Name extends string> {
  /**
   * The identifier. `%` stands for the production's stem, which is its name as `stemOf` writes it.
   */
  readonly name: `${string}%${string}`;
  readonly kind: "type" | "function" | "constant";
  /** The kinds of production that export it. With none, it is only used inside a module. */
  readonly exportedBy: readonly Kind[];
  /** Whether it can only be had if the production has a regex. */
  readonly needsRegex?: true;
  /** The other roles of the same production, and the declarations of runtime/, that it uses. */
  readonly needs?: (traits: Traits) => { roles?: Name[]; runtime?: string[] };
  /** The types in its signature, which are exported with it: the production's own, or runtime/'s. */
  readonly types?: { own?: true; runtime?: string[] };
}

/** Lets the rows name each other, and has the compiler check those names. */
function table<Name extends string>(
  rows: Record<Name, Row<NoInfer<Name>>>,
): Record<Name, Row<Name>> {
  return rows;
}

/** In the order in which a module has them, so a constant comes after those that it is made from. */
export const roles = table({
  ranges: { name: "%Ranges", kind: "constant", exportedBy: [] },
  set: {
    name: "%Set",
    kind: "constant",
    exportedBy: [],
    needs: () => ({ roles: ["ranges"], runtime: ["setOf"] }),
  },
  type: { name: "%", kind: "type", exportedBy: ["string"] },
  is: {
    name: "is%",
    kind: "function",
    exportedBy: ["class", "string"],
    needs({ kind, predicate, lookup }) {
      if (kind === "class") return { roles: ["set"], runtime: ["hasChar"] };
      if (predicate === "ES5 regex") return { roles: ["regex"] };
      if (predicate === "regex") return { roles: ["asciiRegex"] };
      const regex = predicate === "table" ? [] : (["regex"] as const);
      return lookup
        ? { roles: [...regex], runtime: ["lookupOf", "hasFlags"] }
        : { roles: ["table", ...regex], runtime: ["matches"] };
    },
    types: { own: true },
  },
  assert: {
    name: "assert%",
    kind: "function",
    exportedBy: ["string"],
    needs: () => ({ roles: ["is", "automaton"], runtime: ["firstMismatch", "ValidationError"] }),
    types: { own: true },
  },
  explain: {
    name: "explain%",
    kind: "function",
    exportedBy: ["string"],
    needs: () => ({ roles: ["is", "automaton"], runtime: ["firstMismatch"] }),
    types: { runtime: ["Explanation"] },
  },
  scan: {
    name: "scan%",
    kind: "function",
    exportedBy: ["string"],
    needs: (traits) => ({
      roles: traits.runs.size > 0 ? ["table", "runs"] : ["table"],
      runtime: [scannerOf(traits)],
    }),
  },
  pattern: {
    name: "%Pattern",
    kind: "constant",
    exportedBy: ["class", "string"],
    needsRegex: true,
  },
  regex: {
    name: "%Regex",
    kind: "constant",
    exportedBy: ["class", "string"],
    needsRegex: true,
    needs: ({ sharesPattern, predicate }) =>
      sharesPattern
        ? { roles: ["pattern"], runtime: predicate === "ES5 regex" ? [] : ["anchored"] }
        : {},
  },
  asciiRegex: { name: "%AsciiRegex", kind: "constant", exportedBy: [], needsRegex: true },
  table: {
    name: "%Table",
    kind: "constant",
    exportedBy: [],
    needs: ({ isPacked }) => ({
      runtime: ["alphabetOf", isPacked ? "unpack" : "tableOf"],
    }),
  },
  runs: { name: "%Runs", kind: "constant", exportedBy: [], types: { runtime: ["Runs"] } },
  automaton: {
    name: "%Automaton",
    kind: "constant",
    exportedBy: [],
    needs: () => ({ roles: ["table"] }),
    types: { runtime: ["Automaton"] },
  },
});

export type Role = keyof typeof roles;

// Object.keys forgets which keys it was given.
export const allRoles = Object.keys(roles) as Role[];

export const publicRoles = allRoles.filter((role) => roles[role].exportedBy.length > 0);

/** Those that `--only` can name. A type cannot be named, as its name is the production's. */
export const singleRoles = publicRoles.filter((role) => roles[role].kind !== "type");

/** The function of runtime/ with which a scanner walks its table. */
export function scannerOf({ runs }: Shape): string {
  return runs.size === 0 ? "longestMatch" : "longestMatchByCodePoint";
}

export function identifierOf(stem: string, role: Role): string {
  return roles[role].name.replace("%", () => stem);
}

/** The inverse of `identifierOf`. A name with no prefix or suffix is that of a type. */
export function parseIdentifier(identifier: string): { stem: string; role: Role } {
  for (const role of allRoles.filter((candidate) => roles[candidate].kind !== "type")) {
    const stem = new RegExp(`^${roles[role].name.replace("%", "([A-Z_]\\w*)")}$`).exec(identifier);
    if (stem) return { stem: stem[1]!, role };
  }
  return { stem: identifier, role: "type" };
}

/** A production's name as it stands in identifiers: `name-start` becomes `NameStart`. */
export function stemOf(name: string): string {
  return name.replace(/(?:^|-+)(.?)/g, (_, first: string) => first.toUpperCase());
}
