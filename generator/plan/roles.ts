// A role is one thing that a production can become in a module, such as its predicate or its table.
// To add an export, add a row here and its printer in emit/productions.ts.

import type { Kind } from "../automata/language.js";
import type { Messages } from "../compile/messages.js";
import type { ModuleTarget } from "./contents/module-target.js";
import type { Predicate } from "./contents/predicate.js";
import type { Runs } from "./contents/runs.js";

/** What is known about a production when its needs are worked out. */
export interface Traits {
  readonly kind: Kind;
  /** Not set if the module has neither its predicate nor its regex. */
  readonly predicate: Predicate | undefined;
  /**
   * How its regex is written. So as not to say a long one twice, it may be made from the pattern:
   * by `anchored` of runtime/, or by joining strings if the module cannot have that.
   */
  readonly regexForm: "literal" | "anchored" | "joined";
  /** Whether its table is too large to be written out. */
  readonly isPacked: boolean;
  readonly runs: Runs;
  /** Not set if the module has no message about it. */
  readonly messages: Messages | undefined;
}

/** The other roles of the same production, and the declarations of runtime/, that something uses. */
interface Needs<Name extends string> {
  readonly roles?: Name[];
  readonly runtime?: string[];
}

interface Row<Name extends string> {
  /**
   * The identifier. `%` stands for the production's stem, which is its name as `stemOf` writes it.
   */
  readonly name: `${string}%${string}`;
  readonly kind: "type" | "function" | "constant";
  /** The kinds of production that export it. With none, it is only used inside a module. */
  readonly exportedBy: readonly Kind[];
  /** Those that still export it if the module's target has no runtime. */
  readonly withoutRuntime?: readonly Kind[];
  /** Whether it can only be had if the production has a regex. */
  readonly needsRegex?: true;
  /** Whether it can only be had if the production's rule lists words. */
  readonly needsValues?: true;
  /** Set if there were releases without it. Then a production keeps a name that clashes with it. */
  readonly yields?: true;
  readonly needs?: (traits: Traits) => Needs<Name>;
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
  type: { name: "%", kind: "type", exportedBy: ["string"], withoutRuntime: ["string"] },
  values: {
    name: "%Values",
    kind: "constant",
    exportedBy: ["class", "string"],
    needsValues: true,
    yields: true,
  },
  is: {
    name: "is%",
    kind: "function",
    exportedBy: ["class", "string"],
    withoutRuntime: ["string"],
    needs: ({ predicate }) => needsOfPredicate(predicate),
    types: { own: true },
  },
  assert: {
    name: "assert%",
    kind: "function",
    exportedBy: ["string"],
    needs: () => ({ roles: ["is", "automaton"], runtime: ["firstMismatch", "ValidationError"] }),
    types: { own: true },
  },
  as: {
    name: "as%",
    kind: "function",
    exportedBy: ["string"],
    yields: true,
    needs: () => ({ roles: ["assert"] }),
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
    withoutRuntime: ["class", "string"],
    needsRegex: true,
  },
  regex: {
    name: "%Regex",
    kind: "constant",
    exportedBy: ["class", "string"],
    withoutRuntime: ["class", "string"],
    needsRegex: true,
    needs: ({ regexForm }) => ({
      roles: regexForm === "literal" ? [] : ["pattern"],
      runtime: regexForm === "anchored" ? ["anchored"] : [],
    }),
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
    needs: (traits) => ({ roles: ["table"], runtime: runtimeOfMessages(traits) }),
    types: { runtime: ["Automaton"] },
  },
});

function needsOfPredicate(predicate?: Predicate): Needs<"set" | "regex" | "asciiRegex" | "table"> {
  switch (predicate?.form) {
    case undefined:
      return {};
    case "set":
      return { roles: ["set"], runtime: ["hasChar"] };
    case "regex":
      return { roles: ["regex"] };
    case "ASCII regex":
      return { roles: ["asciiRegex"] };
    case "state table":
      return { roles: ["table"], runtime: ["matches"] };
    case "lookup table":
      return { runtime: ["lookupOf", "hasFlags"] };
    case "regex, then table": {
      const ofTable = needsOfPredicate(predicate.table);
      return { ...ofTable, roles: [...(ofTable.roles ?? []), "regex"] };
    }
  }
}

/** A module gets the code for a kind of message only if it can give that message. */
function runtimeOfMessages({ isPacked, messages }: Traits): string[] {
  const { words = [], restrictions = [] } = messages ?? {};
  return [
    ...(isPacked ? ["unpackExpected"] : []),
    ...(words.length > 0 ? ["expectWords"] : []),
    ...restrictions.flatMap((one) => ["findRestriction", one.isPacked ? "unpack" : "tableOf"]),
  ];
}

export type Role = keyof typeof roles;

// Object.keys forgets which keys it was given.
export const allRoles = Object.keys(roles) as Role[];

export const publicRoles = allRoles.filter((role) => roles[role].exportedBy.length > 0);

/** Those that `--only` can name. A type cannot be named, as its name is the production's. */
export const singleRoles = publicRoles.filter((role) => roles[role].kind !== "type");

/** The roles in which a production of some kind is exported. */
export function exportedRoles(kind: Kind, { hasRuntime }: ModuleTarget): Role[] {
  const column = hasRuntime ? "exportedBy" : "withoutRuntime";
  return allRoles.filter((role) => roles[role][column]?.includes(kind));
}

/** Some roles of a production, and all the others that they need. */
export function withNeeds(wanted: readonly Role[], traits: Traits): Set<Role> {
  const all = new Set(wanted);
  for (const role of all) {
    const needed = [...(roles[role].needs?.(traits).roles ?? []), ...ownTypeOf(role, traits)];
    for (const other of needed) all.add(other);
  }
  return all;
}

/** A class has no type of its own. */
export function ownTypeOf(role: Role, { kind }: Traits): Role[] {
  return roles[role].types?.own && kind === "string" ? ["type"] : [];
}

/** The function of runtime/ with which a scanner walks its table. */
export function scannerOf({ runs }: Traits): string {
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
