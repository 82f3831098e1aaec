// `repair` returns nothing that its automaton refuses, which is the reason for each cast here.

import { typeName } from "../runtime/text.js";
import {
  byPortability,
  declaresNamespace,
  nameAutomatonFor,
  ncNameAutomatonFor,
} from "./portable.js";
import { isPortableName, isPortableNCName } from "./portable-productions.js";
import { isPortableNmtoken, isPortableQName } from "./portable-productions.js";
import { PortableNmtokenAutomaton, PortableQNameAutomaton } from "./portable-productions.js";
import { checkRepairOptions, repair, type RepairOptions, requireRepaired } from "./repair.js";
import type { Name, NCName, Nmtoken, QName } from "./string-productions.js";
import { assertNCName, NmtokenAutomaton, QNameAutomaton } from "./string-productions.js";

/**
 * Makes an NCName that every XML parser reads as an ordinary name, of an element or an attribute:
 * `a b` gives `a_b`, `123` gives `_123`, and `xmlns` gives `_xmlns`. With `portable: false`, the
 * result is only sure to be valid.
 */
export function toNCName(text: string, options?: RepairOptions): NCName {
  if (!options && isPortableNCName(text) && text !== "xmlns") return text as NCName;
  const automaton = ncNameAutomatonFor(options?.portable);
  const result = repair(text, options ?? {}, automaton);
  if (!declaresNamespace(result, options?.portable)) return result as NCName;
  requireRepaired("_xmlns", automaton);
  return "_xmlns" as NCName;
}

/**
 * Makes a Name whose characters every XML parser accepts. It may hold colons anywhere, and may be
 * `xmlns`. With `portable: false`, the result is only sure to be valid.
 */
export function toName(text: string, options?: RepairOptions): Name {
  if (!options && isPortableName(text)) return text as Name;
  return repair(text, options ?? {}, nameAutomatonFor(options?.portable)) as Name;
}

/**
 * Makes a QName whose characters every XML parser accepts: `a:1:b` gives `a:_1_b`. Its prefix still
 * has to be declared, and `xmlns` stays. With `portable: false`, the result is only sure to be valid.
 */
export function toQName(text: string, options?: RepairOptions): QName {
  if (!options && isPortableQName(text)) return text as QName;
  const whole = byPortability(options?.portable, {
    portable: PortableQNameAutomaton,
    valid: QNameAutomaton,
  });
  return repair(text, options ?? {}, whole, ncNameAutomatonFor(options?.portable)) as QName;
}

/**
 * Makes an Nmtoken whose characters every XML parser accepts. It may start with a digit. With
 * `portable: false`, the result is only sure to be valid.
 */
export function toNmtoken(text: string, options?: RepairOptions): Nmtoken {
  if (!options && isPortableNmtoken(text)) return text as Nmtoken;
  const choices = { portable: PortableNmtokenAutomaton, valid: NmtokenAutomaton };
  return repair(text, options ?? {}, byPortability(options?.portable, choices)) as Nmtoken;
}

/**
 * `toNCName` over a list, with `_2`, `_3` and so on added to make all results distinct. So every
 * parser reads them, even as the attributes of one element. A text that needs no repair keeps its
 * name, at its first occurrence.
 */
export function uniqueNCNames(texts: readonly string[], options?: RepairOptions): NCName[] {
  if (typeof texts !== "object") throw new TypeError(`expected a list, found ${typeName(texts)}`);
  const automaton = ncNameAutomatonFor(options?.portable);
  checkRepairOptions(options ?? {}, automaton, automaton);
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
