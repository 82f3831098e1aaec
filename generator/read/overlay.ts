import { type Complaint, throwIfAny } from "../report/errors.js";
import { descendants, type Grammar, type Production } from "./syntax.js";

/** Lays each file's productions over those of the files before it. */
export function overlay(files: readonly (readonly Production[])[]): Grammar {
  const complaints: Complaint[] = [];
  const layers = files.map((productions) => byName(productions, complaints));
  throwIfAny(complaints);

  const grammar = new Map<string, Production>();
  for (const layer of layers) {
    const others = layers.filter((other) => other !== layer);
    for (const [name, production] of layer) grammar.set(name, follow(production, others));
  }
  return grammar;
}

function byName(productions: readonly Production[], complaints: Complaint[]): Grammar {
  const layer = new Map<string, Production>();
  for (const production of productions) {
    const { name } = production;
    const first = layer.get(name);
    if (!first) layer.set(name, production);
    else if (shapeOf(first) !== shapeOf(production)) {
      complaints.push(
        { place: production, message: `${name} is defined a second time, and differently` },
        { place: first, message: `this is the first definition of ${name}` },
      );
    }
    const pointer = descendants(production.expression).find(
      (node, index) => index > 0 && node.kind === "pointer",
    );
    if (pointer) {
      const message = "a pointer into another specification must be a whole rule";
      complaints.push({ place: pointer, message });
    }
  }
  return layer;
}

/** Equal for two rules that differ only in spacing, quotes, comments and notes. */
function shapeOf({ expression }: Production): string {
  return JSON.stringify(expression, (key, value: unknown) =>
    key === "source" || key === "offset" ? undefined : value,
  );
}

/** Gives a rule that only points elsewhere the last real definition that another file has. */
function follow(production: Production, others: readonly Grammar[]): Production {
  const { name, expression } = production;
  if (expression.kind !== "pointer") return production;
  const target = /#(?:NT|prod|doc)-(.+)$/.exec(expression.url)?.[1] ?? name;
  const definition = others
    .map((layer) => layer.get(target))
    .findLast((candidate) => candidate && candidate.expression.kind !== "pointer");
  return definition ? { ...definition, name } : production;
}
