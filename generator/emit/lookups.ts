// The code for the lookup tables of plan/tables/lookups.ts.

import type { CharSet } from "refa";
import { flagOf, flagsOf, type Lookup } from "../plan/tables/lookups.js";
import { type Grammar, plainNameOf } from "../syntax/tree.js";
import { bracketed } from "./layout.js";
import type { Printing } from "./printing.js";
import { sizeCode, listCode, overlapNote, unionCode } from "./sets.js";
import { constStatement, pure } from "./statements.js";

export function lookupStatement(lookup: Lookup, plan: Printing): string {
  const { compilation, names, runtime } = plan;
  const rows = lookup.layers.map((layer) => {
    const set = unionCode(layer.cover, plan, listCode);
    return `[${binary(lookup, flagsOf(lookup, layer.column))}, ${set}]`;
  });
  const legend = lookup.bits.map(
    (set) =>
      `- ${binary(lookup, flagOf(lookup, set))}: ${meaningOf(lookup, set, compilation.grammar)}`,
  );
  const doc = [`The flags of each character.${overlapNote(lookup.layers)}`, ...legend].join("\n");
  const call = `${runtime("lookupOf")}(${sizeCode(lookup.layers)}, ${bracketed("[", rows, "]", 0, false)})`;
  return constStatement(
    { name: names.lookups.get(lookup)!, exported: false, doc },
    undefined,
    pure(call),
  );
}

/** An expression for whether the string `value` matches a production. */
export function lookupCall(production: string, plan: Printing, inAscii?: string): string {
  const { table, flags, acceptsEmpty } = argumentsFor(production, plan);
  const call = `${plan.runtime("hasFlags")}(${table}, value, ${flags}${inAscii ? `, ${inAscii}` : ""})`;
  return acceptsEmpty ? `(value === "" || ${call})` : call;
}

/** The body of a production's scanner. */
export function lookupScanner(production: string, plan: Printing): string[] {
  const { table, flags, acceptsEmpty } = argumentsFor(production, plan);
  const call = `${plan.runtime("longestWithFlags")}(${table}, text, start, ${flags})`;
  if (!acceptsEmpty) return [`return ${call};`];
  const isInText = `${plan.runtime("liesWithin")}(text.length, start)`;
  return [
    `const end = ${call};`,
    "// The empty text matches too.",
    `return end < 0 && ${isInText} ? start : end;`,
  ];
}

function argumentsFor(
  production: string,
  { names }: Printing,
): { table: string; flags: string; acceptsEmpty: boolean } {
  const [lookup, table] = [...names.lookups].find(([one]) => one.productions.has(production))!;
  const { start, follow, acceptsEmpty } = lookup.productions.get(production)!;
  const flags = [start, follow].map((set) => binary(lookup, flagOf(lookup, set))).join(", ");
  return { table, flags, acceptsEmpty };
}

function meaningOf({ productions }: Lookup, set: CharSet, grammar: Grammar): string {
  const meanings = [...productions].flatMap(([production, { start, follow }]) => {
    const name = plainNameOf(grammar, production);
    if (start.equals(set)) return follow.equals(set) ? `be anywhere in ${name}` : `start ${name}`;
    return follow.equals(set) ? `follow the start of ${name}` : [];
  });
  return `it may ${meanings.join(", or ")}.`;
}

function binary({ bits }: Lookup, flags: number): string {
  return `0b${flags.toString(2).padStart(bits.length, "0")}`;
}
