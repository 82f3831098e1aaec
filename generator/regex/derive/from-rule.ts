// The regex that follows a production's rule term by term. A named part becomes a capturing group.
// Where a term cannot be followed, or is ambiguous, the regex of its automaton stands in.

import type { CharSet } from "refa";
import { budgetOf, type Spend } from "../../automata/dfa.js";
import { languageOfClass, setOfCodePoints } from "../../automata/language.js";
import { maxLengthOf } from "../../automata/lengths.js";
import { alphabetOf, type AnyLanguage } from "../../automata/limits/limited-language.js";
import { budgets } from "../../budgets.js";
import type { Compilation } from "../../compile/compile.js";
import type { Scope } from "../../compile/expression.js";
import { anyLanguageOf, upperBoundOfTerm } from "../../compile/limited.js";
import { withoutOpenEnd } from "../../compile/long-texts.js";
import { allChecks, type Checks } from "../../compile/splits.js";
import { attempt, GaveUp, outcomeOf, resultOf } from "../../gave-up.js";
import { bottomUp } from "../../syntax/dependencies.js";
import { withoutParts } from "../../syntax/parts.js";
import {
  combine,
  type Expression,
  type Grammar,
  hasParts,
  type Limit,
  type Production,
  unsubtractedIn,
  topOf,
} from "../../syntax/tree.js";
import { type Context, contextsIn, wholeText } from "./contexts.js";
import { withLengths } from "./limits-as-counts.js";
import type { Dialect } from "../write/dialect.js";
import { regexOfLanguage } from "./from-automaton.js";
import { linear } from "../safety/linear.js";
import { lookAheadForLength, lookAheadForSubtraction, type Run } from "./look-ahead.js";
import { captured, choice, isPlain, type Regex, repeat, sequence } from "../tree.js";

/** What a regex is written for, and what it takes from other productions. */
export interface Setting {
  readonly compilation: Compilation;
  /** The regex matches the strings that have no code point outside this set. */
  readonly universe: CharSet;
  readonly dialect: Dialect;
  /** The regexes of a production that the rule uses, the best first. None of them looks ahead. */
  readonly regexesOf: (name: string) => readonly Regex[];
  /** Without this, the regex never looks ahead. */
  readonly lookAheads?: LookAheads;
}

export interface LookAheads {
  /** Whether a count is short enough to be written in place of a look-ahead. */
  readonly isShort: (regex: Regex) => boolean;
  /** Whether a look-ahead would shorten a production's regex. Its rule is then followed too. */
  readonly wouldShorten: (name: string) => boolean;
  /** The regex to use for such a production where no look-ahead is possible. */
  readonly fallbackOf: (name: string) => Regex;
}

export interface RuleRegex {
  readonly regex: Regex;
  /** The regex may accept an invalid text that is longer than this, since it leaves out a check. */
  readonly exactUpTo: number;
}

/** Where a term stands. */
interface Position {
  readonly rule: Production;
  readonly scope: Scope;
  /** Few terms need their context, and it takes automata to work it out. So this is a function. */
  readonly context: () => Context;
  readonly checks: Checks;
}

type Difference = Extract<Expression, { kind: "difference" }>;

/**
 * A regex that takes linear time. Gives up if it finds none. A limit or a subtraction that is not
 * among the `checks` is left out wherever it would need a look-ahead.
 */
export function regexOfRule(
  production: Production,
  setting: Setting,
  checks: Checks = allChecks,
): RuleRegex {
  return new RuleWalker(setting).regexOf(production, checks);
}

/** A production as `regexOfRule` takes it for a regex that captures nothing. */
export function withoutCaptures(production: Production): Production {
  return { ...production, expression: withoutParts(production.expression) };
}

/**
 * Returns a function that finds the regexes of a production once, after those of the productions that
 * it uses. That function gives up where `find` did. So does `regexesOf` on a recursive reference.
 */
