// `repair` returns nothing that its automaton refuses, which is the reason for each cast here.

import { typeName } from "../runtime/text.js";
import { checkRepairOptions, repair, type RepairOptions } from "./repair.js";
import type { Name, NCName, Nmtoken, QName } from "./string-productions.js";
import { assertNCName, isName, isNCName, isNmtoken, isQName } from "./string-productions.js";
import { NameAutomaton, NCNameAutomaton } from "./string-productions.js";
import { NmtokenAutomaton, QNameAutomaton } from "./string-productions.js";

/** Makes a valid NCName: `a b` gives `a_b`, and `123` gives `_123`. A valid one stays as it is. */
export function toNCName(text: string, options?: RepairOptions): NCName {
  if (!options && isNCName(text)) return text;
  return repair(text, options ?? {}, NCNameAutomaton) as NCName;
}

/** Makes a valid Name, which may hold colons anywhere. A valid one stays as it is. */
export function toName(text: string, options?: RepairOptions): Name {
  if (!options && isName(text)) return text;
  return repair(text, options ?? {}, NameAutomaton) as Name;
}

/** Makes a valid QName: `a:1:b` gives `a:_1_b`. A valid one stays as it is. */
export function toQName(text: string, options?: RepairOptions): QName {
  if (!options && isQName(text)) return text;
  return repair(text, options ?? {}, QNameAutomaton, NCNameAutomaton) as QName;
}

/** Makes a valid Nmtoken, which may start with a digit. A valid one stays as it is. */
export function toNmtoken(text: string, options?: RepairOptions): Nmtoken {
  if (!options && isNmtoken(text)) return text;
  return repair(text, options ?? {}, NmtokenAutomaton) as Nmtoken;
}

/**
 * `toNCName` over a list, with `_2`, `_3` and so on added to make all results distinct. A text
 * that is already valid keeps its name, at its first occurrence.
 */
export function uniqueNCNames(texts: readonly string[], options?: RepairOptions): NCName[] {
  if (typeof texts !== "object") throw new TypeError(`expected a list, found ${typeName(texts)}`);
  checkRepairOptions(options ?? {}, NCNameAutomaton, NCNameAutomaton);
  const inputs = Array.from(texts);
  const repaired = inputs.map((text) => toNCName(text, options));
  const owners = new Map<string, number>();
  repaired.forEach((base, index) => {
    if (base === inputs[index] && !owners.has(base)) owners.set(base, index);
  });
  // Each name resumes counting where it left off, so the time is linear even if all collide.
  const counts = new Map<string, number>();
  return repaired.map((base, index) => {
    let candidate: string = base;
    while ((owners.get(candidate) ?? index) !== index) {
      const count = (counts.get(base) ?? 1) + 1;
      counts.set(base, count);
      candidate = `${base}_${count}`;
    }
    owners.set(candidate, index);
    assertNCName(candidate);
    return candidate;
  });
}
