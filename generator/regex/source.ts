// A regex in the syntax of a dialect.

import type { CharSet } from "refa";
import { LimitExceeded, limits } from "../limits.js";
import { alternativesOf, isOneTerm } from "./classes.js";
import type { Dialect } from "./dialect.js";
import { type Run, runsOf } from "./runs.js";
import type { Regex } from "./tree.js";

/** A piece of a regex's source. If it is a whole character class, it has that class's `set`. */
export interface Token {
  readonly text: string;
  readonly set?: CharSet;
}

export interface Written {
  /** The source, without anchors. */
  readonly tokens: readonly Token[];
  /** How deep its groups nest. */
  readonly depth: number;
}

export function sourceOf({ tokens }: Written): string {
  return tokens.map(({ text }) => text).join("");
}

/** `universe` is all that a text can hold. Throws if the source would be too long. */
export function writeRegex(regex: Regex, universe: CharSet, dialect: Dialect): Written {
  const tokens: Token[] = [];
  const classes = new Map<CharSet, string[]>();
  let [length, depth, deepest] = [0, 0, 0];

  const put = (token: string | Token): void => {
    tokens.push(typeof token === "string" ? { text: token } : token);
    if ((length += tokens.at(-1)!.text.length) <= limits.regexLength) return;
    throw new LimitExceeded(limits.regexLength, "characters in its regex");
  };

  const alternativesFor = (set: CharSet): string[] => {
    if (!classes.has(set)) classes.set(set, alternativesOf(set, universe, dialect));
    return classes.get(set)!;
  };

  const putGroup = (putContent: () => void): void => {
    put(dialect.group);
    deepest = Math.max(deepest, ++depth);
    putContent();
    depth--;
    put(")");
  };

  /** Writes what stands inside the brackets of a group. */
  const putChoices = (part: Regex): void => {
    if (part.kind === "class") put({ text: alternativesFor(part.set).join("|"), set: part.set });
    else if (part.kind !== "choice") {
      const last = putTerms(part);
      // libxml2 lets the other alternatives into a loop that ends one: `(a(bc)*|d)` takes `dbc`.
      // An empty group behind the loop keeps them out.
      const endsInLoop = last && "mark" in last && last.mark !== "?";
      if (dialect.plain && endsInLoop) putGroup(() => undefined);
    } else {
      part.items.forEach((item, index) => {
        if (index > 0) put("|");
        putChoices(item);
      });
    }
  };

  /** Writes a class as often as a run has it, with a count if that is shorter. */
  const putRun = ({ set, min, max }: Run): void => {
    const alternatives = alternativesFor(set);
    const token = { text: alternatives.join("|"), set };
    const isBare = isOneTerm(set, dialect) || (min === 1 && max === 1 && alternatives.length === 1);
    const putTerm = (quantifier: string): void => {
      if (isBare) put(token);
      else putGroup(() => put(token));
      put(quantifier);
    };
    // Optional terms nest, as in `(?:aa?)?`, because `a?a?` could match one `a` in two ways.
    const putOptional = (count: number): void => {
      if (count <= 1) return count === 1 ? putTerm("?") : undefined;
      putGroup(() => {
        putTerm("");
        putOptional(count - 1);
      });
      put("?");
    };

    const copies = max === Infinity ? Math.max(min, 1) : max;
    const count = `{${min}${min === max ? "" : `,${max === Infinity ? "" : max}`}}`;
    const isWorthCounting = (copies - 1) * token.text.length + (max > min ? 1 : 0) > count.length;
    if (!dialect.plain && (isWorthCounting || (max < Infinity && max > min + 1))) putTerm(count);
    else if (max === Infinity) {
      for (let copy = 1; copy < min; copy++) putTerm("");
      putTerm(min === 0 ? "*" : "+");
    } else {
      for (let copy = 0; copy < min; copy++) putTerm("");
      putOptional(max - min);
    }
  };

  /** Writes the terms of a sequence, and gives the last of them. */
  const putTerms = (part: Regex): Run | Regex | undefined => {
    const terms = runsOf(part);
    for (const term of terms) {
      if ("min" in term) putRun(term);
      else {
        putGroup(() => putChoices(term.kind === "repeat" ? term.item : term));
        if (term.kind === "repeat") put(term.mark);
      }
    }
    return terms.at(-1);
  };

  putTerms(regex);
  return { tokens, depth: deepest };
}
