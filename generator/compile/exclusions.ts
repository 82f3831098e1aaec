// What the right side of a `-` excludes, in words.

import type { CharSet } from "refa";
import { noCodePoints, setsIn, unionOf } from "../automata/language.js";
import { quote } from "../runtime/quote.js";
import { type Expression, literalTextOf } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { joined } from "./describe.js";
import { plainClass } from "./expression.js";

/** More words than this are not listed. */
const maxWords = 4;

/**
 * Such as `text that starts with "xml"`, for `'xml'i Char*`. `difference` is the term that `excluded`
 * is subtracted in, and `name` the production that has it.
 */
export function describeExcluded(
  excluded: Expression,
  difference: Expression,
  name: string,
  compilation: Compilation,
): string | undefined {
  const { grammar, languages } = compilation;
  const subject = difference === grammar.get(name)!.expression ? "text" : "a part";
  const used = unionOf(setsIn(languages.get(name)!));
  /** How many characters a term takes at least, if it matches any text from that length on. */
  const minOfAnyText = (term: Expression | undefined): number | undefined =>
    term?.kind === "repeat" &&
    term.max === Infinity &&
    setOfTerm(term.item, name, compilation)?.isSupersetOf(used)
      ? term.min
      : undefined;

  const min = minOfAnyText(excluded);
  if (min) return `${subject} of ${min} or more characters`;
  const terms = excluded.kind === "sequence" ? excluded.items : [];
  const [isOpenBefore, isOpenAfter] = [terms[0], terms.at(-1)].map(
    (term) => minOfAnyText(term) === 0,
  );
  const [middle, ...more] = terms.slice(isOpenBefore ? 1 : 0, isOpenAfter ? -1 : undefined);
  if (!middle || more.length > 0) return undefined;
  const words = (middle.kind === "choice" ? middle.items : [middle]).map(literalTextOf);
  if (words.length > maxWords || !words.every((word) => word !== undefined)) return undefined;
  const verb = !isOpenBefore ? "starts with" : isOpenAfter ? "contains" : "ends with";
  return `${subject} that ${verb} ${joined(
    words.map((word) => quote(word)),
    "or",
  )}`;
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
