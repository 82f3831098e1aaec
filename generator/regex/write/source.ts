// A regex in the syntax of a dialect.

import type { CharSet } from "refa";
import { copiesOf } from "../../automata/nfa.js";
import { budgets, overBudget } from "../../budgets.js";
import { GaveUp } from "../../gave-up.js";
import { classSourcesOf, oneTermOf } from "./classes.js";
import type { Dialect } from "./dialect.js";
import { type Group, hasShorthand, type Regex, type Repeat, itemsOf } from "../tree.js";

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

/** What the groups around a subexpression mean for the way it is written. */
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
  const putChoices = (node: Regex, nesting: Nesting): void => {
    if (node.kind === "class") return put(tokenOf(node.set, nesting));
    if (node.kind === "choice") {
      return node.items.forEach((item, index) => {
        if (index > 0) put("|");
        putChoices(item, nesting);
      });
    }
    putTerms(node, nesting);
    // libxml2 lets the other alternatives into a loop that ends one: `(a(bc)*|d)` takes `dbc`.
    // An empty group after the loop keeps them out.
    const last = itemsOf(node).at(-1);
    const endsInLoop =
      last?.kind === "repeat" && last.max === Infinity && last.item.kind !== "class";
    if (outer.plain && endsInLoop) putGroup(() => undefined);
  };

  const putTerms = (node: Regex, nesting: Nesting): void => {
    for (const term of itemsOf(node)) {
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
      return isBare ? putWithFirstApart(repeat, nesting) : putAsSeveral(repeat, 1, nesting);
    }
    if (copies > nesting.room) return putAsSeveral(repeat, nesting.room, nesting);
    if (isBare && copies > 1 && (max === Infinity || max <= min + 1) && isShorterInFull(item.set)) {
      return putAsSeveral(repeat, 1, nesting);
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

  /** Writes a count as several that are no higher than `highest`, and stays unambiguous. */
  const putAsSeveral = (repeat: Repeat, highest: number, nesting: Nesting): void => {
    const putCount = (min: number, max: number): void =>
      putRepeat({ ...repeat, min, max }, nesting);
    const { min, max } = repeat;
    // Each further `highest` optional iterations take one more level of nesting.
    if (max < Infinity && depth + Math.ceil((max - min) / highest) - 1 > budgets.nesting) {
      const count = max.toLocaleString("en-US");
      throw new GaveUp(`the limit of what this target can count, as it needs a count of ${count}`);
    }
    const required = max === Infinity ? min - 1 : min;
    for (let left = required; left > 0; left -= highest) {
      putCount(Math.min(left, highest), Math.min(left, highest));
    }
    if (required > 0) return putCount(min - required, max - required);
    // `a{0,3}` is `(?:aa{0,2})?` or `(?:a{2}a?|a?)`. `a?a{0,2}` could match one `a` in two ways.
    putGroup(() => {
      putCount(highest, highest);
      putCount(0, max - highest);
      if (highest > 1) put("|");
      putCount(0, highest - 1);
    });
    if (highest === 1) put("?");
  };

  putTerms(regex, { room: outer.highestCount ?? Infinity, dialect: outer });
  return { tokens, depth: maxDepth, copies: copiesOfTokens };
}
