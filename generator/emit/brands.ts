import type { Brands } from "../compile/supertypes.js";
import { fill, indent } from "./layout.js";

/**
 * A branded string type. It is structural and spelt out, so it is the same type in every module
 * that has the same brands, and the compiler can write it into anyone's declarations.
 */
export function brandedType(brands: Brands): string {
  const records = brands.map((list) => {
    const fields = list.map((brand) => `"${brand}": 1;`);
    if (fields.length === 1) return `{ "${list[0]}": 1 }`;
    return ["{", ...indent(fill(fields)), "}"].join("\n");
  });
  return `string & { readonly __xmlNameGen: ${records.join(" | ")} }`;
}
