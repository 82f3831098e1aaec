// The code for `parseP`, which runs a regex that has a numbered group for each part.

import { writeForModule } from "../regex/javascript.js";
import { documented, type Subject } from "./doc-comments.js";
import { bracketed, indent } from "./layout.js";
import { mismatchCall } from "./messages.js";
import { functionStatement } from "./statements.js";
import { valueTypeOf } from "./value-types.js";

export function parseStatement(subject: Subject): string {
  const { own, traits, plan } = subject;
  const { fields, exactUpTo } = traits.parts!;
  const groups = groupsOf(subject);
  const typed = fields.map(({ name, productions, isOptional }) => {
    const members = productions.map((production) => valueTypeOf(production, plan));
    const union = members.map((type) => (members[1] && type.includes("&") ? `(${type})` : type));
    const type = [...(union[0] ? union : ["string"]), ...(isOptional ? ["undefined"] : [])].join(
      " | ",
    );
    const matches = groups.flatMap((part, index) => (part === name ? `match[${index + 1}]` : []));
    const value = matches[1] ? `(${matches.join(" ?? ")})` : (matches[0] ?? "match[0]");
    const typedValue = productions[0] ? `${value} as ${type}` : isOptional ? value : `${value}!`;
    // A part that can match nothing has no group, and is never set.
    return { name, type, value: matches[0] || !isOptional ? typedValue : "undefined" };
  });

  const isString = 'typeof value === "string"';
  const isValid = (): string =>
    exactUpTo > 0 ? `(value.length <= ${exactUpTo} || ${own("is")}(value))` : `${own("is")}(value)`;
  const mismatch = `${mismatchCall(subject, "value")}!`;
  const result = typed.map(({ name, value }) => `${name}: ${value}`);
  const type = ["{", ...indent(typed.map(({ name, type }) => `${name}: ${type};`)), "}"].join("\n");
  return functionStatement(
    documented(subject, "The named parts of `value`. Throws a `ValidationError` unless it matches"),
    `(value: unknown): ${type}`,
    [
      ...(exactUpTo < Infinity ? [`const mayMatch = ${isString} && ${isValid()};`] : []),
      `const match = ${exactUpTo < Infinity ? "mayMatch" : isString} ? ${own("partsRegex")}.exec(value) : null;`,
      `if (!match) throw new ${plan.runtime("ValidationError")}(${mismatch});`,
      `return ${bracketed("{ ", result, " }", 0, false)};`,
    ],
  );
}

/** The part that each group captures, from the first group. */
export function groupsOf({ traits, plan }: Subject): string[] {
  const { tokens } = writeForModule(traits.parts!.regex, plan.target.syntax.literal);
  return tokens.flatMap(({ part }) => part ?? []);
}
