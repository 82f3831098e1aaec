import type { NodeBuilder } from "./nodes.js";
import type { RuleCollector } from "./rules.js";

/**
 * The parser that the build compiles from notation.peggy. It gives what it finds to `rules`. With
 * `resume` it starts at the first rule behind their `boundary`.
 */
export function parse(
  text: string,
  options: { rules: RuleCollector; nodes: NodeBuilder; resume: boolean },
): void;
