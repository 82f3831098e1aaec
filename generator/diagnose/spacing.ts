// Which productions assume space between their tokens. We never add it, so `'import' Ident` matches
// `importx` and refuses `import x`, and whoever runs such a production has to be told.

import { accepts, type Language } from "../automata/language.js";
import { upperBoundOf } from "../automata/limits/limited-language.js";
import type { Compilation } from "../compile/compile.js";
import { append } from "../lists.js";
import { type Located, noteAt, shortList, warningAt } from "../report/diagnostic.js";
import type { Source } from "../report/place.js";
import { groupsOf, referrersOf } from "../syntax/dependencies.js";
import {
  descendants,
  type Expression,
  type Grammar,
  literalTextOf,
  type Production,
} from "../syntax/tree.js";

/** What a match of an expression can begin or end with. */
interface Ends {
  readonly keyword: boolean;
  readonly identifier: boolean;
}

const neither: Ends = { keyword: false, identifier: false };

/** Those of `names` that join tokens, themselves or through a production that they use. */
export function joiningTokens(compilation: Compilation, names: readonly string[]): string[] {
  return referrersOf(rulesThatJoin(compilation, names), compilation.grammar, names);
}

/** The rules that `names` need and that join tokens themselves, each after those that it uses. */
function rulesThatJoin(compilation: Compilation, names: readonly string[]): Production[] {
  const known = new Map<string, readonly [first: Ends, last: Ends]>();

  const inAbnf = new Set(
    [...compilation.grammar.values()].flatMap((one) => (one.notation === "abnf" ? one.source : [])),
  );
  /** ABNF writes all of its spaces out, so its case-insensitive strings are no evidence. */
  const literalIn = (node: Expression): string | undefined =>
    node.kind === "sequence" && inAbnf.has(node.source) ? undefined : literalTextOf(node);

  const endOf = (node: Expression, end: 0 | 1): Ends => {
    const text = literalIn(node);
    if (text !== undefined)
      return { ...neither, keyword: /^[A-Za-z](?:[A-Za-z_]+|[A-Za-z_]*(?:-\w+)+)$/.test(text) };
    if (node.kind === "reference") return known.get(node.name)?.[end] ?? neither;
    if ("item" in node) return endOf(node.item, end);
    if (node.kind === "sequence") return endOf(node.items.at(-end)!, end);
    if (node.kind !== "choice") return neither;
    const all = node.items.map((item) => endOf(item, end));
    return {
      keyword: all.some((one) => one.keyword),
      identifier: all.some((one) => one.identifier),
    };
  };

  const runTogether = (left: Expression, right: Expression): boolean => {
    const [last, first] = [endOf(left, 1), endOf(right, 0)];
    return (
      (last.keyword && (first.keyword || first.identifier)) || (last.identifier && first.keyword)
    );
  };

  const joins = ({ expression, spacing }: Production): boolean => {
    if (spacing === "explicit") return false;
    return descendants(expression).some((node) => {
      if (literalIn(node) !== undefined) return false;
      if (spacing === "implied")
        return node.kind === "sequence" || (node.kind === "repeat" && node.max > 1);
      // If the file does not mark its terminals, the only evidence is a keyword next to another
      // word.
      return (
        node.kind === "sequence" &&
        node.items.slice(1).some((item, at) => runTogether(node.items[at]!, item))
      );
    });
  };

  return groupsOf(compilation.grammar, names).flatMap((group) => {
    for (const { name, expression } of group) {
      const language = compilation.languages.get(name);
      const word =
        language && isIdentifier(upperBoundOf(language))
          ? { ...neither, identifier: true }
          : undefined;
      known.set(name, [word ?? endOf(expression, 0), word ?? endOf(expression, 1)]);
    }
    return group.filter(joins);
  });
}

/** The diagnostics for the rules that `names` need and that join tokens. */
export function spacingDiagnostics(compilation: Compilation, names: readonly string[]): Located[] {
  const rules = rulesThatJoin(compilation, names);
  const inAbnf = new Map<Source, Production[]>();
  for (const rule of rules.toReversed()) {
    if (rule.notation === "abnf") append(inAbnf, rule.source, rule);
  }
  const inEbnf = rules.filter(({ notation }) => notation === "ebnf");
  return [
    ...Array.from(inAbnf.values(), impliedSpaceNote),
    ...tokensWarning(referrersOf(inEbnf, compilation.grammar, names), compilation.grammar),
  ];
}

/**
 * Names the rules of one document that are left to rewrite. This is only a note, because such a
 * document also has rules that allow no space, as for a date.
 */
function impliedSpaceNote(rules: readonly Production[]): Located {
  const list = shortList(rules.map(({ plainName }) => plainName));
  const message = `this document implies white space between the words of a rule, but that is not accepted in ${list}`;
  const advice = "where it is needed, write the rule with its space in a file of your own";
  return noteAt("spacing", rules[0]!, message, advice);
}

function tokensWarning(names: readonly string[], grammar: Grammar): Located[] {
  const place = grammar.get(names[0] ?? "");
  if (!place) return [];
  const fact =
    place.spacing === "implied"
      ? "rules above the terminals assume space between tokens, and do not write it out"
      : "a keyword runs straight into another word (if that is meant, put @terminals above the rule)";
  return [
    warningAt(
      "spacing",
      place,
      `${fact}; so no space between tokens is allowed in ${shortList(names)}`,
    ),
  ];
}

/** Whether a language has any word of letters, but is not free text, which has spaces too. */
function isIdentifier(language: Language): boolean {
  const has = (text: string): boolean =>
    accepts(
      language,
      Array.from(text, (char) => char.charCodeAt(0)),
    );
  return ["xyzzy", "Xyzzy", "XYZZY"].some((word) => has(word) && !has(`${word} ${word}`));
}
