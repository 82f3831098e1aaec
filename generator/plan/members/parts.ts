// What a production's `parseP` returns, and the regex that it runs.

import { kindOf } from "../../automata/limits/limited-language.js";
import type { Compilation } from "../../compile/compile.js";
import type { RuleRegex } from "../../regex/derive/from-rule.js";
import { moduleRegexOf, type RegexSyntax } from "../../regex/javascript.js";
import { isAlwaysSet, partNamesIn, termsNamed } from "../../syntax/parts.js";
import type { Expression } from "../../syntax/tree.js";

export interface Field {
  readonly name: string;
  /** Its type is the union of those of these productions. With none, it is `string`. */
  readonly productions: readonly string[];
  readonly isOptional: boolean;
}

export interface Parts extends RuleRegex {
  readonly fields: readonly Field[];
}

export function partsOf(compilation: Compilation, name: string, syntax: RegexSyntax): Parts {
  const regex = moduleRegexOf(compilation, syntax, name, "parts");
  return { ...regex, fields: fieldsOf(compilation, name) };
}

export function fieldsOf({ grammar, languages }: Compilation, production: string): Field[] {
  const { expression } = grammar.get(production)!;
  const typeOf = (term: Expression): string | undefined => {
    if (term.kind !== "reference") return undefined;
    const { name, plainName, maxDepth } = grammar.get(term.name)!;
    // A copy that --max-depth has made accepts no more than its production does.
    const typed = maxDepth !== undefined && languages.has(plainName) ? plainName : name;
    return kindOf(languages.get(typed)!) === "string" ? typed : undefined;
  };
  return partNamesIn(expression).map((name) => {
    const types = [...new Set(termsNamed(name, expression).map(typeOf))];
    const productions = types.every((type) => type !== undefined) ? types : [];
    return { name, productions, isOptional: !isAlwaysSet(name, expression) };
  });
}
