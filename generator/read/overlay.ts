import type { Layer } from "./layer.js";
import { combine, type Grammar, type Production } from "./syntax.js";

/**
 * Lays each file's productions over those of the files before it. What none of them defines is then
 * taken from `fallback`.
 */
export function overlay(layers: readonly Layer[], fallback: Grammar): Grammar {
  const grammar = new Map<string, Production>();
  for (const layer of layers) {
    const others = layers.filter((other) => other !== layer);
    for (const [name, production] of layer.grammar) {
      grammar.set(name, follow(production, others, fallback));
    }
    for (const addition of layer.additions) {
      const { name } = addition;
      grammar.set(name, extended(grammar.get(name) ?? fallback.get(name), addition));
    }
  }
  for (const [name, production] of fallback) if (!grammar.has(name)) grammar.set(name, production);
  return grammar;
}

/** Replaces a rule such as `host = <see RFC 3986>` by the last real definition in another file. */
function follow(production: Production, others: readonly Layer[], fallback: Grammar): Production {
  const { name, expression } = production;
  if (expression.kind !== "pointer") return production;
  const target = expression.target ?? name;
  const last = others.findLastIndex(
    ({ grammar }) => (grammar.get(target)?.expression.kind ?? "pointer") !== "pointer",
  );
  const base = last < 0 ? fallback.get(target) : others[last]!.grammar.get(target);
  if (!base) return production;
  const additions = others
    .slice(Math.max(last, 0))
    .flatMap((layer) => layer.additions.filter((addition) => addition.name === target));
  return { ...additions.reduce(extended, base), name };
}

/**
 * A production with the alternatives of a `=/` rule added. If there is no `base`, it cannot
 * compile.
 */
function extended(base: Production | undefined, addition: Production): Production {
  const { source, offset, name, definition, expression } = addition;
  if (expression.kind === "unreadable") return addition;
  if (!base) {
    const text = "a definition elsewhere, which =/ adds to";
    return {
      ...addition,
      expression: { kind: "pointer", source, offset, text, target: undefined },
    };
  }
  const line = `\n${name} ${definition}`;
  const isKnown = base.expression.kind !== "unreadable" && base.expression.kind !== "pointer";
  // An RFC may give the same addition in its body and in an appendix.
  if (!isKnown || `${base.definition}\n`.includes(`${line}\n`)) return base;
  const earlier = base.expression.kind === "choice" ? base.expression.items : [base.expression];
  return {
    ...base,
    expression: combine("choice", [...earlier, expression]),
    definition: base.definition + line,
    doubts: [...base.doubts, ...addition.doubts],
  };
}
