// A regex in which a limit, or a subtraction at the top of a rule, is a look-ahead where that rule
// starts: `(?![a-z0-9.-]{254})` or `(?!admin$)`.
//
// That is exact if what follows the rule can never be one of its characters. The rule's text is then
// the whole run of those characters, and so the look-ahead can tell where it ends.

import type { CharSet } from "refa";
import { budgetOf } from "../automata/dfa.js";
import { bmp, type Language, noCodePoints } from "../automata/language.js";
import { maxLengthOf } from "../automata/lengths.js";
import { alphabetOf } from "../automata/limited.js";
import type { Compilation } from "../compile/compile.js";
import { withoutOpenEnd } from "../compile/long-texts.js";
import { LimitExceeded, limits, unlessExceeded, withinLimits } from "../limits.js";
import { bottomUp } from "../syntax/dependencies.js";
import {
  combine,
  type Expression,
  hasParts,
  type Limit,
  type Production,
  termsOf,
  topOf,
} from "../syntax/tree.js";
import { classSourcesOf } from "./classes.js";
import { type Context, contextsIn, wholeText } from "./contexts.js";
import { withLengths } from "./counts.js";
import type { Dialect } from "./dialect.js";
import { hasFewPaths, linear } from "./linear.js";
import { restrictedTo } from "./rewrites.js";
import { RuleReader } from "./rule-reader.js";
import { isShort, type PlainFinder } from "./rules.js";
import {
  captured,
  characters,
  choice,
  empty,
  isPlain,
  lookAhead,
  type Regex,
  repeat,
  requireWithinLimits,
  sequence,
} from "./tree.js";

/** A look-ahead that reads no further than this may be tried at every index of a text. */
const maxRereading = 1000;
/** A class up to this long says more than "any character" does. */
const maxClassLength = 40;

/** What one regex is written for. */
export interface Purpose {
  readonly compilation: Compilation;
  readonly universe: CharSet;
  readonly dialect: Dialect;
  readonly plain: PlainFinder;
  /** Whether a production is long without a look-ahead, and has a place for one. */
  readonly mayGain: (name: string) => boolean;
  /** Whether each named part of the production gets a capturing group. */
  readonly captures?: boolean;
  /** Whether to leave out what would need a look-ahead. The regex then accepts too much. */
  readonly relaxed?: boolean;
}

/** Gives a function for `Purpose.mayGain`. */
export function gainFinder(
  { grammar }: Compilation,
  plain: PlainFinder,
): (name: string) => boolean {
  return bottomUp<boolean>(grammar, ({ name, expression }, found) => {
    const hasPlace =
      expression.kind === "limit" ||
      expression.kind === "difference" ||
      termsOf(expression).some((term) => term.kind === "reference" && found.get(term.name));
    return hasPlace && !isShort(plain.quick(name));
  });
}

/**
 * A regex that follows a production's rule, and takes linear time. Throws if there is none.
 * A relaxed one is still exact for a text of up to `exactUpTo` characters.
 */
