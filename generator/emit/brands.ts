import type { Standing } from "../compile/supertypes.js";
import type { Production } from "../read/syntax.js";
import { quoting } from "./layout.js";
import { typeStatement, type Statement } from "./statements.js";

export interface BrandedType {
  readonly production: Production;
  readonly standing: Standing;
  /** The name that it is exported under, if it is. */
  readonly exportedAs: string | undefined;
}

/** A production's branded type. `typeOf` gives the local name of a production's type. */
export function brandStatements(
  { production, standing, exportedAs }: BrandedType,
  typeOf: (production: string) => string,
  runtime: (name: string) => string,
): Statement[] {
  const name = typeOf(production.name);
  const doc = quoting("A string that is known to match:", production);
  const head = { name, doc, exported: exportedAs === name };
  const type =
    "sameAs" in standing
      ? typeOf(standing.sameAs)
      : `${standing.inside.map(typeOf).join(" & ") || "string"} & ${runtime("Brand")}<"${production.name}">`;
  const renamed = exportedAs !== undefined && exportedAs !== name;
  return [
    typeStatement(head, type),
    ...(renamed ? [`export type { ${name} as ${exportedAs} };`] : []),
  ];
}
