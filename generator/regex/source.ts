// A regex in the syntax of a dialect.

import type { CharSet } from "refa";
import { copiesOf } from "../automata/nfa.js";
import { budgets, overBudget } from "../budgets.js";
import { GaveUp } from "../gave-up.js";
import { classSourcesOf, oneTermOf } from "./classes.js";
import type { Dialect } from "./dialect.js";
import { type Group, hasShorthand, type Regex, type Repeat, termsOf } from "./tree.js";

/** A piece of a regex's source. If it is a whole character class, it has that class's `set`. */
export interface Token {
  readonly text: string;
  readonly set?: CharSet;
  /** Set if it has no text, and stands for the pattern of this production. */
  readonly production?: string;
  /** Set if it opens the capturing group of this part. */
  readonly part?: string;
}

export interface Written {
  /** The source, without anchors. */
  readonly tokens: readonly Token[];
  /** How deep its groups nest. */
  readonly depth: number;
  /** For each token, how many copies of it there are once all counts are written out. */
  readonly copies: readonly number[];
}

/** What the groups around a part of a regex mean for the way it is written. */
interface Nesting {
  /** The highest count that it may have. */
  readonly room: number;
  readonly dialect: Dialect;
}

export function sourceOf({ tokens }: Written): string {
  return tokens.map(({ text }) => text).join("");
}

