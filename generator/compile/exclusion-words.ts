// What the right side of a `-` excludes, in words.

import type { CharSet } from "refa";
import { noCodePoints, unionOf } from "../automata/language.js";
import { alphabetOf } from "../automata/limited.js";
import { quote } from "../runtime/quote.js";
import { type Expression, literalTextOf } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { joined } from "./describe.js";
import { plainClass } from "./expression.js";

/** More words than this are not listed. */
const maxWords = 4;

/** Such as `may not start with "xml"`, for a rule `name` that subtracts `'xml'i Char*`. */
export function describeExclusion(
  excluded: Expression,
  name: string,
  compilation: Compilation,
): string | undefined {
  const used = alphabetOf(compilation.languages.get(name)!);
  /** How many characters a term takes at least, if it matches any text from that length on. */
  const minOfAnyText = (term: Expression | undefined): number | undefined =>
    term?.kind === "repeat" &&
    term.max === Infinity &&
    setOfTerm(term.item, name, compilation)?.isSupersetOf(used)
      ? term.min
      : undefined;

  const min = minOfAnyText(excluded);
  if (min) return `may not have ${min} or more characters`;
  const terms = excluded.kind === "sequence" ? excluded.items : [];
  const [isOpenBefore, isOpenAfter] = [terms[0], terms.at(-1)].map(
    (term) => minOfAnyText(term) === 0,
  );
  const [middle, ...more] = terms.slice(isOpenBefore ? 1 : 0, isOpenAfter ? -1 : undefined);
  if (!middle || more.length > 0) return undefined;
  const words = (middle.kind === "choice" ? middle.items : [middle]).map(literalTextOf);
  if (words.length > maxWords || !words.every((word) => word !== undefined)) return undefined;
  const verb = !isOpenBefore ? "start with" : isOpenAfter ? "contain" : "end with";
  const quoted = words.map((word) => quote(word));
  return `may not ${verb} ${joined(quoted, "or")}`;
}

/** The characters of a term of the production `name` that is a class, or a class minus others. */
export function setOfTerm(
  term: Expression,
  name: string,
  { languages, universes }: Compilation,
): CharSet | undefined {
  const scope = { languages, universe: universes.get(name)! };
  if (term.kind !== "difference") return plainClass(term, scope);
  const [first, ...rest] = term.items.map((item) => plainClass(item, scope));
  return first?.without(unionOf(rest.map((set) => set ?? noCodePoints)));
}