export function regexesBottomUp(
  grammar: Grammar,
  find: (production: Production, regexesOf: Setting["regexesOf"]) => readonly Regex[],
): Setting["regexesOf"] {
  const outcomeFor = bottomUp<readonly Regex[] | GaveUp>(grammar, (production, found) =>
    outcomeOf(() =>
      find(withoutCaptures(production), (name) => resultOf(found.get(name) ?? recursion)),
    ),
  );
  return (name) => resultOf(outcomeFor(name));
}

export const recursion = new GaveUp("what a regex can say without recursion");

/** Writes one regex. */
class RuleWalker {
  readonly #setting: Setting;
  readonly #spend: Spend = budgetOf(budgets.regexSteps);
  /** The rules that are being followed, the outermost first. */
  readonly #open: string[] = [];
  #exactUpTo = Infinity;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  regexOf(production: Production, checks: Checks): RuleRegex {
    const asWritten = this.#rule(production, { context: () => wholeText, checks });
    const [{ expression }, exactUpTo] = [production, this.#exactUpTo];
    // The look-ahead for a rule's own maximum comes first, so the rest only reads a short text.
    const isBounded = expression.kind === "limit" && hasParts(expression) && exactUpTo === Infinity;
    return { regex: this.#linear(asWritten, isBounded ? expression.max : Infinity), exactUpTo };
  }

  #rule(rule: Production, outer: Pick<Position, "context" | "checks">): Regex {
    if (this.#open.includes(rule.name) || this.#open.length > budgets.nesting) throw recursion;
    const { languages, universes } = this.#setting.compilation;
    const scope = { languages, universe: universes.get(rule.name)!, spend: this.#spend };
    this.#open.push(rule.name);
    try {
      return this.#term(rule.expression, { ...outer, rule, scope });
    } finally {
      this.#open.pop();
    }
  }

  #term(node: Expression, at: Position): Regex {
    const names = node.parts ?? [];
    return names.reduceRight((item, name) => captured(name, item), this.#unnamed(node, at));
  }

  #unnamed(node: Expression, at: Position): Regex {
    const contextsOf = (terms: readonly Expression[]): Context[] =>
      contextsIn(
        terms.map((term) => upperBoundOfTerm(term, at.scope)),
        at.context(),
      );
    switch (node.kind) {
      case "literal": {
        const sets = Array.from(node.value, (char) => setOfCodePoints([char.codePointAt(0)!]));
        return sequence(sets.map((set) => this.#automaton(languageOfClass(set))));
      }
      case "choice":
        return choice(node.items.map((item) => this.#term(item, at)));
      case "sequence": {
        let contexts: Context[] | undefined;
        const contextAt = (index: number): Context => (contexts ??= contextsOf(node.items))[index]!;
        return sequence(
          node.items.map((item, index) =>
            this.#term(item, { ...at, context: () => contextAt(index) }),
          ),
        );
      }
      case "repeat": {
        // An iteration may have other iterations before and after it.
        const others = { ...node, min: 0, max: Infinity };
        const context = node.max > 1 ? () => contextsOf([others, others, others])[1]! : at.context;
        return repeat(this.#term(node.item, { ...at, context }), node.min, node.max);
      }
      case "reference":
        return this.#reference(node.name, at);
      case "limit":
        return this.#limit(node, at);
      case "difference":
        return this.#difference(node, at);
      default:
        return this.#automaton(anyLanguageOf(node, at.scope));
    }
  }

  #reference(name: string, at: Position): Regex {
    const { compilation, regexesOf, lookAheads } = this.#setting;
    if (!lookAheads?.wouldShorten(name)) return regexesOf(name)[0]!;
    this.#spend(1);
    const rule = withoutCaptures(compilation.grammar.get(name)!);
    return attempt(() => this.#rule(rule, at)) ?? lookAheads.fallbackOf(name);
  }

  /** A limit becomes a count if it can, and otherwise a look-ahead. */
  #limit(node: Limit, at: Position): Regex {
    const { lookAheads } = this.#setting;
    const body = this.#term(node.item, at);
    const counted = this.#counted(node, body);
    if (counted && (!lookAheads || lookAheads.isShort(counted))) return counted;
    if (!lookAheads) throw new GaveUp("what a count can say");

    const min = at.checks.subtractionsAndMinimums ? node.min : 0;
    const max = node.max <= at.checks.maximumsUpTo ? node.max : Infinity;
    if (min < node.min) this.#exactUpTo = -1;
    if (max > node.max) this.#exactUpTo = Math.min(this.#exactUpTo, node.max);
    if (min === 0 && max === Infinity) return body;
    return sequence([lookAheadForLength(this.#runOf(node.item, at), { min, max }), body]);
  }

  #counted(node: Limit, body: Regex): Regex | undefined {
    if (!isPlain(body)) return undefined;
    const { item } = node;
    // A count needs a single loop, and the best regex of a production may not be the one that has it.
    const isTakenWhole = item.kind === "reference" && !this.#wouldShorten(item.name);
    for (const one of isTakenWhole ? this.#setting.regexesOf(item.name) : [this.#linear(body)]) {
      const counted = withLengths(one, node, this.#spend);
      if (counted) return counted;
    }
    return undefined;
  }

  /** A subtraction is left to its automaton, unless that would be long or would lose named parts. */
  #difference(node: Difference, at: Position): Regex {
    const isTop = node === topOf(at.rule);
    const holdsParts = node.items.some(hasParts);
    const isLong =
      (isTop && this.#wouldShorten(at.rule.name)) ||
      unsubtractedIn(node).some(
        (term) => term.kind === "reference" && this.#wouldShorten(term.name),
      );
    if ((holdsParts || isLong) && !at.checks.subtractionsAndMinimums) {
      this.#exactUpTo = -1;
      return this.#term(node.items[0]!, at);
    }
    if (isTop && (holdsParts || isLong)) return this.#subtractAhead(node.items, at);
    if (holdsParts) return this.#subtractInParts(node.items, at);
    return this.#automaton(anyLanguageOf(node, at.scope));
  }

  #subtractAhead([first, ...rest]: readonly Expression[], at: Position): Regex {
    const body = this.#term(first!, at);
    const run = this.#runOf(first!, at);
    const tests = rest.map((item) => {
      const { term, isOpen } = withoutOpenEnd(item, run.alphabet, at.scope);
      const maxLength = maxLengthOf(upperBoundOfTerm(term, at.scope));
      // Leaving a check out of a subtracted term would reject valid texts.
      const regexIn = (context: Context): Regex =>
        this.#term(term, { ...at, context: () => context, checks: allChecks });
      return lookAheadForSubtraction(run, { isOpen, maxLength, regexIn }, (regex) =>
        this.#linear(regex),
      );
    });
    return sequence([...tests, body]);
  }

  /** Reads `(name:A) - B` as `name:(A - B)` where it can, which needs no look-ahead. */
  #subtractInParts(items: readonly Expression[], at: Position): Regex {
    const [first, rest] = [items[0]!, items.slice(1)];
    const minusRest = (item: Expression): Expression => ({
      ...combine("difference", [{ ...item, parts: undefined }, ...rest]),
      parts: item.parts,
    });
    if (first.parts) return this.#term(minusRest(first), at);
    if (first.kind === "difference") return this.#subtractInParts([...first.items, ...rest], at);
    if (first.kind !== "choice") return this.#subtractAhead(items, at);
    return choice(first.items.map((item) => this.#term(minusRest(item), at)));
  }

  #runOf(term: Expression, { scope, context }: Position): Run {
    const { universe, dialect } = this.#setting;
    const alphabet = alphabetOf(upperBoundOfTerm(term, scope));
    return { alphabet, context: context(), universe, dialect };
  }

  #wouldShorten(name: string): boolean {
    return this.#setting.lookAheads?.wouldShorten(name) ?? false;
  }

  #automaton(language: AnyLanguage): Regex {
    return regexOfLanguage(language, this.#setting.universe);
  }

  #linear(regex: Regex, maxLength?: number): Regex {
    return linear(regex, (language) => this.#automaton(language), this.#spend, maxLength);
  }
}
