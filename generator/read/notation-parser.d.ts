import type { NodeBuilder } from "./nodes.js";
import type { Rule } from "./syntax.js";

/** The parser that the build compiles from notation.peggy. */
export function parse(
  text: string,
  options: { startRule: "File" | "Single"; nodes: NodeBuilder },
): Rule[];
