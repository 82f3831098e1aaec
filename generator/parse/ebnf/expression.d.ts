import type { Alternatives } from "../../syntax/tree.js";
import type { NodeBuilder } from "./nodes.js";

/** The parser that the build compiles from expression.peggy. */
export function parse(text: string, options: { build: NodeBuilder }): Alternatives;