export function regexWithLookAhead(
  name: string,
  purpose: Purpose,
): { regex: Regex; exactUpTo: number } {
  const { compilation, universe, dialect, plain, mayGain, captures, relaxed } = purpose;
  const spend = budgetOf(limits.regexSteps);
  const open: string[] = [];
  let exactUpTo = Infinity;
  const leaveOut = (body: Regex, harmlessUpTo: number): Regex => {
    exactUpTo = Math.min(exactUpTo, harmlessUpTo);
    return body;
  };

  const ofRule = (production: Production, context: Context): Regex => {
    if (open.includes(production.name) || open.length > limits.nesting)
      throw new LimitExceeded("what a rule can say without recursion");
    const reader = new RuleReader(production, compilation, universe, plain.quick, spend);
    const isRoot = open.push(production.name) === 1;
    try {
      return ofTerm(production.expression, context, {
        reader,
        captures: isRoot && captures === true,
      });
    } finally {
      open.pop();
    }
  };

  const ofTerm = (node: Expression, context: Context, rule: Rule): Regex => {
    const names = (rule.captures && node.parts) || [];
    const regex = ofUnnamed(names[0] ? { ...node, parts: undefined } : node, node, context, rule);
    return names.reduceRight((item, part) => captured(part, item), regex);
  };

  const ofUnnamed = (
    node: Expression,
    original: Expression,
    context: Context,
    rule: Rule,
  ): Regex => {
    const { reader } = rule;
    const isTop = original === topOf(reader.production);
    const isOpen =
      node.kind === "limit" ||
      (node.kind === "difference" &&
        isTop &&
        (!rule.captures || mayGain(reader.production.name))) ||
      (rule.captures && hasParts(node)) ||
      termsOf(node).some((term) => term.kind === "reference" && mayGain(term.name));
    if (!isOpen) return reader.regexOf(node);
    spend(1);
    switch (node.kind) {
      case "reference": {
        const inner = withinLimits(() => ofRule(compilation.grammar.get(node.name)!, context));
        return inner instanceof LimitExceeded
          ? unlessExceeded(plain.thorough(node.name))[0]!
          : inner;
      }
      case "choice":
        return choice(node.items.map((item) => ofTerm(item, context, rule)));
      case "sequence": {
        const contexts = contextsIn(node.items.map(reader.upperBoundOf), context);
        return sequence(node.items.map((item, at) => ofTerm(item, contexts[at]!, rule)));
      }
      case "repeat": {
        // Each iteration of several may have others before and after it.
        const others = node.max > 1 && reader.upperBoundOf({ ...node, min: 0, max: Infinity });
        const inner = others ? contextsIn([others, others, others], context)[1]! : context;
        return repeat(ofTerm(node.item, inner, rule), node.min, node.max);
      }
      case "limit":
        return ofLimit(node, context, rule);
      case "difference":
        if (isTop || relaxed) return ofDifference(node.items, context, rule);
        return rule.captures && hasParts(node)
          ? aroundParts(node.items, context, rule)
          : reader.regexOf(node);
      default:
        return reader.regexOf(node);
    }
  };

  const ofLimit = (node: Limit, context: Context, rule: Rule): Regex => {
    const body = ofTerm(node.item, context, rule);
    const counted = isPlain(body) && withLengths(rule.reader.unambiguous(body), node, spend);
    if (counted && isShort([counted])) return counted;
    const { min, max } = node;
    if (relaxed) return leaveOut(body, min > 0 ? -1 : max);
    const reach = max < Infinity ? max : min;
    const run = characters(runSetOf(rule.reader.upperBoundOf(node.item), context, reach));
    return sequence([
      min > 0 ? lookAhead(repeat(run, min, min)) : empty,
      max < Infinity ? lookAhead(repeat(run, max + 1, max + 1), "negated") : empty,
      body,
    ]);
  };

  const ofDifference = (
    [first, ...rest]: readonly Expression[],
    context: Context,
    rule: Rule,
  ): Regex => {
    const { reader } = rule;
    const body = ofTerm(first!, context, rule);
    if (relaxed) return leaveOut(body, -1);
    const language = reader.upperBoundOf(first!);
    const alphabet = alphabetOf(language);
    const tests = rest.map((item) => {
      const { term, isOpen } = withoutOpenEnd(item, alphabet, reader.scope);
      const run = runSetOf(language, context, maxLengthOf(reader.upperBoundOf(term)) + 1);
      // Restricted to the alphabet, the term sees only the rule's own text. Any character of that
      // text can follow the term if it had an open end, and none can otherwise.
      const after = isOpen ? alphabet : noCodePoints;
      const inner = restrictedTo(ofTerm(term, { ...context, after }, rule), alphabet);
      // The open end of `'xml' Char*` takes the rest of the run, whatever that is.
      const end = lookAhead(characters(context.after.isEmpty ? universe : run), "negated");
      return lookAhead(
        sequence([linear(inner, reader.regexOfLanguage, spend), isOpen ? empty : end]),
        "negated",
      );
    });
    return sequence([...tests, body]);
  };

  /** An automaton would lose the parts, so `(name:A) - B` is read as `name:(A - B)` where it can be. */
  const aroundParts = (items: readonly Expression[], context: Context, rule: Rule): Regex => {
    const [first, rest] = [items[0]!, items.slice(1)];
    const without = (item: Expression): Expression => ({
      ...combine("difference", [{ ...item, parts: undefined }, ...rest]),
      parts: item.parts,
    });
    if (first.parts) return ofTerm(without(first), context, rule);
    if (first.kind === "difference") return aroundParts([...first.items, ...rest], context, rule);
    if (first.kind !== "choice") return ofDifference(items, context, rule);
    return choice(first.items.map((item) => ofTerm(without(item), context, rule)));
  };

  /**
   * A class whose run is a rule's text. `reach` is how far the look-ahead reads. If that is far, it
   * must not be tried again inside the same run, which would take quadratic time.
   */
  const runSetOf = (language: Language, { after, before }: Context, reach: number): CharSet => {
    const alphabet = alphabetOf(language).intersect(universe);
    const lengthOf = (set: CharSet): number =>
      classSourcesOf(set, universe, dialect).join("|").length;
    const widest = universe.without(after);
    // Without the `u` flag, a schema's validator would misread a character above U+FFFF.
    const staysNarrow = dialect.avoidsSurrogates && alphabet.isSubsetOf(bmp);
    const isWiderBetter =
      !staysNarrow && lengthOf(alphabet) > Math.max(maxClassLength, lengthOf(widest));
    const set = (isWiderBetter ? [widest, alphabet] : [alphabet]).find(
      (one) => reach <= maxRereading || one.isDisjointWith(before),
    );
    if (set && alphabet.isDisjointWith(after)) return set;
    throw new LimitExceeded("what a look-ahead can check");
  };

  const production = compilation.grammar.get(name)!;
  const asWritten = ofRule(production, wholeText);
  requireWithinLimits(asWritten.size, asWritten.depth);
  const { regexOfLanguage } = new RuleReader(production, compilation, universe, plain.quick, spend);
  const regex = withinLimits(() => linear(asWritten, regexOfLanguage, spend));
  // The look-ahead for a rule's own maximum comes first, so the rest only reads a short text.
  const { expression } = production;
  const isHarmless = (): boolean =>
    captures === true &&
    !relaxed &&
    expression.kind === "limit" &&
    hasFewPaths(asWritten, expression.max, budgetOf(limits.regexSteps));
  if (regex instanceof LimitExceeded && isHarmless()) return { regex: asWritten, exactUpTo };
  return { regex: unlessExceeded(regex), exactUpTo };
}

/** The rule that is being followed. */
interface Rule {
  readonly reader: RuleReader;
  readonly captures: boolean;
}
