import type { Alternatives } from "../../syntax/tree.js";
import type { ElementBuilder } from "./nodes.js";

/** The parser that the build compiles from elements.peggy. */
export function parse(
  text: string,
  options: { build: ElementBuilder; published: boolean },
): Alternatives;