/** `universe` is all that a text can hold. Throws if the source would be too long or too deep. */
export function writeRegex(regex: Regex, universe: CharSet, outer: Dialect): Written {
  const tokens: Token[] = [];
  const copiesOfTokens: number[] = [];
  let [length, depth, maxDepth] = [0, 0, 0];

  const put = (token: string | Token): void => {
    tokens.push(typeof token === "string" ? { text: token } : token);
    copiesOfTokens.push(1);
    if ((length += tokens.at(-1)!.text.length) <= budgets.regexLength) return;
    throw overBudget(budgets.regexLength, "characters in its regex");
  };

  const tokenOf = (set: CharSet, { dialect }: Nesting): Token => {
    return { text: classSourcesOf(set, universe, dialect).join("|"), set };
  };

  const putGroup = (putContent: () => void, opening: string | Token = outer.group): void => {
    put(opening);
    maxDepth = Math.max(maxDepth, ++depth);
    putContent();
    depth--;
    put(")");
  };

  /** Writes what is inside the brackets of a group. */
  const putChoices = (part: Regex, nesting: Nesting): void => {
    if (part.kind === "class") return put(tokenOf(part.set, nesting));
    if (part.kind === "choice") {
      return part.items.forEach((item, index) => {
        if (index > 0) put("|");
        putChoices(item, nesting);
      });
    }
    putTerms(part, nesting);
    // libxml2 lets the other alternatives into a loop that ends one: `(a(bc)*|d)` takes `dbc`.
    // An empty group after the loop keeps them out.
    const last = termsOf(part).at(-1);
    const endsInLoop =
      last?.kind === "repeat" && last.max === Infinity && last.item.kind !== "class";
    if (outer.plain && endsInLoop) putGroup(() => undefined);
  };

  const putTerms = (part: Regex, nesting: Nesting): void => {
    for (const term of termsOf(part)) {
      if (term.kind === "repeat") putRepeat(term, nesting);
      else if (term.kind === "group") putWithRole(term, nesting);
      else if (term.kind === "class" && classSourcesOf(term.set, universe, outer).length === 1) {
        put(tokenOf(term.set, nesting));
      } else putGroup(() => putChoices(term, nesting));
    }
  };

  const putWithRole = ({ role, item }: Group, nesting: Nesting): void => {
    if (role.kind === "production") return put({ text: "", production: role.name });
    const putItem = (): void => putChoices(item, nesting);
    if (role.kind === "capture") return putGroup(putItem, { text: "(", part: role.name });
    const isEnd = role.negated && item.kind === "class" && item.set.equals(universe);
    return isEnd ? put(outer.end ?? "$") : putGroup(putItem, role.negated ? "(?!" : "(?=");
  };

  const putRepeat = (repeat: Repeat, nesting: Nesting): void => {
    const { item, min, max, possessive } = repeat;
    const copies = copiesOf(min, max);
    const count = `{${min}${min === max ? "" : `,${max === Infinity ? "" : max}`}}`;
    const isBare = item.kind === "class" && item.set.isSubsetOf(oneTermOf(outer));
    if (max <= 1 && min === max) return min === 1 ? putTerms(item, nesting) : undefined;
    // `aa?` is shorter than `a{1,2}`.
    const isShorterInFull = (set: CharSet): boolean =>
      (copies - 1) * tokenOf(set, nesting).text.length + (max > min ? 1 : 0) <= count.length;
    if (outer.onlyStars && min > 0 && max === Infinity) {
      putRepeat({ ...repeat, max: min }, nesting);
      return putRepeat({ ...repeat, min: 0 }, nesting);
    }
    if (outer.noPossessiveZero && possessive && min === 0 && max < Infinity) {
      putGroup(() => putRepeat({ ...repeat, min: 1 }, nesting));
      return put("?");
    }
    if (outer.plain && copies > 1 && !(isBare && mayCountHere())) {
      return isBare ? putWithFirstApart(repeat, nesting) : putInParts(repeat, 1, nesting);
    }
    if (copies > nesting.room) return putInParts(repeat, nesting.room, nesting);
    if (isBare && copies > 1 && (max === Infinity || max <= min + 1) && isShorterInFull(item.set)) {
      return putInParts(repeat, 1, nesting);
    }

    const dialect = (!isBare && max > 1 && outer.whenRepeated) || nesting.dialect;
    const room = outer.multipliesCounts ? Math.floor(nesting.room / copies) : nesting.room;
    const inner = { room, dialect };
    const lookAhead = possessive?.lookAhead;
    const first = tokens.length;
    if (isBare) put(tokenOf(item.set, inner));
    else if (item.kind === "group" && item.role.kind !== "look-ahead" && !lookAhead)
      putTerms(item, inner);
    else if (!lookAhead) putGroup(() => putChoices(item, inner));
    else {
      putGroup(() => {
        putTerms(item, inner);
        putGroup(() => put(tokenOf(lookAhead.set, inner)), lookAhead.negated ? "(?!" : "(?=");
      });
    }
    for (let index = first; index < tokens.length; index++) copiesOfTokens[index]! *= copies;
    put(
      (hasShorthand(repeat) ? (max === 1 ? "?" : min === 0 ? "*" : "+") : count) +
        (possessive ? "+" : ""),
    );
  };

  /**
   * libxml2 confuses a counted class with any other way out of the state that it starts in. There is
   * no other at the start of a pattern, or directly after a single class.
   */
  const mayCountHere = (): boolean => tokens.length === 0 || tokens.at(-1)!.set !== undefined;

  /** `a{2,9}` is `aa{1,8}`, and `a{0,9}` is `(aa{0,8})?`. */
  const putWithFirstApart = (repeat: Repeat, nesting: Nesting): void => {
    if (repeat.min === 0) {
      putGroup(() => putWithFirstApart({ ...repeat, min: 1 }, nesting));
      return put("?");
    }
    putTerms(repeat.item, nesting);
    putRepeat({ ...repeat, min: repeat.min - 1, max: repeat.max - 1 }, nesting);
  };

  /** Writes a count as several that are no higher than `limit`, and stays unambiguous. */
  const putInParts = (repeat: Repeat, limit: number, nesting: Nesting): void => {
    const putCount = (min: number, max: number): void =>
      putRepeat({ ...repeat, min, max }, nesting);
    const { min, max } = repeat;
    // Each further `limit` optional iterations take one more level of nesting.
    if (max < Infinity && depth + Math.ceil((max - min) / limit) - 1 > budgets.nesting) {
      const count = max.toLocaleString("en-US");
      throw new GaveUp(`the limit of what this target can count, as it needs a count of ${count}`);
    }
    const required = max === Infinity ? min - 1 : min;
    for (let left = required; left > 0; left -= limit) {
      putCount(Math.min(left, limit), Math.min(left, limit));
    }
    if (required > 0) return putCount(min - required, max - required);
    // `a{0,3}` is `(?:aa{0,2})?` or `(?:a{2}a?|a?)`. `a?a{0,2}` could match one `a` in two ways.
    putGroup(() => {
      putCount(limit, limit);
      putCount(0, max - limit);
      if (limit > 1) put("|");
      putCount(0, limit - 1);
    });
    if (limit === 1) put("?");
  };

  putTerms(regex, { room: outer.highestCount ?? Infinity, dialect: outer });
  return { tokens, depth: maxDepth, copies: copiesOfTokens };
}
