import type { Grammar } from "../read/syntax.js";
import { type Complaint, throwIfAny } from "../report/errors.js";

/** What a production can become, in the order of a module, with what goes round its stem. */
const affixes = {
  ranges: ["", "Ranges"],
  set: ["", "Set"],
  type: ["", ""],
  is: ["is", ""],
  assert: ["assert", ""],
  explain: ["explain", ""],
  scan: ["scan", ""],
  pattern: ["", "Pattern"],
  regex: ["", "Regex"],
  longRegex: ["", "LongRegex"],
  table: ["", "Table"],
  shortcuts: ["", "Shortcuts"],
  automaton: ["", "Automaton"],
} as const;

export type Role = keyof typeof affixes;

// Object.keys forgets which keys it was given.
export const roles = Object.keys(affixes) as Role[];

export const exportedRoles = {
  class: ["is", "pattern", "regex"],
  string: ["type", "is", "assert", "explain", "scan", "pattern", "regex"],
} as const satisfies Record<string, readonly Role[]>;

export const publicRoles: readonly Role[] = exportedRoles.string;

export function identifierOf(stem: string, role: Role): string {
  const [prefix, suffix] = affixes[role];
  return prefix + stem + suffix;
}

/** The inverse of `identifierOf`. A name with no affix is a type. */
export function parseIdentifier(identifier: string): { stem: string; role: Role } {
  for (const role of roles.filter((candidate) => candidate !== "type")) {
    const [prefix, suffix] = affixes[role];
    if (identifier.startsWith(prefix) && identifier.endsWith(suffix)) {
      return { stem: identifier.slice(prefix.length, identifier.length - suffix.length), role };
    }
  }
  return { stem: identifier, role: "type" };
}

/** A production's name with its first letter, and each one after a hyphen, in upper case. */
export function stemOf(name: string): string {
  return name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
}

/**
 * A distinct stem for each production. Those in `fixed` must have the stem that their name gives.
 * The others are only used inside the module, and make way with a `$`.
 */
export function stemsOf(grammar: Grammar, fixed: readonly string[]): Map<string, string> {
  const owners = new Map<string, string>();
  const complaints: Complaint[] = [];
  for (const name of new Set(fixed)) {
    const other = owners.get(stemOf(name));
    if (other === undefined) owners.set(stemOf(name), name);
    else {
      const clash = `${name} and ${other} would both be exported as is${stemOf(name)}`;
      const message = `${clash}; rename one, or leave one out with --only`;
      complaints.push({ place: grammar.get(name)!, message });
    }
  }
  throwIfAny(complaints);

  for (const name of grammar.keys()) {
    let stem = stemOf(name);
    while ((owners.get(stem) ?? name) !== name) stem += "$";
    owners.set(stem, name);
  }
  return new Map(Array.from(owners, ([stem, name]) => [name, stem]));
}
