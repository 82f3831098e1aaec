// A schema can say more than a pattern. It states a production's own limits as `minLength` and
// `maxLength`, and can put what the production subtracts under `not`. Its pattern is that of the rest.

import { alphabetOf, isLimited } from "../../automata/limits/limited-language.js";
import { budgetOf } from "../../automata/dfa.js";
import { budgets } from "../../budgets.js";
import { type Compilation, compile } from "../../compile/compile.js";
import { upperBoundOfTerm } from "../../compile/limited.js";
import { lengthSubtractionsIn, withoutOpenEnd } from "../../compile/long-texts.js";
import { combine, type Expression, type Production, qualified, topOf } from "../../syntax/tree.js";
import { hasLineEnd } from "./line-ends.js";

export interface SchemaPieces {
  /** It has productions for the `body`, and for all that is `excluded`. */
  readonly compilation: Compilation;
  readonly body: string;
  readonly minLength: number | undefined;
  readonly maxLength: number | undefined;
  /** One that `isOpen` only has to match the start of a text. */
  readonly excluded: readonly { readonly name: string; readonly isOpen: boolean }[];
}

/** Where a schema states what a production subtracts. */
export type Subtractions = "in the pattern" | "under not";

/** `isShort` tells whether a production's whole pattern is short, so that it can stay as it is. */
export function schemaPiecesOf(
  compilation: Compilation,
  name: string,
  subtractions: Subtractions,
  isShort: (name: string) => boolean,
): SchemaPieces {
  const { languages, universes } = compilation;
  const grammar = new Map(compilation.grammar);
  const add = (owner: Production, expression: Expression): string => {
    const piece = qualified(owner.name, `piece ${grammar.size}`);
    grammar.set(piece, { ...owner, name: piece, expression });
    return piece;
  };
  let [min, max] = [0, Infinity];
  const excluded: { name: string; isOpen: boolean }[] = [];

  /** Takes the limits and subtractions off a production, and gives the name of what is left. */
  const bodyOf = (owner: Production): string => {
    if (!isLimited(languages.get(owner.name)!) && isShort(owner.name)) return owner.name;
    const [{ expression }, top] = [owner, topOf(owner)];
    if (expression.kind === "limit")
      [min, max] = [Math.max(min, expression.min), Math.min(max, expression.max)];
    else if (top.kind !== "difference" && top.kind !== "reference") return owner.name;
    const [first, ...subtracted] = top.kind === "difference" ? top.items : [top];
    const scope = {
      languages,
      universe: universes.get(owner.name)!,
      spend: budgetOf(budgets.steps),
    };
    const alphabet = alphabetOf(upperBoundOfTerm(first!, scope));
    const ofLengths = lengthSubtractionsIn(owner, compilation);
    const kept = subtracted.filter((item) => {
      const length = ofLengths.find(({ term }) => term === item);
      const { term, isOpen } = withoutOpenEnd(item, alphabet, scope);
      if (length) max = Math.min(max, length.min - 1);
      else if (subtractions === "in the pattern") return true;
      // Where `$` matches before a final line end, `not` would refuse such a text too.
      else if (!isOpen && hasLineEnd(alphabet)) return true;
      else excluded.push({ name: add(owner, term), isOpen });
      return false;
    });
    const inner =
      first!.kind === "reference" ? { ...first!, name: bodyOf(grammar.get(first!.name)!) } : first!;
    return add(owner, combine("difference", [inner, ...kept]));
  };

  const body = bodyOf(grammar.get(name)!);
  return {
    compilation: compile(grammar, [body, ...excluded.map((one) => one.name)]),
    body,
    minLength: min > 0 ? min : undefined,
    maxLength: max < Infinity ? max : undefined,
    excluded,
  };
}
