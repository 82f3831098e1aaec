// Which productions assume space between their tokens. We never add it, so `'import' Ident` matches
// `importx` and refuses `import x`, and whoever runs such a production has to be told.

import { accepts, type Language } from "../automata/language.js";
import type { Compilation } from "../compile/compile.js";
import { warningAt, type Located, noteAt } from "../report/diagnostic.js";
import { groupsOf } from "../syntax/dependencies.js";
import { descendants, type Expression, type Production, referencesIn } from "../syntax/tree.js";

/** What a match of an expression can begin or end with. */
interface Ends {
  readonly keyword: boolean;
  readonly identifier: boolean;
}

const neither: Ends = { keyword: false, identifier: false };
const maxNamesShown = 5;

/** Those of `names` that join tokens, themselves or through a production that they use. */
export function joiningTokens(compilation: Compilation, names: readonly string[]): string[] {
  const joining = new Set<string>();
  const known = new Map<string, readonly [first: Ends, last: Ends]>();

  const endOf = (node: Expression, end: 0 | 1): Ends => {
    if (node.kind === "literal")
      return {
        ...neither,
        keyword: /^[A-Za-z](?:[A-Za-z_]+|[A-Za-z_]*(?:-\w+)+)$/.test(node.value),
      };
    if (node.kind === "reference") return known.get(node.name)?.[end] ?? neither;
    if (node.kind === "repeat") return endOf(node.item, end);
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
    if (referencesIn(expression).some(({ name }) => joining.has(name))) return true;
    if (spacing === "explicit") return false;
    return descendants(expression).some((node) => {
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

  for (const group of groupsOf(compilation.grammar, names)) {
    for (const { name, expression } of group) {
      const language = compilation.languages.get(name);
      const word =
        language && isIdentifier(language) ? { ...neither, identifier: true } : undefined;
      known.set(name, [word ?? endOf(expression, 0), word ?? endOf(expression, 1)]);
    }
    if (group.some(joins)) for (const { name } of group) joining.add(name);
  }
  return names.filter((name) => joining.has(name));
}

/** One diagnostic for all of `names` that join tokens, if any does. */
export function spacingDiagnostic(compilation: Compilation, names: readonly string[]): Located[] {
  const joining = joiningTokens(compilation, names);
  const place = compilation.grammar.get(joining[0] ?? "");
  if (!place) return [];
  const more = joining.length - maxNamesShown;
  const list = joining.slice(0, maxNamesShown).join(", ") + (more > 0 ? ` and ${more} more` : "");
  if (place.notation === "abnf") {
    // This is only a note, because such a document also has rules that allow no space, as for a
    // date.
    const message = `this document implies white space between the words of a rule, but that is not accepted in ${list}`;
    return [
      noteAt(
        "spacing",
        place,
        message,
        "where it is needed, write the rule with its space in a file of your own",
      ),
    ];
  }
  const fact =
    place.spacing === "implied"
      ? "rules above the terminals assume space between tokens, and do not write it out"
      : "a keyword runs straight into another word (if that is meant, put @terminals above the rule)";
  return [warningAt("spacing", place, `${fact}; so no space between tokens is allowed in ${list}`)];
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
