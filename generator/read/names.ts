// In ABNF a name is the same in any letter case. Here every name gets the one spelling that its
// definition has, so that the later stages need not know.

import type { ParsedFile } from "./file.js";
import type { Expression, FoundRule } from "./syntax.js";

/** The files with every name spelt as where it is defined. `core` has the core rules of ABNF. */
export function withNamesResolved(files: readonly ParsedFile[], core: ParsedFile): ParsedFile[] {
  const spellings = new Map([...files, core].map((file) => [file, spellingsIn(file)]));

  /** The spelling that these files have for a name. An exact match wins over one in another case. */
  const findIn = (candidates: readonly ParsedFile[], name: string): string | undefined => {
    const all = candidates.map((file) => spellings.get(file)!);
    if (all.some(({ exact }) => exact.has(name))) return name;
    return all.map(({ anyCase }) => anyCase.get(name.toLowerCase())).find(Boolean);
  };

  return files.map((file) => {
    const others = files.filter((other) => other !== file).reverse();
    // XML's `Digit` must not pass for the core rule `digit`, so files of EBNF come last.
    const abnf = [...others.filter(({ notation }) => notation === "abnf"), core];
    const ebnf = others.filter(({ notation }) => notation === "ebnf");
    const elsewhere = (name: string): string | undefined => findIn([...abnf, ...ebnf], name);
    const spell = (name: string): string => {
      if (file.notation === "abnf") return findIn([file], name) ?? elsewhere(name) ?? name;
      const isExact = [file, ...ebnf].some((other) => spellings.get(other)!.exact.has(name));
      return isExact ? name : (findIn(abnf, name) ?? name);
    };

    const rules = file.rules.map((rule): FoundRule => {
      const respell = respeller((node) => {
        if (node.kind === "reference") {
          // `crlf = CRLF` gives the core rule another spelling, and does not refer to itself.
          const isOther = spell(node.name) === rule.name && elsewhere(node.name) === node.name;
          return { ...node, name: isOther && rule.sign === "=" ? node.name : spell(node.name) };
        }
        if (node.kind !== "pointer" || file.notation === "ebnf") return node;
        return { ...node, target: elsewhere(node.target ?? "") ?? elsewhere(rule.name) };
      });
      const alternatives = rule.alternatives.map((items) => items.map(respell));
      return { ...rule, name: spell(rule.name), alternatives };
    });
    return { ...file, rules };
  });
}

/** The names that a file defines. Of several that differ in case alone, ABNF keeps the first. */
function spellingsIn({ rules, notation }: ParsedFile): {
  exact: Set<string>;
  anyCase: Map<string, string>;
} {
  const names = rules.filter(({ sign }) => sign !== "=/").map(({ name }) => name);
  const anyCase = new Map(names.toReversed().map((name) => [name.toLowerCase(), name]));
  return { exact: new Set(notation === "abnf" ? anyCase.values() : names), anyCase };
}

/**
 * Gives a function that copies an expression with its leaves replaced. Shared nodes are copied
 * once.
 */
function respeller(replace: (leaf: Expression) => Expression): (node: Expression) => Expression {
  const done = new Map<Expression, Expression>();
  const respell = (node: Expression): Expression => {
    if (!done.has(node)) {
      if ("item" in node) done.set(node, { ...node, item: respell(node.item) });
      else if ("items" in node) done.set(node, { ...node, items: node.items.map(respell) });
      else done.set(node, replace(node));
    }
    return done.get(node)!;
  };
  return respell;
}
