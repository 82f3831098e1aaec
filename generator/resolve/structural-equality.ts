import type { Expression, Production } from "../syntax/tree.js";

/**
 * Whether two rules differ in more than spacing, comments, brackets and how characters are written.
 */
export function differ(first: Production, second: Production): boolean {
  const shapeOf = ({ expression, notation }: Production): string => {
    const shape = termKeysOf(expression, "sequence").join(" ");
    return notation === "abnf" ? shape.toLowerCase() : shape;
  };
  return shapeOf(first) !== shapeOf(second);
}

/** The terms that an expression adds to a sequence, or the alternatives that it adds to a choice. */
function termKeysOf(node: Expression, parent: "sequence" | "choice"): string[] {
  const inSequence = (item: Expression): string => termKeysOf(item, "sequence").join(" ");
  if (node.kind === parent) return node.items.flatMap((item) => termKeysOf(item, parent));
  if (parent === "choice") return [inSequence(node)];
  switch (node.kind) {
    case "literal":
      return Array.from(node.value, (char) => `[${char.codePointAt(0)}-${char.codePointAt(0)}]`);
    case "class":
      return [
        `[${node.negated ? "^" : ""}${node.ranges.map(({ min, max }) => `${min}-${max}`).join()}]`,
      ];
    case "reference":
      return [node.name];
    case "repeat":
      return [`(${inSequence(node.item)}){${node.min},${node.max}}`];
    case "limit":
      return [`(${inSequence(node.item)})[${node.min},${node.max}]`];
    case "difference":
      return [`(${node.items.map((item) => `(${inSequence(item)})`).join("-")})`];
    case "pointer":
      return [`<${node.text}>`];
    case "unreadable":
    case "too-large":
      return [`<${node.offset}>`];
    default:
      return [`(${termKeysOf(node, "choice").join("|")})`];
  }
}
