// A doubt is something in a rule that is legal, but that its author probably did not mean.

import type { Complaint } from "../report/errors.js";
import { type Compilation, hasNegatedClass } from "./compile.js";
import { describeSet } from "./describe.js";
import { setOfClass, setOfRanges } from "./language.js";

const printable = setOfRanges([{ min: 0x20, max: 0x7e }]);

/** The doubts about the productions that were compiled, and about no others. */
export function doubtsOf({ grammar, languages, obstacles }: Compilation): Complaint[] {
  const used = [...grammar.values()].filter(
    ({ name }) => languages.has(name) || obstacles.has(name),
  );
  const doubts = [...new Set(used.flatMap((production) => production.doubts))];

  // A negated class is taken within Char, but XML Schema's Char is about something else.
  const char = languages.get("Char");
  const lacking = char && printable.without(setOfClass(char) ?? printable);
  const negating = used.find((one) => one.name !== "Char" && hasNegatedClass(one));
  if (lacking && !lacking.isEmpty && negating) {
    const fact = `a negated class, as in ${negating.name}, is taken within Char`;
    const message = `${fact}, and this Char lacks ${describeSet(lacking, [])}`;
    doubts.push({ place: grammar.get("Char")!, message });
  }
  return doubts;
}

/** The remarks on the productions that were compiled. Of those that say the same, the outermost. */
export function remarksOf({ grammar, languages }: Compilation): Complaint[] {
  const all = [...languages.keys()].flatMap((name) => grammar.get(name)!.remarks ?? []);
  return [...new Map(all.map((remark) => [remark.message, remark])).values()];
}
