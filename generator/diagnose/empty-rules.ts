import { classOf, isLimited, leastLengthOf } from "../automata/limits/limited-language.js";
import type { Compilation } from "../compile/compile.js";
import { outcomeOf } from "../gave-up.js";
import { type Located, warningAt } from "../report/diagnostic.js";
import type { Expression } from "../syntax/tree.js";

/** A warning for each rule that matches no text, unless that follows from another that it uses. */
export function emptyRuleWarnings({ grammar, languages }: Compilation): Located[] {
  const isEmpty = (name: string): boolean => {
    const language = languages.get(name)!;
    if (isLimited(language)) return outcomeOf(() => leastLengthOf(language)) === Infinity;
    return classOf(language)?.isEmpty ?? false;
  };
  const needsEmptyRule = (node: Expression): boolean => {
    if (node.kind === "reference") return isEmpty(node.name);
    if (node.kind === "limit") return needsEmptyRule(node.item);
    if (node.kind === "repeat") return node.min > 0 && needsEmptyRule(node.item);
    if (node.kind === "choice") return node.items.every(needsEmptyRule);
    if (node.kind === "sequence") return node.items.some(needsEmptyRule);
    return node.kind === "difference" && needsEmptyRule(node.items[0]!);
  };
  return (
    [...languages.keys()]
      .filter(isEmpty)
      .map((name) => grammar.get(name)!)
      // --max-depth makes copies of a rule, and the innermost may well match nothing.
      .filter(({ name, plainName, maxDepth }) => maxDepth === undefined || name === plainName)
      .filter(({ expression }) => !needsEmptyRule(expression))
      .map((production) =>
        warningAt("empty", production, `${production.plainName} matches no text at all`),
      )
  );
}
