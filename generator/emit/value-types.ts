import type { Plan } from "../plan/plan.js";
import { fill, indent, stringCode } from "./layout.js";

/** The type that `asP` returns: a production's own, and the words that its rule lists if it does. */
export function valueTypeOf(production: string, { contents, names }: Plan): string {
  const own = names.roles.get(production)!;
  const type = own.get("type")!;
  if (own.has("values")) return `${type} & (typeof ${own.get("values")!})[number]`;
  const values = contents.values.get(production)?.map(stringCode);
  if (!values) return type;
  // The words are written out, as the module has no list of them.
  if (values.join().length < 30) return `${type} & (${values.join(" | ")})`;
  return [`${type} & (`, ...indent(fill(values.map((value) => `| ${value}`))), ")"].join("\n");
}
