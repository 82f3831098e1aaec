// What the right side of a `-` excludes, in words.

import { alphabetOf } from "../automata/limits/limited-language.js";
import { quote } from "../runtime/quote.js";
import { type Expression, literalTextOf } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { joined } from "./describe.js";
import { anyTextIn } from "./long-texts.js";

/** More words than this are not listed. */
const maxWords = 4;

/** Such as `may not start with "xml"`, for a rule `name` that subtracts `'xml'i Char*`. */
export function describeExclusion(
  excluded: Expression,
  name: string,
  compilation: Compilation,
): string | undefined {
  const used = alphabetOf(compilation.languages.get(name)!);
  const scope = { languages: compilation.languages, universe: compilation.universes.get(name)! };
  const minOfAnyText = (term: Expression | undefined): number | undefined =>
    term && anyTextIn(term, used, scope)?.min;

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
