// A role is one thing that a production can become in a module, such as its predicate or its table.
// To add an export, add a row here and its printer in emit/productions.ts.
//
// `check` loads this file and should start quickly, so it imports only types.

import type { Kind } from "../automata/language.js";
import type { Messages } from "../compile/messages.js";
import type { StartAndRun } from "./tables/lookups.js";
import type { ModuleTarget } from "./module-target.js";
import type { Parts } from "./members/parts.js";
import type { Predicate } from "./members/predicate.js";
import type { Runs } from "./members/runs.js";

/** What is known about a production when its needs are worked out. */
export interface Traits {
  readonly kind: Kind;
  /** A class has no type, and neither has a production that only the helpers know. */
  readonly hasType: boolean;
  /** Not set if the module has neither its predicate nor its regex. */
  readonly predicate: Predicate | undefined;
  /**
   * How its regex is written. So as not to say a long one twice, it may be made from the pattern:
   * by `anchored` of runtime/, or by joining strings if the module cannot have that.
   */
  readonly regexForm: "literal" | "anchored" | "joined";
  /** The words that its rule lists, if it does. */
  readonly values: readonly string[] | undefined;
  /** Not set if the module does not have its `parseP`. */
  readonly parts: Parts | undefined;
  /** Set if its scanner runs a lookup table for these sets, and not its state table. */
  readonly scanner: StartAndRun | undefined;
  /** Whether its table needs counters beside it. */
  readonly hasCounters: boolean;
  readonly runs: Runs;
  /** Not set if the module has no message about it. */
  readonly messages: Messages | undefined;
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
  /** The regex that it is made from. It can only be had if the production has that. */
  readonly needsRegex?: "regex" | "pattern" | "parts";
  /** Whether it can only be had if the production's rule lists words. */
  readonly needsValues?: true;
  /** Set if there were releases without it. Then a production keeps a name that clashes with it. */
  readonly yields?: true;
  /** The other roles of the same production that its code uses. */
  readonly needs?: (traits: Traits) => Name[];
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
    needs: () => ["ranges"],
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
    needs: ({ predicate }) => [
      ...needsOfPredicate(predicate),
      ...(predicate && "inAscii" in predicate && predicate.inAscii ? ["inAscii" as const] : []),
    ],
    types: { own: true },
  },
  assert: {
    name: "assert%",
    kind: "function",
    exportedBy: ["string"],
    needs: () => ["is", "automaton"],
    types: { own: true },
  },
  as: {
    name: "as%",
    kind: "function",
    exportedBy: ["string"],
    yields: true,
    needs: () => ["assert"],
    types: { own: true },
  },
  parse: {
    name: "parse%",
    kind: "function",
    exportedBy: ["class", "string"],
    needsRegex: "parts",
    yields: true,
    needs: ({ parts }) => [
      "partsRegex",
      "automaton",
      ...(parts?.exactUpTo === Infinity ? [] : ["is" as const]),
    ],
  },
  explain: {
    name: "explain%",
    kind: "function",
    exportedBy: ["string"],
    needs: () => ["is", "automaton"],
    types: { runtime: ["Explanation"] },
  },
  scan: {
    name: "scan%",
    kind: "function",
    exportedBy: ["string"],
    needs({ scanner, runs, hasCounters }) {
      if (scanner) return [];
      return runs.size > 0 ? ["table", "runs"] : [hasCounters ? "counting" : "table"];
    },
  },
  pattern: {
    name: "%Pattern",
    kind: "constant",
    exportedBy: ["class", "string"],
    withoutRuntime: ["class", "string"],
    needsRegex: "pattern",
  },
  regex: {
    name: "%Regex",
    kind: "constant",
    exportedBy: ["class", "string"],
    withoutRuntime: ["class", "string"],
    needsRegex: "regex",
    needs: ({ regexForm }) => (regexForm === "literal" ? [] : ["pattern"]),
  },
  asciiRegex: { name: "%AsciiRegex", kind: "constant", exportedBy: [], needsRegex: "regex" },
  inAscii: { name: "%InAscii", kind: "constant", exportedBy: [] },
  partsRegex: { name: "%PartsRegex", kind: "constant", exportedBy: [], needsRegex: "parts" },
  table: { name: "%Table", kind: "constant", exportedBy: [] },
  counting: { name: "%Counting", kind: "constant", exportedBy: [], needs: () => ["table"] },
  runs: { name: "%Runs", kind: "constant", exportedBy: [] },
  automaton: {
    name: "%Automaton",
    kind: "constant",
    exportedBy: [],
    needs: ({ hasCounters }) => [hasCounters ? "counting" : "table"],
  },
});

function needsOfPredicate(
  predicate?: Predicate,
): ("set" | "regex" | "asciiRegex" | "table" | "counting")[] {
  switch (predicate?.form) {
    case undefined:
    case "lookup table":
      return [];
    case "set":
    case "regex":
      return [predicate.form];
    case "ASCII regex":
      return ["asciiRegex"];
    case "state table":
      return ["table"];
    case "table with counters":
      return ["counting"];
    case "regex, then table":
      return [...needsOfPredicate(predicate.table), "regex"];
  }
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
    const needed = [...(roles[role].needs?.(traits) ?? []), ...ownTypeOf(role, traits)];
    for (const other of needed) all.add(other);
  }
  return all;
}

/** The production's type, if a role has that in its signature. */
export function ownTypeOf(role: Role, { hasType }: Traits): Role[] {
  return roles[role].types?.own && hasType ? ["type"] : [];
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
