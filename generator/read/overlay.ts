import type { Grammar, Production } from "./syntax.js";

/** Lays each file's productions over those of the files before it. */
export function overlay(layers: readonly Grammar[]): Grammar {
  const grammar = new Map<string, Production>();
  for (const layer of layers) {
    const others = layers.filter((other) => other !== layer);
    for (const [name, production] of layer) grammar.set(name, follow(production, others));
  }
  return grammar;
}

/** Gives a rule that only points elsewhere the last real definition that another file has. */
function follow(production: Production, others: readonly Grammar[]): Production {
  const { name, expression } = production;
  if (expression.kind !== "pointer") return production;
  const target = expression.target ?? name;
  const definition = others
    .map((layer) => layer.get(target))
    .findLast((candidate) => candidate && candidate.expression.kind !== "pointer");
  return definition ? { ...definition, name } : production;
}
